import type { Box } from '../../src/engine/network/types';
import { idsIn, ofCategory, type Recipe, withinReachOf } from './recipe';

const CENTRE: Box = [71.38, 51.1, 71.5, 51.19];
const LEFT_BANK: Box = [71.395, 51.11, 71.45, 51.145];
const OLD_TOWN: Box = [71.4, 51.15, 71.46, 51.18];

export const astana: Recipe = {
  id: 'astana',
  name: 'Astana',
  tiles: 'osm-qa-astana',
  view: CENTRE,
  chains: {
    KFC: /^(kfc|кфс)/i,
    'Burger King': /^(burger king|бургер кинг)/i,
    "McDonald's": /^(mc ?donald|макдонал)/i,
    Rafe: /^rafe$/i,
    Small: /^small$/i,
    Рамстор: /^рамстор/i,
    Sulpak: /^sulpak/i,
    Технодом: /^технодом/i,
    'Белый ветер': /^белый ветер/i,
    Гиппократ: /^гиппократ/i,
    'Народный банк': /^(народный|халык) банк/i,
    КазМунайГаз: /^казмунайгаз/i,
    Газпромнефть: /^газпромнефть/i,
  },
  examples: (places, busiest) => [
    {
      name: 'A coffee shop',
      description: 'On the left bank, near offices, banks and malls, and away from other cafés.',
      positive: idsIn(
        places,
        LEFT_BANK,
        ofCategory('Government office', 'Bank', 'Shopping mall', 'Hotel'),
      ),
      negative: idsIn(places, withinReachOf(LEFT_BANK), ofCategory('Café')),
      reference: busiest(idsIn(places, LEFT_BANK, ofCategory('Café'))),
      reach: 800,
      top: 3,
    },
    {
      name: 'A pharmacy',
      description:
        'In the old town, near clinics and large shops, and away from other pharmacies. Only places within 800 m count.',
      positive: idsIn(
        places,
        OLD_TOWN,
        ofCategory('Clinic', 'Hospital', 'Dentist', 'Supermarket', 'Shopping mall'),
      ),
      negative: idsIn(places, withinReachOf(OLD_TOWN), ofCategory('Pharmacy')),
      reference: busiest(idsIn(places, OLD_TOWN, ofCategory('Pharmacy'))),
      reach: 800,
      top: 3,
    },
  ],
};
