import './errors';
import './zodConfig';
import { expose } from 'comlink';
import { createServer } from '../src/engine/transport/server';
import { hold } from './lock';

const api = { hold, ...createServer() };

export type PlanApi = typeof api;

expose(api);
