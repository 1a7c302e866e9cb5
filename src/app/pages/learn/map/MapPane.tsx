import './map.css';
import type { ReactNode } from 'react';
import { ExampleTools } from '../example/ExampleTools';
import { Schematic } from '../example/Schematic';
import type { Moment } from '../lesson/moment';
import { FocusLayers } from './FocusLayers';
import { Follower } from './Follower';
import { GraphLabels } from './GraphLabels';
import { Legend } from './Legend';
import { SearchMap } from './SearchMap';
import { useShot } from './shot';
import { StepLabels } from './StepLabels';

function FollowingMap({ moment }: { moment: Moment }): ReactNode {
  const shot = useShot(moment);
  return (
    <SearchMap moment={moment} label="Map of the search" view={shot} interactive>
      <Follower shot={shot} />
      <FocusLayers moment={moment} />
      <StepLabels moment={moment} />
      <GraphLabels run={moment.run} />
    </SearchMap>
  );
}

export function MapPane({ moment }: { moment: Moment }): ReactNode {
  return (
    <section className="learn-pane learn-map" aria-label="The roads">
      {moment.run.example ? (
        <>
          <div className="learn-pane-head">
            <h2>The roads</h2>
            <span className="muted small truncate grow">
              Lengths in brackets. Click a road, drag a place.
            </span>
            <ExampleTools />
          </div>
          <Schematic moment={moment} interactive />
        </>
      ) : (
        <FollowingMap moment={moment} />
      )}
      <Legend moment={moment} />
    </section>
  );
}
