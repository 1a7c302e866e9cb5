import { strangerAmong } from '../../../engine/addresses/localities';
import type { AddressMatch, PlaceName } from '../../../engine/addresses/types';
import type { Gazetteer } from './gazetteer';

/** Another town shares a few addresses with this one, but not four in five, on this many streets. */
const PROOF = { streets: 5, share: 0.8 };

/** What the rows that give one name have in common. */
interface Tally {
  rows: number;
  /** Those whose street is on this map, and those that could be placed. */
  onStreets: number;
  placed: number;
  /** The placed rows in which it is the town, or else the first name. */
  leading: number;
  streets: Set<string>;
  /** The postcodes of the rows that give it as their town. */
  postcodes: Set<string>;
}

/** `here` needs no word. An `unsure` row is kept with a warning, and one from `elsewhere` is left out. */
export interface Verdict {
  town: 'here' | 'unsure' | 'elsewhere';
  name: string;
}

const hasStreet = (match: AddressMatch): boolean => 'at' in match || match.streets.length > 0;

/** Judges a name that the map lacks by the table's other rows. It may be this town's all the same. */
export class TownCheck {
  private readonly tallies = new Map<string, Tally>();
  /** Names that follow this town's, as "Canarias" does Las Palmas. */
  private readonly regions = new Set<string>();
  private readonly postcodes = new Set<string>();
  /** How many placed rows give any name that the map lacks. */
  private named = 0;
  /** The name that leads in the most of them. */
  private top?: Tally;

  /** `knowsTown` says whether the map has the name of its town. */
  constructor(
    private knowsTown: boolean,
    private readonly gazetteer: Gazetteer,
  ) {}

  add(match: AddressMatch): void {
    const { places, postcode, unchecked } = match;
    const at = 'at' in match ? match.at : null;
    const town = places.findIndex(({ label }) => label === 'town');
    if (at && !unchecked && town >= 0 && !this.gazetteer.isNamesake(places[town])) {
      this.knowsTown = true;
      if (postcode) this.postcodes.add(postcode);
      for (const { key, label } of places.slice(town)) if (!label) this.regions.add(key);
    }
    const unknown = places.filter(({ label }) => !label);
    const leading = unknown.find(({ isTown }) => isTown) ?? unknown[0];
    if (at && leading) this.named++;
    for (const place of unknown) {
      const tally = this.tallyOf(place);
      tally.rows++;
      if (place.isTown && postcode) tally.postcodes.add(postcode);
      if (hasStreet(match)) tally.onStreets++;
      if (!at) continue;
      tally.placed++;
      if (place === leading) tally.leading++;
      if (tally.leading > (this.top?.leading ?? 0)) this.top = tally;
      if (tally.streets.size < PROOF.streets) tally.streets.add(at.street);
    }
  }

  judge(match: AddressMatch): Verdict {
    const town = match.places.find(({ label }) => label === 'town');
    if (town && this.gazetteer.isNamesake(town))
      return { town: 'elsewhere', name: `${town.text}, ${town.next}` };
    const named = match.places.filter(({ key, isTown }) => isTown || !this.regions.has(key));
    const doubted = match.unchecked ? strangerAmong(named) : null;
    if (!doubted) return { town: 'here', name: '' };
    const places = named.flatMap((place): PlaceName | [] => {
      if (place.label) return place;
      if (this.gazetteer.isEnglishName(place.key)) return { ...place, label: 'town' };
      return this.isNoTown(place) ? [] : place;
    });
    const stranger = strangerAmong(places);
    if (!stranger) return { town: 'unsure', name: doubted.place.text };
    const { place } = stranger;
    const name = place.text;
    const isVouched = (each: PlaceName): boolean => !each.label && this.isThisTown(each);
    if (isVouched(place) || this.postcodes.has(match.postcode!)) return { town: 'unsure', name };
    // Without a name for this town, an address that was not found has a plainer reason.
    const hasRival = this.knowsTown || this.commonest() !== undefined;
    if (!hasRival && !('at' in match)) return { town: 'unsure', name };
    // A name before this town's is one of its districts, unless its streets are mostly not here.
    const isWithin = !stranger.likely || (!place.isTown && places.some(isVouched));
    const { rows, onStreets, postcodes } = this.tallyOf(place);
    // "28901 Getafe" in another row shows that "Getafe, Madrid" is a town and its province.
    const isPostTown =
      postcodes.size > 0 && ![...postcodes].some((code) => this.postcodes.has(code));
    const isDistrict = isWithin && !isPostTown && (rows < 2 || onStreets * 2 > rows);
    return { town: isDistrict ? 'unsure' : 'elsewhere', name };
  }

  /** Whether a name is rather a region's, a district's or that of a part of a building. */
  private isNoTown({ key, isTown, isUnlikely, isDashed }: PlaceName): boolean {
    const { gazetteer } = this;
    if (gazetteer.isRegion(key)) return true;
    // Brazil's post puts the district after a dash, and the town after that.
    const isMinor = isUnlikely || (isDashed && gazetteer.country === 'BR');
    return isMinor && !isTown && !gazetteer.hasTown(key);
  }

  private tallyOf({ key }: PlaceName): Tally {
    const [streets, postcodes] = [new Set<string>(), new Set<string>()];
    const none = { rows: 0, onStreets: 0, placed: 0, leading: 0, streets, postcodes };
    return this.tallies.get(key) ?? this.tallies.set(key, none).get(key)!;
  }

  /** The name that most rows give, if their streets are mostly here. */
  private commonest(): Tally | undefined {
    const { top } = this;
    return top && top.leading * 2 > this.named && top.onStreets * 2 >= top.rows ? top : undefined;
  }

  private isThisTown(place: PlaceName): boolean {
    const tally = this.tallyOf(place);
    const { rows, onStreets, placed, streets } = tally;
    if (streets.size >= PROOF.streets && onStreets >= PROOF.share * rows && tally.leading > 0)
      return true;
    if (this.knowsTown || onStreets * 2 < rows) return false;
    // "Azenha, Porto Alegre" and "Centro, Porto Alegre" agree only in their second name.
    const commonest = this.commonest();
    return commonest ? commonest === tally : placed * 2 > this.named;
  }
}
