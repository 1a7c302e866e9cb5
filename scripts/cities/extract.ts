import type { AddressSource } from '../../src/engine/addresses/types';
import type { Background, PlaceInput } from '../../src/engine/city/types';
import type { RoadSource } from '../../src/engine/network/types';
import { AddressCollector, hasAddress } from '../../src/importers/osm/address-collector';
import { BackgroundBuilder } from '../../src/importers/osm/background-builder';
import { areaKindOf, lineKindOf } from '../../src/importers/osm/background-tags';
import { describePlace } from '../../src/importers/osm/place-tags';
import { middleOf, type Path } from '../../src/importers/osm/rings';
import { seaPolygons } from '../../src/importers/osm/sea';
import { SpeedReader } from '../../src/importers/osm/speeds';
import type { Tags } from '../../src/importers/osm/tags';
import { describeLine } from '../../src/importers/osm/way-tags';
import { LineNetwork } from '../../src/importers/geometry/line-network';
import type { Recipe } from './recipe';
import { readTiles } from './tiles';

interface Extract {
  roads: RoadSource;
  places: PlaceInput[];
  background: Background;
  addresses?: AddressSource;
}

function brandOf(place: { name: string; brand?: string }, recipe: Recipe): { brand?: string } {
  const chain = Object.entries(recipe.chains).find(([, name]) => name.test(place.name));
  return chain ? { brand: chain[0] } : {};
}

/** These would change some minutes, which links and stored scenarios must keep. */
const UNREAD: Tags = { living_street: undefined, service: undefined };

/** Sorts a city's tiles into roads, places, house numbers and the background. */
export function extract(recipe: Recipe): Extract {
  const lines = new LineNetwork();
  const speeds = new SpeedReader();
  const background = new BackgroundBuilder();
  const shore: Path[] = [];
  // A place that straddles tiles comes in parts.
  const spots = new Map<string, { tags: Tags; paths: Path[] }>();

  for (const { id, tags, type, shapes } of readTiles(recipe.tiles)) {
    const roadTags = { ...tags, ...UNREAD, ...(type === 'area' && { area: 'yes' }) };
    const line = type !== 'point' && describeLine(roadTags, speeds);
    if (line) for (const [path] of shapes()) lines.addLine(path, line);
    if (type === 'line' && recipe.sea?.isShore(tags)) shore.push(...shapes().flat());
    const kind = type === 'area' ? areaKindOf(tags) : type === 'line' && lineKindOf(tags);
    if (kind) for (const shape of shapes()) background.addShape(kind, shape);
    if (tags.place || describePlace(tags) || hasAddress(tags)) {
      spots.set(id, { tags, paths: [...(spots.get(id)?.paths ?? []), ...shapes().flat()] });
    }
  }

  const places: PlaceInput[] = [];
  const addresses = new AddressCollector();
  for (const [id, { tags, paths }] of spots) {
    const at = middleOf(paths);
    background.addLabel(tags, at);
    if (hasAddress(tags)) addresses.add(tags, at);
    const place = describePlace(tags);
    if (place) places.push({ id, ...place, ...brandOf(place, recipe), at });
  }
  if (recipe.sea) {
    for (const sea of seaPolygons(shore, recipe.sea.frame)) background.addShape('water', sea);
  }
  const roads: RoadSource = { geographic: true, unit: 'metres', ...lines.finish() };
  return { roads, places, background: background.finish(), addresses: addresses.finish() };
}
