import { Scan } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { useFilter } from 'react-aria-components';
import type { Background } from '../../../../engine/city/types';
import type { Box } from '../../../../engine/network/types';
import { squareAround } from '../../../../importers/services/area';
import { Button } from '../../../shared/ui/Button';
import { NumberField, TextField } from '../../../shared/ui/fields';
import { showBox, viewBox } from '../map/view';

const SIDES = ['West', 'South', 'East', 'North'];
/** Kilometres each way. */
const TOWN_SIDES = { city: 16, town: 8, district: 5, neighbourhood: 3 };
const MATCHES = 5;

interface Props {
  box: Box;
  /** Those that the file names. */
  towns: Background['labels'];
  onChange: (box: Box) => void;
}

function TownSearch({ towns, onChange }: Omit<Props, 'box'>): ReactNode {
  const [words, setWords] = useState('');
  const { contains } = useFilter({ sensitivity: 'base' });
  const matches = useMemo(
    () =>
      (words.trim() ? towns.filter(({ name }) => contains(name, words.trim())) : [])
        .sort((a, b) => TOWN_SIDES[b.kind] - TOWN_SIDES[a.kind] || a.name.length - b.name.length)
        .slice(0, MATCHES),
    [towns, words, contains],
  );
  const choose = (town: Props['towns'][number]): void => {
    const box = squareAround(town, TOWN_SIDES[town.kind]);
    onChange(box);
    showBox(box);
  };
  return (
    <div className="row wrap town-search">
      <TextField
        label="Put the box around"
        placeholder="A town in this file"
        value={words}
        onChange={setWords}
      />
      {matches.map((town, index) => (
        <Button key={index} onPress={() => choose(town)}>
          {town.name}
        </Button>
      ))}
      {words.trim() && matches.length === 0 && (
        <p className="muted">The file names no such town.</p>
      )}
    </div>
  );
}

export function BoxFields({ box, towns, onChange }: Props): ReactNode {
  return (
    <>
      <p className="field-hint">Drag its corners on the map, or type its sides.</p>
      <div className="box-fields">
        {SIDES.map((side, index) => (
          <NumberField
            key={side}
            label={side}
            formatOptions={{ maximumFractionDigits: 5, useGrouping: false }}
            value={box[index]}
            onChange={(value) => onChange(box.with(index, value ?? box[index]) as Box)}
          />
        ))}
        <Button icon={Scan} onPress={() => onChange(viewBox() ?? box)}>
          Use the map’s view
        </Button>
      </div>
      {towns.length > 0 && <TownSearch towns={towns} onChange={onChange} />}
    </>
  );
}
