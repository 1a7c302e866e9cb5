// The inputs that only a chain has. No row gives a store's sales.
import type { Change, Scenario } from '../../../engine/scenario/scenario';
import { formatGiven, listFormats } from '../../../words/chain-report';
import { CHAIN_INPUTS as LABELS, INPUT_WORDS as WORDS } from '../../../words/comparing';
import { capitalised } from '../../../words/nouns';
import { describeJobs, describeSegment } from '../../../words/profile';
import { PER_PERIOD } from '../../../words/sales';
import { plural } from '../../shared/ui/format';
import { compareLists, type Member, type Row } from './cells';

type NameOf = (scenario: Scenario, id: string) => string;

function describeChange(name: string, { closed, to, size }: Change): string {
  if (closed) return WORDS.closes(name);
  if (size === undefined) return WORDS.moves(name);
  return (to ? WORDS.movesAndResizes : WORDS.resizes)(name, formatGiven(size));
}

function describeSpend({ spend, fit }: Scenario): string {
  if (spend === undefined) return WORDS.none;
  return (spend === fit?.digest.spend ? WORDS.fitted : WORDS.assumed)(formatGiven(spend));
}

export function chainInputs(pair: Scenario[], nameOf: NameOf): Row[] {
  const value = (label: string, text: (scenario: Scenario) => string): Row => ({
    label,
    cells: pair.map((scenario) => ({ text: text(scenario) })),
  });
  const list = (label: string, noun: string, members: (scenario: Scenario) => Member[]): Row => ({
    label,
    cells: compareLists(pair.map(members), (count) => plural(count, noun)),
  });
  return [
    value(LABELS.close, ({ close }) => String(close)),
    list(LABELS.keep, 'store', (one) =>
      one.mine.flatMap(({ id, keep }) =>
        // The name of a store that the fit marked would tell that it sells well.
        keep
          ? { key: id, name: one.fit?.kept.includes(id) ? WORDS.keptByFit : nameOf(one, id) }
          : [],
      ),
    ),
    list(LABELS.changes, 'change', (one) =>
      one.changes.map((change) => ({
        key: JSON.stringify([
          change.id,
          change.closed || [change.size, change.to?.x, change.to?.y],
        ]),
        name: describeChange(nameOf(one, change.id), change),
      })),
    ),
    list(LABELS.newRivals, 'rival', ({ newRivals }) =>
      newRivals.map(({ id, name, x, y, size }) => ({ key: `${x} ${y} ${size}`, name: name || id })),
    ),
    list(LABELS.sales, 'store', (one) =>
      one.mine.flatMap(({ id, sales, months = 12 }) =>
        sales === undefined ? [] : { key: `${id} ${sales} ${months}`, name: nameOf(one, id) },
      ),
    ),
    { ...value(LABELS.spend, describeSpend), tells: 'sales' },
    value(LABELS.fit, ({ fit }) => (fit ? WORDS.fit(fit.earned, fit.stores) : WORDS.none)),
    value(LABELS.sizeEffect, ({ sizeEffect }) => WORDS.power(formatGiven(sizeEffect))),
    list(LABELS.storeFormats, 'store', (one) =>
      [...one.mine, ...one.negative].flatMap(({ id, format }) =>
        format ? { key: `${id} ${format}`, name: WORDS.format(nameOf(one, id), format) } : [],
      ),
    ),
    list(LABELS.formats, 'format', ({ formats }) =>
      listFormats(formats).map((name) => ({ key: name, name })),
    ),
    value(LABELS.format, ({ format }) => format ?? WORDS.none),
    value(LABELS.segment, ({ segment }) => describeSegment(segment)),
    value(LABELS.jobs, ({ jobs }) => describeJobs(jobs)),
    value(LABELS.salesPeriod, ({ salesPeriod }) => capitalised(PER_PERIOD[salesPeriod])),
    value(LABELS.rentPeriod, ({ rentPeriod }) => capitalised(PER_PERIOD[rentPeriod])),
  ];
}
