import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Residents } from '../../../engine/city/types';
import { columnsOf, findColumn } from '../../../engine/residents/columns';
import type { Scenario } from '../../../engine/scenario/scenario';
import { describeJobs, describeSegment, SEGMENT_WORDS } from '../../../words/profile';
import { useCity } from '../../shared/city/useCity';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { IconButton } from '../../shared/ui/Button';
import { Select } from '../../shared/ui/choices';
import { NumberField } from '../../shared/ui/fields';
import './segment.css';

type Term = Scenario['segment'][number];

/** A column can have any name but an empty one. */
const NONE = '';

interface ColumnProps {
  label: string;
  hideLabel?: boolean;
  hint?: string;
  /** The label of the choice of no column, if that is one. */
  none?: string;
  names: string[];
  value: string | undefined;
  onChange: (column: string | undefined) => void;
}

/** A column that the city lacks stays among the choices, so that the user sees what to change. */
function ColumnSelect({ none, names, value, onChange, ...frame }: ColumnProps): ReactNode {
  const { residents } = useCity();
  const chosen = value && ((residents && findColumn(residents, value)?.name) ?? value);
  const all = new Set(chosen ? [...names, chosen] : names);
  const options = Array.from(all, (name) => ({ value: name, label: name }));
  return (
    <Select
      {...frame}
      options={none ? [{ value: NONE, label: none }, ...options] : options}
      value={chosen ?? NONE}
      onChange={(name) => onChange(name || undefined)}
    />
  );
}

function Terms({
  residents,
  segment,
}: {
  residents: Residents | null;
  segment: Term[];
}): ReactNode {
  const names = residents ? columnsOf(residents).map(({ name }) => name) : [];
  const change = (at: number, to: Partial<Term>): void =>
    editScenario({ segment: segment.with(at, { ...segment[at], ...to }) });
  return segment.map(({ column, weight }, at) => (
    <div key={at} className="segment-term">
      <ColumnSelect
        hideLabel
        label={SEGMENT_WORDS.column(at + 1)}
        names={names}
        value={column}
        onChange={(name) => change(at, { column: name })}
      />
      <span aria-hidden>×</span>
      <NumberField
        hideLabel
        label={SEGMENT_WORDS.weight(column)}
        minValue={-1e15}
        maxValue={1e15}
        formatOptions={{ maximumFractionDigits: 8 }}
        value={weight}
        onChange={(typed = 1) => change(at, { weight: typed })}
      />
      <IconButton
        icon={X}
        label={SEGMENT_WORDS.remove(column)}
        onPress={() => editScenario({ segment: segment.toSpliced(at, 1) })}
      />
    </div>
  ));
}

function SegmentField(): ReactNode {
  const { residents } = useCity();
  const segment = useScenarioField('segment');
  const used = segment.map(({ column }) => residents && findColumn(residents, column));
  const unused = (residents?.columns ?? []).filter((column) => !used.includes(column));
  const isEverybody = segment.length === 0;
  return (
    <div className="field">
      {!isEverybody && <span className="field-label">{SEGMENT_WORDS.title}</span>}
      <Terms residents={residents} segment={segment} />
      {unused.length > 0 && (
        <ColumnSelect
          label={isEverybody ? SEGMENT_WORDS.title : SEGMENT_WORDS.another}
          hideLabel={!isEverybody}
          none={isEverybody ? describeSegment(segment) : SEGMENT_WORDS.add}
          names={unused.map(({ name }) => name)}
          value={undefined}
          onChange={(column) =>
            column && editScenario({ segment: [...segment, { column, weight: 1 }] })
          }
        />
      )}
      {used.some((column) => column?.kind === 'mean') && (
        <p className="field-hint">{SEGMENT_WORDS.meanHint}</p>
      )}
    </div>
  );
}

function JobsField(): ReactNode {
  const { residents } = useCity();
  const jobs = useScenarioField('jobs');
  const counts = (residents?.columns ?? []).filter(({ kind }) => kind === 'count');
  return (
    (counts.length > 0 || jobs !== undefined) && (
      <ColumnSelect
        label={SEGMENT_WORDS.jobs}
        hint={SEGMENT_WORDS.jobsHint}
        none={describeJobs(undefined)}
        names={counts.map(({ name }) => name)}
        value={jobs}
        onChange={(column) => editScenario({ jobs: column })}
      />
    )
  );
}

/** Whom the demand counts, and under a goal with visitors where they go. */
export default function SegmentFields({ hasVisitors }: { hasVisitors: boolean }): ReactNode {
  return (
    <>
      <SegmentField />
      {hasVisitors && <JobsField />}
    </>
  );
}
