import { type ReactNode, useMemo } from 'react';
import { CategoryLayer } from '../map/layers/CategoryLayer';
import { ResidentsLayer } from '../map/layers/ResidentsLayer';
import { TagLayer } from '../map/layers/TagLayer';
import { TintLayer } from '../map/layers/TintLayer';
import { OnRoads } from '../map/OnRoads';
import { RuleShapes } from '../map/rules/RuleShapes';
import { ChangeLayer } from './ChangeLayer';
import { EffectsLayers } from './EffectsLayers';
import type { Findings } from './findings';
import { hasManyStores, ManyStoresLayer, withoutManyStores } from './ManyStoresLayer';

/** A scenario and its answer, on a map that is only for looking at. The pins are the caller's. */
export function FindingsLayers({ findings }: { findings: Findings }): ReactNode {
  const { scenario, solution, searched, gaps, tintRange, allowed, barred, effects, residents } =
    findings;
  const tagged = useMemo(() => withoutManyStores(scenario), [scenario]);
  return (
    <>
      <ResidentsLayer residents={residents} />
      <OnRoads city={searched}>
        <TintLayer gaps={gaps} range={tintRange} barred={barred} />
      </OnRoads>
      <RuleShapes rules={scenario.rules} allowed={allowed} />
      <EffectsLayers effects={effects} />
      <CategoryLayer scenario={scenario} />
      {hasManyStores(scenario) && <ManyStoresLayer scenario={scenario} />}
      <TagLayer scenario={tagged} solution={solution} />
      <ChangeLayer findings={findings} />
    </>
  );
}
