import { MapPin } from 'lucide-react';
import { type ReactNode, useDeferredValue, useState } from 'react';
import type { City } from '../../../../engine/city/types';
import { searchPlaces } from '../../../features/search/search';
import { placeDetail, placeIndices, placeName } from '../../../shared/city/places';
import { ownNames } from '../../../shared/city/vocabulary';
import { Button } from '../../../shared/ui/Button';
import { TextField } from '../../../shared/ui/fields';
import { ListRow } from '../../../shared/ui/ListRow';
import { editEntry, type Entry, useDraft } from '../draft';
import { middleOfView } from '../map/view';
import { listsOnePlace } from '../request';

const MATCHES = 4;

/** A till export names no place, so the user says which shop is theirs. */
export function ShopChoice({
  entry: { id, shop },
  city,
}: {
  entry: Entry;
  city?: City;
}): ReactNode {
  const [words, setWords] = useState('');
  const sought = useDeferredValue(words);
  const implied = useDraft(({ entries }) => listsOnePlace(entries));
  const choose = (chosen: Entry['shop']): void => editEntry(id, { shop: chosen });

  if (shop) {
    const known = typeof shop === 'string' && city?.places[placeIndices(city).get(shop) ?? -1];
    const name = known ? placeName(known) : typeof shop === 'string' ? shop : shop.name;
    return (
      <div className="row wrap">
        <p className="user-text">
          Every visit was to <strong>{name}</strong>.{' '}
          {typeof shop !== 'string' && 'Click the map, or drag the pin, to say where it is.'}
        </p>
        <Button compact onPress={() => choose(undefined)}>
          Change the shop
        </Button>
      </div>
    );
  }
  const matches = city
    ? searchPlaces(city, ownNames(city), [], sought).places.slice(0, MATCHES)
    : [];
  const pin = (): void => {
    const at = middleOfView();
    // Without a map, the name may still be that of a place in the other files.
    choose(at ? { ...at, name: words.trim() || 'My shop' } : words.trim() || undefined);
  };
  return (
    <div className="stack shop-choice">
      <TextField
        label="Which shop were these visits to?"
        hint={
          implied
            ? 'Unless you say, it is the one place in your file of places.'
            : 'No column says where they were.'
        }
        placeholder="Its name"
        value={words}
        onChange={setWords}
      />
      <ul className="rows">
        {matches.map((place) => (
          <li key={place.id}>
            <ListRow
              title={placeName(place)}
              detail={placeDetail(city!, place)}
              onPress={() => choose(place.id)}
            />
          </li>
        ))}
      </ul>
      <Button icon={MapPin} onPress={pin}>
        Put it on the map myself
      </Button>
    </div>
  );
}
