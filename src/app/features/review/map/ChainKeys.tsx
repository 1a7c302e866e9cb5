import type { ReactNode } from 'react';
import { CHANGE_KEYS } from '../../../../words/closures';
import { MAP_KEYS } from '../../../../words/review';
import { strongholdSign } from '../../../shared/chain/StrongholdsLayer';
import { changeSign } from '../../../shared/findings/legend/changes';
import { KeyList } from '../../../shared/findings/legend/KeyList';
import { type Candidate, keysAmong } from '../../../shared/findings/legend/keys';
import * as signs from '../../../shared/findings/legend/signs';
import { useMap } from '../../../shared/map/context';
import { useDrawn } from './useDrawn';

export default function ChainKeys(): ReactNode {
  const { palette } = useMap();
  const { mine, negative, site, strongLabel, territory, gained } = palette;
  const { review, store, supposed, closing, shifts } = useDrawn();
  const has = (ours: boolean): unknown => review?.stores.some((each) => each.ours === ours);
  const shares = store && !review?.whatIf;
  const keys = keysAmong([
    [!store && has(true), MAP_KEYS.stronghold.ours, strongholdSign(palette, true)],
    [!store && has(false), MAP_KEYS.stronghold.rival, strongholdSign(palette, false)],
    [store, MAP_KEYS.area, signs.line(territory, 4)],
    [store, MAP_KEYS.customers, signs.dot(gained)],
    [shares && has(true), MAP_KEYS.shares.ours, signs.line(mine, 3)],
    [shares && has(false), MAP_KEYS.shares.rival, signs.line(negative, 3)],
    [closing[0], CHANGE_KEYS.closing, changeSign(palette, 'closing')],
    ...Array.from(new Set(supposed.map(({ change }) => change)), (change): Candidate => [
      true,
      CHANGE_KEYS[change],
      changeSign(palette, change),
    ]),
    [
      shifts?.stores.some(({ before, after, site: at }) => at === null && after > before),
      MAP_KEYS.gains,
      signs.ring(site, `${site}59`),
    ],
    [
      shifts?.stores.some(({ before, after }) => after < before),
      MAP_KEYS.loses,
      signs.ring(strongLabel, 'none'),
    ],
  ]);
  return keys.length > 0 && <KeyList keys={keys} />;
}
