import { type Palette, PALETTES } from '../palette';

const LIGHT = { searchAreas: '#17202b', keepOut: '#c0262d', zones: '#8a6100', allowed: '#6b7fe3' };
const DARK = { searchAreas: '#e9ecf0', keepOut: '#ff8f87', zones: '#e3bd62', allowed: '#8496f0' };

export type RuleColours = typeof LIGHT;

export const ruleColours = (palette: Palette): RuleColours =>
  palette === PALETTES.dark ? DARK : LIGHT;
