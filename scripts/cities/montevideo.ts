import type { Place } from '../../src/engine/city/types';
import type { Box } from '../../src/engine/network/types';
import { idsIn, ofBrand, ofCategory, type Recipe, withinReachOf } from './recipe';

/** From the Centro to Pocitos and Buceo. */
const INNER_CITY: Box = [-56.196, -34.93, -56.13, -34.892];
const POCITOS: Box = [-56.17, -34.93, -56.135, -34.9];
const CORDON: Box = [-56.2, -34.916, -56.162, -34.893];

const MCDONALDS_AT_TRES_CRUCES = 'n4905026371';
const BURGER_KING_ON_18_DE_JULIO = 'w455177576';

/** Secondary schools and faculties: those whose students buy their own lunch. */
const hasStudents = (place: Place): boolean =>
  place.category === 'University' ||
  (place.category === 'School' && /liceo|colegio/i.test(place.name));

export const montevideo: Recipe = {
  id: 'montevideo',
  name: 'Montevideo',
  tiles: 'osm-qa-montevideo',
  view: [-56.215, -34.935, -56.125, -34.885],
  chains: {
    "McDonald's": /^mc ?donald/i,
    'Burger King': /^burger king/i,
    Subway: /^subway$/i,
    'La Pasiva': /^la pasiva/i,
    'Don Peperone': /^don peperone/i,
    Grido: /^grido/i,
    'La Cigale': /^la cigale/i,
    'Ta-Ta': /^ta-?ta$/i,
    Disco: /^disco( natural)?$/i,
    Devoto: /^devoto/i,
    'Tienda Inglesa': /^tienda inglesa/i,
    'Multi Ahorro': /^multi ?ahorro/i,
    'Macro Mercado': /^macro ?mercado/i,
    Kinko: /^kinko/i,
    'El Clon': /^el clon/i,
    Kroser: /^kroser/i,
    Divino: /^divino$/i,
    Farmashop: /^farmashop/i,
    Pigalle: /^(farmacia )?pigalle/i,
    Abitab: /^abitab/i,
    Redpagos: /^red ?pagos/i,
    Santander: /^(banco )?santander/i,
    Scotiabank: /^scotiabank/i,
    Itaú: /^(banco )?ita[uú]$/i,
    HSBC: /^hsbc/i,
    'Banco República': /^(banco república|brou)/i,
    Movistar: /^movistar/i,
    Claro: /^claro$/i,
  },
  sea: {
    // The Río de la Plata is mapped as a river, whose outline is not in the tiles. The ways of its
    // bank are, each with a note that asks mappers not to tag it as coastline.
    isShore: (tags) => tags.note?.startsWith("Please don't tag as coastline") ?? false,
    frame: [-56.7, -35.25, -55.65, -34.4],
  },
  trade: 'Café',
  examples: (places, busiest) => [
    {
      name: 'A burger restaurant',
      description: 'Near schools, cinemas and malls, and away from the burger chains.',
      positive: [
        ...idsIn(places, INNER_CITY, hasStudents),
        ...idsIn(places, INNER_CITY, ofCategory('Cinema', 'Shopping mall')),
      ],
      negative: idsIn(places, INNER_CITY, ofBrand("McDonald's", 'Burger King')),
      reference: [MCDONALDS_AT_TRES_CRUCES, BURGER_KING_ON_18_DE_JULIO],
      top: 3,
    },
    {
      name: 'A neighbourhood bakery',
      description:
        'In Pocitos, near schools and food shops, and away from other bakeries. Only places within a 600 m walk count.',
      positive: idsIn(
        places,
        POCITOS,
        ofCategory('School', 'Kindergarten', 'Butcher', 'Greengrocer', 'Supermarket'),
      ),
      negative: idsIn(places, withinReachOf(POCITOS), ofCategory('Bakery')),
      reference: busiest(idsIn(places, POCITOS, ofCategory('Bakery'))),
      reach: 600,
      top: 3,
    },
    {
      name: 'A wine shop',
      description:
        'Near theatres, hotels and bars, and away from the supermarket chains. It must be at least 300 m from every school, and within 150 m of a bus stop.',
      positive: idsIn(places, CORDON, ofCategory('Theatre', 'Hotel', 'Bar')),
      negative: idsIn(places, CORDON, ofBrand('Ta-Ta', 'Disco', 'Devoto', 'Tienda Inglesa')),
      reference: busiest(idsIn(places, CORDON, ofCategory('Bar'))),
      rules: {
        distances: [
          { kind: 'away', category: 'School', distance: 300 },
          { kind: 'within', category: 'Bus stop', distance: 150 },
        ],
      },
      top: 3,
    },
  ],
};
