// A file for others is written from findings that have lost what it may not tell, so no page can let it slip.
import type { Review, Shifts } from '../../../engine/chain/types';
import { goalOf } from '../../../engine/goals';
import { holdsSales, withoutSales } from '../scenario/sales';
import type { Findings } from './findings';

export interface Disclosure {
  /** What new sites and premises would sell. */
  forecasts: boolean;
  /** The sales of today's stores, and all from which one store's could be read. */
  sales: boolean;
}

/** The forecast is what a client asks for, and it gives away no store's sales. */
export const USUAL_DISCLOSURE: Disclosure = { forecasts: true, sales: false };

/** What these findings have to tell or to withhold. */
export const secretsOf = ({ scenario, outlook }: Findings): Disclosure => ({
  forecasts: Boolean(outlook.takings?.each.length),
  sales: holdsSales(scenario) && goalOf(scenario).usesPull,
});

export interface Disclosed extends Findings {
  /** What there was, and is now gone. */
  withheld: Disclosure;
  /** Whether the user gave sales or a spend, and so expects a forecast. */
  hasSales: boolean;
}

/** A store that closes is priced by its own sales, so they could be read from the change in ours. */
const unpriced = (shifts: Shifts | null): Shifts | null => shifts && { ...shifts, sales: null };

const reviewWithoutSales = (review: Review): Review => ({
  ...review,
  stores: review.stores.map((store) => ({
    ...store,
    sales: null,
    forecast: null,
    assumedSales: null,
    standing: null,
  })),
  whatIf: unpriced(review.whatIf),
});

/** The fit's test on hidden stores stays, for it has no figure of money. */
function withholdSales(findings: Findings): Findings {
  const { scenario, review, shifts } = findings;
  return {
    ...findings,
    scenario: { ...withoutSales(scenario), fit: scenario.fit && { ...scenario.fit, hidden: [] } },
    stores: findings.stores.map((store) => ({ ...store, sales: undefined })),
    review: review && reviewWithoutSales(review),
    shifts: unpriced(shifts),
  };
}

const withholdForecasts = (findings: Findings): Findings => ({
  ...findings,
  outlook: { ...findings.outlook, takings: null },
  forecasts: [],
  entries: findings.entries.map((entry) => ({ ...entry, forecast: null, rentShare: null })),
});

export function disclose(findings: Findings, { forecasts, sales }: Disclosure): Disclosed {
  const secrets = secretsOf(findings);
  const told = sales ? findings : withholdSales(findings);
  return {
    ...(forecasts ? told : withholdForecasts(told)),
    hasSales: holdsSales(findings.scenario),
    withheld: { forecasts: secrets.forecasts && !forecasts, sales: secrets.sales && !sales },
  };
}
