import { entranceOf } from '../../../engine/addresses/entrance';
import { AddressMatcher } from '../../../engine/addresses/match';
import type { AddressMatch, Located } from '../../../engine/addresses/types';
import type { City } from '../../../engine/city/types';
import { oncePer } from '../../../engine/lazy';
import { Snapper } from '../../../engine/network/snap';
import type { Point } from '../../../engine/network/types';
import { nameLocated } from '../../../words/addresses';
import { revealPoint, usePlanView } from '../view/planView';

const matcherOf = oncePer((city: City) => new AddressMatcher(city));
const snapperOf = oncePer((city: City) => new Snapper(city.network));

export const matchAddress = (city: City, text: string): AddressMatch => matcherOf(city).match(text);

export const entranceIn = (city: City, at: Located): Point =>
  entranceOf(city.network, snapperOf(city), at);

/** Puts the test pin on an address. */
export function testAddress(city: City, located: Located): void {
  const at = entranceIn(city, located);
  usePlanView.setState({ probe: at, typedProbe: { at, name: nameLocated(located) } });
  revealPoint(at);
}
