import { BadInput } from '../../../engine/errors';
import type { ImportFault } from '../../../importers/build/messages';
import { parseNumber } from '../../../importers/input/values';
import type { Corrections, CountUnit } from '../../../importers/tables/types';
import { COUNT_UNIT_LABELS } from '../../../words/importing/residents';

type Answer = [label: string, change: Corrections];

const LIKELY_UNITS: CountUnit[] = ['per-km2', 'per-hectare', 'per-square-mile', 'people'];
const ADD_UP: Answer = ['Add them all up', { addUp: true }];

/** What the user can answer to a fault that is a question about a file. */
export function answersTo(fault: ImportFault, { rows, columns }: Corrections = {}): Answer[] {
  switch (fault.code) {
    case 'owner-unclear':
    case 'owner-unknown':
      return [
        ...fault.owners.first.map((name): Answer => [`Those of “${name}”`, { ours: [name] }]),
        ...(fault.code === 'owner-unclear'
          ? [['All of them', { columns: { ...columns, [fault.column]: 'ignore' } }] as Answer]
          : []),
      ];
    case 'count-unclear':
    case 'figure-unclear':
      return ([',', '.'] as const).map((decimalMark) => [
        `It is ${parseNumber(fault.text, decimalMark)}`,
        { decimalMark },
      ]);
    case 'thousands-lost':
      return [['The numbers are right', { counts: 'people' }]];
    case 'unit-unclear':
    case 'too-crowded':
    case 'town-too-crowded':
      return LIKELY_UNITS.map((counts) => [COUNT_UNIT_LABELS[counts], { counts }]);
    case 'rows-repeated':
    case 'areas-overlap': {
      const { column = '', values } = fault.choice ?? {};
      const only = (value: string): Answer => [
        `Only “${value}”`,
        { rows: { ...rows, [column]: value } },
      ];
      return [...(values?.first.map(only) ?? []), ADD_UP];
    }
    case 'parts-unclear': {
      const only = (band: string): Answer => [
        `Only band ${band}`,
        { columns: { [band]: 'count' } },
      ];
      return fault.of === 'bands' ? [...fault.labels.first.map(only), ADD_UP] : [];
    }
    default:
      return [];
  }
}

/** Only a whole file shows some of these questions, so a build may end with one. */
export function questionIn(error: unknown): (ImportFault & { file: string }) | null {
  if (!(error instanceof BadInput)) return null;
  const fault = error.fault as ImportFault;
  return 'file' in fault && answersTo(fault).length > 0
    ? (fault as ImportFault & { file: string })
    : null;
}
