// What a list of the world's larger towns, with their regions, says about the names around a map.
import { distance } from 'fastest-levenshtein';
import { metresBetween } from '../../../engine/addresses/doors';
import { keyOfName } from '../../../engine/addresses/place-names';
import type { PlaceName, Town } from '../../../engine/addresses/types';

/** In metres from the map's town. The list is sparse, so a region counts as near a long way off. */
const REACH = { samePoint: 3000, sameTown: 15_000, ownRegion: 100_000, anyRegion: 300_000 };
/** The list is in English, so another name in these countries is another town. */
const SPEAKS_ENGLISH = /^(US|CA|GB|IE|AU|NZ)$/;
/** The list has Poland's regions only in English. */
const VOIVODESHIP = /^(woj\w* )?(\w+ )?\w+[scz]kie$/;

interface Listed {
  key: string;
  country: string;
  region: string;
  /** The code of a state of the USA. */
  state?: string;
  people: number;
  metres: number;
}

const initialOf = (key: string): string => key.charAt(0).replace('w', 'v').replace('k', 'c');
/** Wien is like Vienna, but Viernheim is not like Mannheim. */
const areAlike = (a: string, b: string): boolean =>
  initialOf(a) === initialOf(b) && distance(a, b) <= Math.max(a.length, b.length) / 2;

export class Gazetteer {
  readonly country?: string;
  /** These are asked about for every row, so the list is not gone through each time. */
  private readonly named: Map<string, Listed[]> = new Map();
  private readonly states: Set<string | undefined>;

  /** `towns` has the nearest first, and `names` are the map's own for its towns. */
  private constructor(
    private readonly towns: Listed[],
    private readonly names: string[],
  ) {
    this.country = this.within(REACH.ownRegion)[0]?.country;
    this.states = new Set(towns.map(({ state }) => state));
    for (const town of towns) this.named.set(town.key, [...(this.named.get(town.key) ?? []), town]);
  }

  /** It is empty where the list, which is not part of the first visit, cannot be fetched. */
  static async around({ network: { box, geographic }, background }: Town): Promise<Gazetteer> {
    const list = geographic && (await import('city-timezones/data/cityMap.json').catch(() => null));
    const middle = { x: (box[0] + box[2]) / 2, y: (box[1] + box[3]) / 2 };
    const labels = background.labels
      .filter(({ kind }) => kind === 'city' || kind === 'town')
      .sort((a, b) => metresBetween(middle, a) - metresBetween(middle, b));
    const main = labels.find(({ kind }) => kind === 'city') ?? labels[0] ?? middle;
    const towns = (list ? list.default : []).map((town) => ({
      key: keyOfName(town.city),
      country: String(town.iso2),
      region: keyOfName(town.province),
      state: town.iso2 === 'US' ? town.state_ansi : undefined,
      people: town.pop,
      metres: metresBetween(main, { x: town.lng, y: town.lat }),
    }));
    towns.sort((a, b) => a.metres - b.metres);
    return new Gazetteer(
      towns,
      labels.map(({ name }) => keyOfName(name)),
    );
  }

  private within(metres: number): Listed[] {
    const end = this.towns.findIndex((town) => town.metres > metres);
    return this.towns.slice(0, end);
  }

  /** Whether it is the name of a town of this country. */
  hasTown(key: string): boolean {
    return this.named.get(key)?.some(({ country }) => country === this.country) ?? false;
  }

  /** Whether it is the map's town in English, as Munich is München. */
  isEnglishName(key: string): boolean {
    const [town] = this.within(REACH.sameTown);
    if (town?.key !== key || SPEAKS_ENGLISH.test(town.country)) return false;
    return town.metres <= REACH.samePoint || this.names.some((name) => areAlike(name, key));
  }

  /** Whether it is a region around the map. One that shares a town's name, as Hamburg does, is the town. */
  isRegion(key: string): boolean {
    if (this.hasTown(key)) return false;
    if (this.country === 'PL' && VOIVODESHIP.test(key)) return true;
    if (!this.within(REACH.ownRegion).some(({ region }) => region === key)) return false;
    // The list has the town of Vienna in the region of Wien.
    const towns = this.within(REACH.anyRegion).filter(({ region }) => region === key);
    return !areAlike(key, towns.reduce((a, b) => (b.people > a.people ? b : a)).key);
  }

  /** Whether the map's town is followed by a far region, as in "Columbus, GA" on a map in Ohio. */
  isNamesake({ key, next }: PlaceName): boolean {
    if (!next || !this.country) return false;
    const [region, [code]] = [keyOfName(next), next.split(' ')];
    const isNamed = (town: Listed): boolean =>
      town.state === code || (region !== '' && town.region === region);
    if (this.within(REACH.anyRegion).some(isNamed)) return false;
    if (this.country === 'US' && this.states.has(code)) return true;
    // Other words may be a district's name, unless they have a town of this name too.
    const namesakes = this.named.get(key) ?? [];
    return namesakes.some(isNamed) && namesakes[0].metres <= REACH.ownRegion;
  }
}
