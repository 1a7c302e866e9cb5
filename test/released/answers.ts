import { Planner } from '../../src/engine/plan/planner';

/** The sites of each of a city's examples, with their scores. */
export const answersTo = (city) =>
  city.meta.examples.map((example) =>
    new Planner(city)
      .solve(example)
      .solution.sites.map(
        ({ street, crossStreet, score }) => `${street} at ${crossStreet}: ${score.toFixed(1)}`,
      ),
  );
