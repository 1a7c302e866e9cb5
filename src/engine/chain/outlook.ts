// What new stores would sell.
import { pointAt } from '../network/geometry';
import type { Position } from '../network/types';
import { patronageOf, totalOf } from '../problem/patronage';
import type { SearchTools } from '../problem/problem';
import type { RankedPremises } from '../questions/types';
import { basisOf, pricingOf, rangeAround } from '../sales/basis';
import type { Outlook } from '../sales/types';
import type { Period } from '../scenario/scenario';
import type { Solved } from '../solution/one-store';
import { drawsOf } from '../stores/draw';
import type { Store } from '../stores/store';
import { measureShifts } from './shifts';
import type { Shifts } from './types';

const IN_A_YEAR: Record<Period, number> = { year: 1, month: 12, week: 365.25 / 7, day: 365.25 };

function openAt({ city }: SearchTools, { scenario, tagged }: Solved, sites: Position[]): Store[] {
  const draw = drawsOf(scenario, tagged)(scenario);
  return sites.map(({ edge, offset }, at) => ({
    // No id of a place begins with a space.
    id: ` site ${at + 1}`,
    name: '',
    index: -1,
    owner: 'ours',
    isTagged: false,
    draw,
    edge,
    offset: Math.floor(offset),
    ...pointAt(city.network, { edge, offset }),
  }));
}

/** Of new stores at these positions and the plan's closures, against the town as the scenario supposes it. */
export function shiftsOfSites(
  tools: SearchTools,
  solved: Solved,
  positions: Position[],
  pricing = pricingOf(solved.scenario, basisOf(tools, solved)),
): Shifts {
  const sites = openAt(tools, solved, positions);
  const before = solved.beforeClosing ?? solved.stores;
  return measureShifts(
    tools,
    solved,
    { before, after: [...solved.stores, ...sites], sites },
    pricing,
  );
}

export function outlookOf(tools: SearchTools, solved: Solved, positions: Position[]): Outlook {
  const basis = basisOf(tools, solved);
  const pricing = pricingOf(solved.scenario, basis);
  if (!pricing) return { basis, takings: null };
  const { stores, ours, sales } = shiftsOfSites(tools, solved, positions, pricing);
  const customers = stores.filter(({ site }) => site !== null).map(({ after }) => after);
  const all = customers.reduce((a, b) => a + b, 0);
  // Those that close lose their customers anyway, so only the stores that stay count here.
  const staying = patronageOf(tools, solved).split(solved.stores, solved.scenario.elsewhere);
  const moved = totalOf(staying, 'ours') - (ours.after - all);
  const takings = {
    together: rangeAround(pricing.spend * all, pricing),
    each: customers.map((count) => rangeAround(pricing.spend * count, pricing)),
    fromOurs: pricing.spend * Math.max(0, moved),
    net: sales!,
  };
  return { basis, takings };
}

/** Gives each of the premises that could be scored its forecast, as the only new store. */
export function forecastPremises(
  tools: SearchTools,
  solved: Solved,
  ranked: RankedPremises[],
): RankedPremises[] {
  const { scenario, stores } = solved;
  const pricing = ranked.length > 0 ? pricingOf(scenario, basisOf(tools, solved)) : null;
  if (!pricing) return ranked;
  const patronage = patronageOf(tools, solved);
  const scored = ranked.filter(({ spot }) => spot);
  const sites = openAt(
    tools,
    solved,
    scored.map(({ spot }) => spot!.position),
  );
  const customers = patronage.joining(patronage.split(stores, scenario.elsewhere), sites);
  const rentsInPeriod = IN_A_YEAR[scenario.rentPeriod] / IN_A_YEAR[scenario.salesPeriod];
  return ranked.map((premises) => {
    if (!premises.spot) return premises;
    const forecast = rangeAround(pricing.spend * customers[scored.indexOf(premises)], pricing);
    const rent = premises.rent === undefined ? null : premises.rent * rentsInPeriod;
    const rentShare =
      rent !== null && forecast.low > 0
        ? { low: rent / forecast.high, high: rent / forecast.low }
        : null;
    return { ...premises, forecast, rentShare };
  });
}
