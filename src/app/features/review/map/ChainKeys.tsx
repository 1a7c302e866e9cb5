import type { ReactNode } from 'react';
import { CLOSURES, MAP_KEYS, WHAT_IF } from '../../../../words/review';
import { KeyList } from '../../../shared/findings/legend/KeyList';
import { type Candidate, keysAmong } from '../../../shared/findings/legend/keys';
import * as signs from '../../../shared/findings/legend/signs';
import { useMap } from '../../../shared/map/context';
import { useDrawn } from './useDrawn';

const DISC = 'M1 8a7 7 0 1 0 14 0a7 7 0 1 0-14 0';
const CROSS = 'M5.5 5.5l5 5m0-5l-5 5';
const GLYPHS = {
  closed: CROSS,
  moved: 'M4.5 8h7m-2.5-2.5l2.5 2.5-2.5 2.5',
  resized: 'M5.5 5.5h5v5h-5Z',
  opened: 'M8 5v6M5 8h6',
};

const disc = (look: Omit<signs.Shape, 'd'>, d: string, stroke: string): signs.Sign => ({
  width: 16,
  shapes: [
    { d: DISC, ...look },
    { d, stroke, width: 1.5 },
  ],
});

export default function ChainKeys(): ReactNode {
  const { mine, negative, site, strongLabel, outline, territory, gained } = useMap().palette;
  const { review, store, supposed, closing, shifts } = useDrawn();
  const has = (ours: boolean): unknown => review?.stores.some((each) => each.ours === ours);
  const shares = store && !review?.whatIf;
  const keys = keysAmong([
    [
      !store && has(true),
      MAP_KEYS.stronghold.ours,
      signs.area({ fill: `${mine}3d`, stroke: mine }),
    ],
    [
      !store && has(false),
      MAP_KEYS.stronghold.rival,
      signs.area({ fill: `${negative}17`, stroke: negative }),
    ],
    [store, MAP_KEYS.area, signs.line(territory, 4)],
    [store, MAP_KEYS.customers, signs.dot(gained)],
    [shares && has(true), MAP_KEYS.shares.ours, signs.line(mine, 3)],
    [shares && has(false), MAP_KEYS.shares.rival, signs.line(negative, 3)],
    [closing[0], CLOSURES.mark, disc({ fill: strongLabel }, CROSS, outline)],
    ...Object.entries(GLYPHS).map(([change, glyph]): Candidate => {
      const first = supposed.find((each) => each.change === change);
      const stroke = first?.ours ? mine : negative;
      return [
        first,
        first ? WHAT_IF.marks[first.change] : '',
        disc({ stroke, dash: [2, 2.4] }, glyph, stroke),
      ];
    }),
    [shifts, MAP_KEYS.gains, signs.ring(site, `${site}59`)],
    [shifts, MAP_KEYS.loses, signs.ring(strongLabel, 'none')],
  ]);
  return keys.length > 0 && <KeyList keys={keys} />;
}
