import { expect, it } from 'vitest';
import { emptyScenario } from '../../../../engine/scenario/scenario';
import { fitsAlike, withLateFit } from './lateFit';

const started = { ...emptyScenario(), half: 400, mine: [{ id: 'a', sales: 5 }] };
const fit = { earned: true, kept: [], digest: { spend: 3 } };
const earned = { fit, settings: { half: 800, elsewhere: 2, spend: 3, format: 'Kiosk' } };

it('keeps what was edited during the fit, and sets the rest', () => {
  const now = { ...started, name: 'Renamed', half: 500, format: 'Large' };
  expect(withLateFit(now, started, earned)).toEqual({ ...now, elsewhere: 2, spend: 3, fit });
});

it('a fit that fails takes away the spend of the one before', () => {
  const fitted = withLateFit(started, started, earned);
  const failed = { ...earned, fit: { earned: false, kept: [], digest: { spend: 0 } } };
  expect({ ...fitted, ...withLateFit(fitted, fitted, failed) }.spend).toBeUndefined();
});

it('other sales need another fit, and more new stores do not', () => {
  expect(fitsAlike(started, { ...started, mine: [{ id: 'a', sales: 6 }] })).toBe(false);
  expect(fitsAlike(started, { ...started, stores: 3 })).toBe(true);
});
