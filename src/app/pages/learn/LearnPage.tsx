import './learn.css';
import { GraduationCap } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { City } from '../../../engine/city/types';
import { lazy } from '../../../engine/lazy';
import { exampleRoads, paperExample } from '../../../engine/learn/example';
import { REPLAY_WORDS } from '../../../words/closures';
import type { Shared } from '../../features/share/link';
import { LinkOpener } from '../../features/share/LinkOpener';
import { receiveShared } from '../../features/share/receiveShared';
import { CityGate } from '../../shared/city/CityGate';
import { CityContext, useCity } from '../../shared/city/useCity';
import { hasTags } from '../../../engine/scenario/tags';
import { useTravelled } from '../../shared/solver/queries';
import { identityOf } from '../../shared/state/identity';
import { navigate } from '../../shared/state/route';
import { useScenario } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { EmptyState } from '../../shared/ui/feedback';
import { LearnBar } from './bar/LearnBar';
import { Tour } from './bar/Tour';
import { CustomersView } from './customers/CustomersView';
import { GoalsView } from './goals/GoalsView';
import { Pending } from './lesson/Pending';
import { usePresentationEnd } from './lesson/presenting';
import type { Problem } from './lesson/run';
import { AT_REST, useLesson } from './lesson/store';
import { useAddress } from './lesson/useAddress';
import { RaceView } from './race/RaceView';
import { ReplayView } from './replay/ReplayView';

const VIEWS = { search: ReplayView, race: RaceView, goals: GoalsView, customers: CustomersView };

const roads = lazy(exampleRoads);

function View({ problem }: { problem: Problem }): ReactNode {
  const view = useLesson((lesson) => lesson.view);
  const Chosen = VIEWS[view];
  if (problem.scenario.stores > 0 || view === 'customers') return <Chosen problem={problem} />;
  return (
    <EmptyState
      icon={GraduationCap}
      title={REPLAY_WORDS.noSite}
      actions={
        <Button variant="primary" onPress={() => navigate('/')}>
          Go to Plan
        </Button>
      }
    >
      {REPLAY_WORDS.onlyCloses}
    </EmptyState>
  );
}

function OnExample(): ReactNode {
  const places = useLesson((lesson) => lesson.places);
  const problem = useMemo(() => ({ ...paperExample(places, roads()), example: true }), [places]);
  return (
    <CityContext value={problem.city}>
      <View problem={problem} />
    </CityContext>
  );
}

function OnCity(): ReactNode {
  const scenario = useScenario();
  const travelled = useTravelled(useCity(), scenario);
  const city = travelled.data;
  // The trace is of the search for the best site, so the runners-up would only cost time.
  const problem = useMemo(
    () => city && { city, scenario: { ...scenario, top: 1 }, example: false },
    [city, scenario],
  );
  // The area or road that the user picked does not exist in the next city.
  useEffect(() => () => useLesson.setState(AT_REST), [city]);
  if (!problem) return <Pending study={travelled} />;
  if (hasTags(scenario)) return <View key={identityOf(problem)} problem={problem} />;
  return (
    <EmptyState
      icon={GraduationCap}
      title="Nothing to search for yet"
      actions={
        <>
          <Button variant="primary" onPress={() => navigate('/learn/example')}>
            Open the paper’s example
          </Button>
          <Button onPress={() => navigate('/')}>Tag places in Plan</Button>
        </>
      }
    >
      Learn replays the search for the scenario that is open in Plan, and that has no positive or
      negative place.
    </EmptyState>
  );
}

function receive(city: City, shared: Shared): void {
  receiveShared(city, shared);
  useLesson.setState({ scenario: null });
}

function Subject(): ReactNode {
  const example = useLesson((lesson) => lesson.example);
  const linked = useLesson((lesson) => lesson.scenario);
  if (example) return <OnExample />;
  if (linked !== null) return <LinkOpener packed={linked} onOpen={receive} />;
  return (
    <CityGate>
      <OnCity />
    </CityGate>
  );
}

export default function LearnPage(): ReactNode {
  const ready = useAddress();
  const presenting = useLesson((lesson) => lesson.presenting);
  usePresentationEnd();
  return (
    ready && (
      <div className={presenting ? 'learn presenting' : 'learn'}>
        <LearnBar />
        <Tour />
        <Subject />
      </div>
    )
  );
}
