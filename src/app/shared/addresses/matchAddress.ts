// This loads when an address is first typed, so import it dynamically.
import { AddressMatcher } from '../../../engine/addresses/match';
import type { AddressMatch } from '../../../engine/addresses/types';
import type { City } from '../../../engine/city/types';
import { oncePer } from '../../../engine/lazy';

const matcherOf = oncePer((city: City) => new AddressMatcher(city));

export const matchAddress = (city: City, text: string): AddressMatch => matcherOf(city).match(text);
