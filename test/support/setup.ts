import fc from 'fast-check';
import './words';

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 2022) });
