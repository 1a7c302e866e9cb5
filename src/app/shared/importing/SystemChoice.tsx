import { type ReactNode, useState } from 'react';
import type { ImportFault } from '../../../importers/build/messages';
import { Button } from '../ui/Button';
import { TextField } from '../ui/fields';

/** Whether the code of a coordinate system would mend it. */
export const asksForSystem = ({ code }: ImportFault): boolean =>
  ['projected-on-degrees', 'system-unknown', 'system-misfit', 'raster-unplaced'].includes(code);

/** Where there are buttons to answer with, this is all that needs saying. */
export const systemQuestion = (fault: ImportFault | null): string | null =>
  fault?.code === 'projected-on-degrees' && fault.likely.length > 0
    ? `${fault.file} has eastings and northings, not degrees. Which map grid are they of?`
    : null;

interface Props {
  /** If it has likely systems, they are offered. */
  fault?: ImportFault | null;
  value?: string;
  onChoose: (code: string | undefined) => void;
}

export function SystemChoice({ fault, value = '', onChoose }: Props): ReactNode {
  const [typed, setTyped] = useState(value);
  const likely = fault?.code === 'projected-on-degrees' ? fault.likely : [];
  return (
    <div className="stack system-choice">
      {likely.length > 0 && (
        <div className="row wrap answers" role="group" aria-label="Grids that put it in this town">
          {likely.map(({ code, name }, at) => (
            <Button
              key={code}
              variant={at === 0 ? 'primary' : undefined}
              onPress={() => onChoose(code)}
            >
              {name} · {code}
            </Button>
          ))}
        </div>
      )}
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          onChoose(typed.trim() || undefined);
        }}
      >
        <TextField
          label={likely.length > 0 ? 'Or another EPSG code' : 'Coordinate system'}
          placeholder="Such as EPSG:2263"
          value={typed}
          onChange={setTyped}
        />
        <Button type="submit">Use it</Button>
      </form>
    </div>
  );
}
