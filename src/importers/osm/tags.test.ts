import { expect, it } from 'vitest';
import { isShopfront } from '../../engine/network/access';
import { hasFrontage } from '../../engine/network/types';
import { describePlace } from './place-tags';
import { describeWay, isRoad } from './way-tags';

it.each([
  [{ highway: 'residential' }, true, true],
  [{ highway: 'footway' }, true, true],
  [{ highway: 'pedestrian', tunnel: 'building_passage' }, true, true],
  [{ highway: 'primary', bridge: 'no', footway: 'sidewalk' }, true, true],
  [{ highway: 'motorway' }, true, false],
  [{ highway: 'primary_link' }, true, false],
  [{ highway: 'primary', tunnel: 'yes' }, true, false],
  [{ highway: 'primary', bridge: 'viaduct' }, true, false],
  [{ highway: 'steps' }, true, false],
  [{ highway: 'footway', footway: 'sidewalk' }, false, false],
  [{ highway: 'pedestrian', area: 'yes' }, false, false],
  [{ highway: 'construction' }, false, false],
  [{ highway: 'proposed' }, false, false],
])('%o: a road %s, with a frontage %s', (tags, road, frontage) => {
  expect([isRoad(tags), isRoad(tags) && hasFrontage(describeWay(tags))]).toEqual([road, frontage]);
});

it.each([
  [{ highway: 'residential' }, true],
  [{ highway: 'pedestrian' }, true],
  [{ highway: 'residential', access: 'destination' }, true],
  [{ highway: 'primary', junction: 'roundabout' }, false],
  [{ highway: 'residential', access: 'private' }, false],
  [{ highway: 'tertiary', access: 'no' }, false],
  [{ highway: 'service' }, false],
  [{ highway: 'track' }, false],
  [{ highway: 'cycleway' }, false],
])('%o is a shopfront street: %s', (tags, shopfront) => {
  expect(isShopfront(describeWay(tags))).toBe(shopfront);
});

it.each([
  [{ amenity: 'fast_food' }, 'Fast food'],
  [{ amenity: 'cafe;bar' }, 'Café'],
  [{ shop: 'mobile_phone' }, 'Mobile phone shop'],
  [{ amenity: 'driving_school', name: 'Pass' }, 'Driving school'],
  [{ public_transport: 'platform' }, 'Bus stop'],
  [{ railway: 'station', station: 'subway' }, 'Metro station'],
  [{ amenity: 'parking' }, 'Car park'],
  [{ amenity: 'parking', access: 'private' }, undefined],
  [{ public_transport: 'platform', railway: 'platform' }, undefined],
  [{ amenity: 'fountain', name: 'Old Fountain' }, undefined],
  [{ shop: 'vacant' }, undefined],
])('%o has the category %s', (tags, category) => {
  expect(describePlace(tags)?.category).toBe(category);
});
