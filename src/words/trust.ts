import type { Similarity } from '../engine/customers/input';
import type { Trust } from '../engine/messages';

const VERDICTS: Record<Trust['level'], string> = {
  good: 'The customer data tells places apart well.',
  fair: 'The customer data tells places apart only roughly, so treat likeness as a hint.',
  weak: 'The customer data hardly tells places apart, so rely on your own judgement and set the influences that matter by hand.',
  untested:
    'Too few places have ten or more described customers to test whether the customer data tells places apart, so treat likeness as a hint.',
  none: 'There is no customer data, so every place counts the same.',
};

function describeTest(test: NonNullable<Trust['splitHalf']>, similarity: Similarity): string {
  const [right, blind] = [test, test.blind ?? test].map((by) => Math.round(100 * by[similarity]));
  const aside =
    right > blind ? `, or ${blind} times without the clue that they visit that place` : '';
  return `As a test, we split the customers of ${test.places} places (those with ${test.fewestCustomers} or more) in two, and tried to pair the halves up again. Given a right and a wrong half, the data chose rightly ${right} times in 100${aside}. Guessing gives 50.`;
}

/** The first part is the one to stress. */
export const trustInParts = ({ level, simulated, splitHalf, similarity }: Trust): string[] => [
  ...(simulated ? ['These customers are simulated and say nothing about real people.'] : []),
  VERDICTS[level],
  ...(splitHalf ? [describeTest(splitHalf, similarity)] : []),
];

export const describeTrust = (trust: Trust): string => trustInParts(trust).join(' ');
