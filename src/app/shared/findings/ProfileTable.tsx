import { type ReactNode, useState } from 'react';
import type { Profile } from '../../../engine/questions/profile';
import { byContrast, formatFigure, formatRatio, PROFILE_WORDS } from '../../../words/profile';
import { Button } from '../ui/Button';
import './profile.css';

interface Props {
  profile: Profile;
  /** How many columns to show beside the people's own: those that differ most from the town. */
  most?: number;
  /** On paper, there is no button for the rest. */
  isStatic?: boolean;
}

/** A catchment's residents beside the town's. */
export function ProfileTable({ profile, most = 5, isStatic = false }: Props): ReactNode {
  const [showsAll, showAll] = useState(false);
  const [people, ...others] = profile.columns;
  const hasMore = others.length > most;
  const shown = hasMore && !showsAll ? byContrast(profile).slice(0, most) : others;
  return (
    <div className="profile">
      <table aria-label={PROFILE_WORDS.title}>
        <thead>
          <tr>
            <th scope="col">{PROFILE_WORDS.title}</th>
            <th scope="col">{PROFILE_WORDS.here}</th>
            <th scope="col">{PROFILE_WORDS.town}</th>
            <th scope="col">{PROFILE_WORDS.ratio}</th>
          </tr>
        </thead>
        <tbody>
          {[people, ...shown].map((column) => (
            <tr key={column.name}>
              <th scope="row">
                {column.name} {column.kind === 'mean' && <small>{PROFILE_WORDS.mean}</small>}
              </th>
              <td>{formatFigure(column, column.here)}</td>
              <td>{formatFigure(column, column.town)}</td>
              <td>{column !== people && formatRatio(column)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {hasMore && !isStatic && (
        <Button compact onPress={() => showAll(!showsAll)}>
          {showsAll ? PROFILE_WORDS.showFewer : PROFILE_WORDS.showAll(profile.columns.length)}
        </Button>
      )}
      <p>{PROFILE_WORDS.note}</p>
    </div>
  );
}
