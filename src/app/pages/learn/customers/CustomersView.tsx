import './customers.css';
import { Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { City } from '../../../../engine/city/types';
import type { Similarity } from '../../../../engine/customers/input';
import { lazy } from '../../../../engine/lazy';
import { exampleWithCustomers } from '../../../../engine/learn/example-customers';
import { customerModel, placeDetail, placeIndices, placeName } from '../../../shared/city/places';
import { navigate } from '../../../shared/state/route';
import { Button } from '../../../shared/ui/Button';
import { Segmented, Select } from '../../../shared/ui/choices';
import { Callout, EmptyState } from '../../../shared/ui/feedback';
import type { Problem } from '../lesson/run';
import { ByAverage } from './ByAverage';
import { ByGroups } from './ByGroups';
import { Influence } from './Influence';

const simulatedExample = lazy(exampleWithCustomers);

const SIMILARITIES = [
  { value: 'groups', label: 'Groups, as in the paper' },
  { value: 'average', label: 'Average customer' },
] as const;

/** Those of the places that have enough customers to form groups. */
function choicesAmong(city: City, ids: string[]): { value: number; label: string }[] {
  return [...new Set(ids)].flatMap((id) => {
    const value = placeIndices(city).get(id) ?? -1;
    if (!city.customers?.groupCounts[value]) return [];
    const place = city.places[value];
    return [
      { value, label: [placeName(place), placeDetail(city, place)].filter(Boolean).join(' · ') },
    ];
  });
}

export function CustomersView({ problem }: { problem: Problem }): ReactNode {
  const { city, scenario } = problem.example ? simulatedExample() : problem;
  const places = choicesAmong(
    city,
    [...scenario.positive, ...scenario.negative].map(({ id }) => id),
  );
  const marked = choicesAmong(city, scenario.reference);
  const references = marked.length > 0 ? marked : places;
  const [reference, setReference] = useState(references.at(0)?.value);
  const [place, setPlace] = useState(
    (places.find(({ value }) => value !== reference) ?? places.at(0))?.value,
  );
  const [similarity, setSimilarity] = useState<Similarity>(
    problem.example ? 'groups' : scenario.similarity,
  );
  if (reference === undefined || place === undefined) {
    return (
      <EmptyState
        icon={Users}
        title="No customers to compare"
        actions={
          <Button variant="primary" onPress={() => navigate('/learn/example?view=customers')}>
            See it with simulated customers
          </Button>
        }
      >
        {city.customers
          ? 'None of this scenario’s tagged places has five or more known customers.'
          : 'This city has no check-ins.'}
      </EmptyState>
    );
  }
  const model = customerModel(city);
  const explanation = model.explain(reference, place)!;
  const names = {
    reference: placeName(city.places[reference]),
    place: placeName(city.places[place]),
  };
  const Method = similarity === 'groups' ? ByGroups : ByAverage;
  return (
    <div className="learn-customers">
      <p className="learn-sentence">
        A place’s influence is how many of its customers are like those of a reference: a store like
        the one we plan.
      </p>
      <div className="learn-customer-choices">
        <Select label="Place" value={place} options={places} onChange={setPlace} />
        <Select label="Reference" value={reference} options={references} onChange={setReference} />
        <Segmented
          label="Similarity"
          value={similarity}
          options={SIMILARITIES}
          onChange={setSimilarity}
        />
        {model.trust.simulated && (
          <Callout>
            These customers are simulated.
            {problem.example &&
              ' The paper gives none, so the result is not its 170, 240 and −100.'}
          </Callout>
        )}
      </div>
      <Method key={`${reference} ${place}`} explanation={explanation} names={names}>
        <Influence
          city={city}
          // The example's search uses the paper's influences, whichever similarity is on show.
          scenario={problem.example ? { ...scenario, similarity } : scenario}
          place={place}
          reference={reference}
          similarity={similarity}
        />
      </Method>
    </div>
  );
}
