import type { ReactNode } from 'react';
import type { City } from '../../../../engine/city/types';
import type { Similarity } from '../../../../engine/customers/input';
import type { Scenario } from '../../../../engine/scenario/scenario';
import { customerModel, placeIndices } from '../../../shared/city/places';
import { figure, signedFigure } from '../lesson/figures';

const MOST_ADDENDS = 6;

interface Props {
  city: City;
  scenario: Scenario;
  place: number;
  /** Stands in where the scenario has no reference that can be compared. */
  reference: number;
  similarity: Similarity;
}

/** Equation 1: the mean of CS over the references, with the sign of the place's tag. */
export function Influence({ city, scenario, place, reference, similarity }: Props): ReactNode {
  const model = customerModel(city);
  const similarCustomers = (references: number[]): number | null =>
    model.describe(place, references, similarity).similarCustomers;
  const marked = [...new Set(scenario.reference)]
    .flatMap((id) => placeIndices(city).get(id) ?? [])
    .filter((index) => model.likeness([index], place, similarity) !== null);
  const references = marked.length > 0 ? marked : [reference];
  const { id } = city.places[place];
  const negative = scenario.negative.find((tag) => tag.id === id);
  const setByHand = (negative ?? scenario.positive.find((tag) => tag.id === id))?.influence;
  const sign = negative ? -1 : 1;
  const addends = references
    .slice(0, MOST_ADDENDS)
    .map((index) => figure(similarCustomers([index])!));
  const caveat =
    (setByHand !== undefined &&
      `In this scenario its influence is set by hand, to ${signedFigure(sign * setByHand)}.`) ||
    (marked.length === 0 &&
      'This scenario has no usable reference, so its search does not use this figure.') ||
    (similarity !== scenario.similarity &&
      'This scenario’s search uses the other similarity. Switch above to see its figure.');
  return (
    <>
      <p className="muted">
        The influence CI is the mean of CS over the references. This place is{' '}
        {negative
          ? 'negative, so it takes a minus: it pushes the store away.'
          : 'positive, so it takes a plus: it pulls the store closer.'}
      </p>
      <p className="learn-sum">
        CI = {negative ? '−' : '+'}({addends.join(' + ')}
        {references.length > MOST_ADDENDS && ' + …'}) ÷ {references.length} ={' '}
        <strong>{signedFigure(sign * similarCustomers(references)!)}</strong>
      </p>
      {caveat && <p className="muted small">{caveat}</p>}
    </>
  );
}
