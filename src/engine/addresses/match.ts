import { lazy } from '../lazy';
import { Localities } from './localities';
import { couldHave, findOnStreet, namesakes } from './on-street';
import { type Parse, parsesOf } from './parse';
import { type Fitting, StreetIndex } from './street-index';
import { FIT, nameFrom } from './street-names';
import type { Addresses, AddressMatch, Located, Town, Unknown } from './types';

const MOST_CANDIDATES = 6;

/** One way to read the text, with one street that it fits. */
interface Option extends Fitting {
  parse: Parse;
  /** How much of the text it accounts for. */
  length: number;
  /** Options of the lowest tier compete, and the others are only offered. */
  tier: number;
}

const namesOf = (options: Option[]): string[] =>
  [...new Set(options.map(({ street }) => street.name))].slice(0, MOST_CANDIDATES);

const distinct = (found: Located[]): Located[] => [
  ...new Map(found.map((at) => [`${at.address} ${at.x} ${at.y}`, at])).values(),
];

/** In "Calle Real 9, Telde" it is the street that is unknown, even if another is called Telde. */
const lacksNumber = ({ parse }: Option): boolean =>
  parse.houses.length === 0 && !parse.rest.some(({ text }) => /^\d{1,4}$/.test(text));

function bestOf(options: Option[]): Option[] {
  const upToBestOf = (some: Option[]): Option[] => {
    const best = Math.min(...some.map(({ tier }) => tier));
    return options.filter(({ tier }) => tier <= best);
  };
  const pastStrays = upToBestOf(options.filter(({ street }) => street.standing !== 'stray'));
  const isNumbered = pastStrays.some(({ street }) => street.standing === 'numbered');
  return isNumbered ? pastStrays : upToBestOf(options);
}

function positionsOf(addresses: Addresses, { street, parse }: Option): Located[] {
  if (street.index < 0) return [];
  const each = parse.houses.map((house) => findOnStreet(addresses, street.index, house));
  return each.find((found) => found.length > 0) ?? [];
}

/** Finds typed addresses in one town. Its indexes are made when the first is looked up. */
export class AddressMatcher {
  private readonly streets = lazy(() => new StreetIndex(this.town));
  private readonly localities = lazy(() => new Localities(this.town));

  constructor(private readonly town: Town) {}

  match(text: string): AddressMatch {
    const { addresses } = this.town;
    const options = this.optionsFor(text);
    const sound = options.filter(({ fit }) => fit < FIT.alike);
    // A part without a number may be a district that shares a street's name, so it comes last,
    // unless it takes in what was read as the number: "18 de Julio".
    const numbered = sound.filter(({ parse }) => parse.houses.length > 0);
    const isWithin = (inner: Option, outer: Option): boolean =>
      outer.length > inner.length && outer.parse.street.includes(inner.parse.street[0]);
    const whole = numbered.filter((option) => !sound.some((other) => isWithin(option, other)));
    const readings = whole.length > 0 ? whole : sound.filter(lacksNumber);
    const rivals = bestOf(readings);

    const notFound = (reason: Unknown): AddressMatch => ({
      status: 'not-found',
      reason,
      streets: namesOf(rivals),
      candidates: addresses && reason !== 'no-number' ? this.offers(addresses, options) : [],
    });
    if (rivals.length > 0 && whole.length === 0) return notFound('no-number');
    if (!addresses) return notFound('no-house-numbers');
    if (rivals.length === 0) return notFound('unknown-street');
    return this.decide(addresses, text, rivals) ?? notFound('unknown-number');
  }

  private optionsFor(text: string): Option[] {
    return parsesOf(text, this.localities().leads).flatMap((parse) => {
      const name = nameFrom(parse.street);
      const length = parse.street.length;
      return this.streets()
        .find(name)
        .map(({ street, fit }) => {
          // Whoever leaves the type out may mean Italia or Avenida Italia.
          const tier = fit === FIT.untyped && name.types.length === 0 ? FIT.whole : fit;
          return { street, fit, parse, length, tier };
        });
    });
  }

  private decide(addresses: Addresses, text: string, rivals: Option[]): AddressMatch | null {
    const localities = this.localities();
    const results = rivals.map((option) => {
      const anywhere = positionsOf(addresses, option);
      return { option, anywhere, found: localities.narrow(anywhere, option.parse.rest) };
    });
    const hit = results.find(({ found }) => found.length > 0);
    if (!hit) return null;
    const { parse } = hit.option;
    const found = localities.narrow(distinct(results.flatMap((each) => each.found)), parse.rest);
    const winner = results.find((each) => each.found.includes(found[0]))!.option;
    // The map lacks many numbers, so a street is not ruled out just because it lacks this one.
    const open = results.filter(
      ({ option, anywhere }) =>
        anywhere.length === 0 &&
        option.street !== winner.street &&
        option.fit <= winner.fit &&
        !(option.street.standing === 'stray' && winner.street.standing === 'numbered') &&
        couldHave(addresses, option.street.index, option.parse.houses[0].number),
    );
    if (found.length > 1 || open.length > 0) {
      const names = [...found.map((at) => at.street), ...namesOf(open.map((each) => each.option))];
      const streets = [...new Set(names)].slice(0, MOST_CANDIDATES);
      return { status: 'ambiguous', candidates: found.slice(0, MOST_CANDIDATES), streets };
    }
    return {
      status: found[0].between ? 'interpolated' : 'found',
      at: found[0],
      shortened: winner.fit === FIT.shortened,
      unchecked: localities.unchecked(text, winner.parse.rest),
    };
  }

  /** What may have been meant: the number on a street of a like name, or with another suffix. */
  private offers(addresses: Addresses, options: Option[]): Located[] {
    const found = options
      .filter(({ street, parse }) => street.index >= 0 && parse.houses.length > 0)
      .sort((a, b) => b.length - a.length || a.fit - b.fit)
      .flatMap(({ street, parse }) => namesakes(addresses, street.index, parse.houses[0].number));
    return distinct(found).slice(0, MOST_CANDIDATES);
  }
}
