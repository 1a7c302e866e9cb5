import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { manhattan, restaurants } from '../../../test/support/real-customers';
import { hasShared, sharedPath } from '../../../test/support/shared';
import { describeTrait } from '../../words/traits';
import { CustomerModel } from './model';

const read = (path) => readFileSync(sharedPath(path), 'utf8');

describe.skipIf(!hasShared('customers on reference data'))('on reference data', () => {
  describe("Manhattan's 2012 check-ins", () => {
    let city, model, busiest;
    beforeAll(async () => {
      city = await manhattan('2012');
      model = new CustomerModel(city.customers);
      const counts = city.customers.customerCounts;
      busiest = [...counts.keys()]
        .filter((at) => counts[at] >= 5)
        .sort((a, b) => counts[b] - counts[a]);
    });

    test('the better similarity reaches 0.85 over several splits', () => {
      const { splitHalf, level } = model.trust;
      expect(model.preferredSimilarity).toBe('average');
      expect(splitHalf.splits).toBeGreaterThanOrEqual(5);
      expect(splitHalf.average).toBeGreaterThanOrEqual(0.85);
      expect(level).toBe('good');
    });

    test.each(['average', 'groups'])(
      'under %s, a gym and a bar rank places differently',
      (similarity) => {
        const [gym, bar] = ['Gym / Fitness Center', 'Bar'];
        const mostAlike = (category) => {
          const reference = busiest.find((at) => city.places[at].category === category);
          const likeness = (at) => model.likeness([reference], at, similarity);
          return busiest
            .filter((at) => at !== reference)
            .sort((a, b) => likeness(b) - likeness(a))
            .slice(0, 50);
        };
        const count = (places, category) =>
          places.filter((at) => city.places[at].category === category).length;
        const [likeGym, likeBar] = [mostAlike(gym), mostAlike(bar)];
        expect(likeGym.filter((at) => likeBar.includes(at)).length).toBeLessThan(10);
        expect(count(likeGym, gym)).toBeGreaterThan(2 * count(likeBar, gym));
        expect(count(likeBar, bar)).toBeGreaterThan(2 * count(likeGym, bar));
      },
    );
  });

  test("the restaurants' groups have the traits that they are said to have", async () => {
    const table = (name) =>
      read(`data/restaurants/${name}.csv`)
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(','));
    const [header, ...people] = table('userprofile');
    const ratings = table('rating_final');
    const city = await restaurants();
    const model = new CustomerModel(city.customers);
    let checked = 0;
    city.places.forEach(({ id }, index) => {
      const guests = people.filter(([user]) =>
        ratings.some((row) => row[0] === user && row[1] === id),
      );
      const { customers, groups } = model.describe(index, [], 'groups');
      expect(customers).toBe(guests.length);
      // Groups are disjoint, so their claims on a word cannot add up to more guests than have it.
      const claims = new Map();
      for (const { size, traits } of groups) {
        for (const trait of traits) {
          const { text, share } = describeTrait(trait);
          const attribute = trait.attribute.name;
          expect(share).toBeGreaterThan(0.699);
          const column = header.indexOf(attribute);
          const answers = guests.map((row) => row[column]);
          const unknown = answers.filter((answer) => answer === '?').length;
          const having = answers.filter((answer) =>
            fits(text.slice(attribute.length), answer),
          ).length;
          claims.set(text, (claims.get(text) ?? -unknown) + share * size);
          expect(claims.get(text), `${id}: ${text}`).toBeLessThan(having + 0.001);
          checked++;
        }
      }
    });
    expect(checked).toBeGreaterThan(400);
  });
});

/** Reads a trait's words back, as a person would. */
function fits(words, answer) {
  const [, listed] = words.split(': mostly ');
  if (listed) {
    const said = listed.toLowerCase().split(/, | or | to /);
    const plain = { true: 'yes', false: 'no' }[answer] ?? answer.toLowerCase();
    return said.includes(plain) || said.includes('something rare');
  }
  const ends = words.match(/-?[\d.]+/g).map(Number);
  if (words.includes('up to')) ends.unshift(-Infinity);
  if (words.includes('or more')) ends.push(Infinity);
  return Number(answer) >= ends[0] && Number(answer) <= ends.at(-1);
}
