import { caseless } from '../text/fold';

/** Words in a category's name that put it in a family. The first family that matches wins. */
const WORDS = {
  transport: 'bus stop,tram stop,station$,terminal,taxi,car park,parking,subway,airport',
  motoring: 'petrol,gas station,fuel,car,cars,auto,automotive,tyre,tire,motorcycle,driving school',
  education: 'school,kindergarten,university,college,library,nursery',
  civic:
    'government,police,embassy,worship,church,mosque,synagogue,temple,community,social,post office,court,park,plaza,office$,geographic feature',
  health:
    'pharmacy,drugstore,clinic,doctor,dentist,hospital,optician,vet,medical,hearing,herbalist',
  money: 'bank,cash machine,atm,currency,money,payment,insurance,estate,travel agency,lottery',
  nightlife: 'bar,pub,nightclub,casino,bookmaker,lounge',
  eating: 'restaurant,café,cafe,coffee,fast food,ice cream,pizza,burger,diner,sandwich,joint',
  groceries:
    'supermarket,convenience,grocery,kiosk,bakery,butcher,greengrocer,fishmonger,delicatessen,deli,sweet,liquor,market,tobacco,tea,cheese,food,beverages,bottled gas',
  lodging: 'hotel,hostel,motel',
  culture:
    'museum,theatre,theater,cinema,attraction,arts centre,artwork,gallery,art,antiques,gift,studio',
  sport: 'gym,fitness,sports centre,stadium,bowling,sauna,martial arts,yoga',
  fashion:
    'clothes,clothing,shoe,jeweller,jewelry,perfumery,cosmetics,boutique,bag,leather,fashion,mall,department store,sports shop,toy',
  services: 'hairdresser,salon,barber,beauty,massage,tattoo,laundry,tailor,locksmith,copy,spa',
  home: 'hardware,furniture,builders,paint,houseware,interior,kitchen,garden,carpet,fabric,lighting,bed,florist,pet',
  electronics: 'electronics,computer,phone,photo,video,music',
};

export type Family = keyof typeof WORDS | 'other';
export const FAMILIES = [...Object.keys(WORDS), 'other'] as Family[];

/** Their words would put these in the wrong family. */
const EXCEPTIONS: Record<string, Family> = {
  'petrol station': 'motoring',
  'gas station': 'motoring',
  'police station': 'civic',
  'insurance office': 'money',
  "doctor's office": 'health',
  'martial arts school': 'sport',
};

const PATTERNS = Object.entries(WORDS).map(
  ([family, words]) =>
    [
      family as Family,
      new RegExp(`(^|\\P{L})(${words.replaceAll(',', '|')})(\\P{L}|$)`, 'u'),
    ] as const,
);

/** Trades of one family tend to stand in like places, so what is known of one helps with the others. */
export function familyOf(category: string): Family {
  const name = caseless(category);
  if (Object.hasOwn(EXCEPTIONS, name)) return EXCEPTIONS[name];
  return PATTERNS.find(([, pattern]) => pattern.test(name))?.[0] ?? 'other';
}

const NOT_IN_BUSINESS: Family[] = ['transport', 'education', 'civic'];

/** Whether places of this category chose their premises to find customers. */
export const isBusiness = (category: string): boolean =>
  category !== '' && !NOT_IN_BUSINESS.includes(familyOf(category));

const NO_SHOP_DOOR =
  /^(cash machine|atm|attraction|artwork|museum|stadium|sports centre|hospital|hostel|car wash|studio)$/;

/** Whether such a place is a sign of a shopping street. A machine, a sight or a sports ground is none. */
export const hasShopDoor = (category: string): boolean =>
  isBusiness(category) && !NO_SHOP_DOOR.test(caseless(category));

const ONLY_PASSED =
  /\b(stop|taxi|car park|parking|cash machine|atm|artwork|home|residential|geographic feature)\b/;

/** Shops, offices, schools, stations and sights. A place of no known category is taken for one. */
export const isVisitedByDay = (category: string): boolean =>
  familyOf(category) === 'home' || !ONLY_PASSED.test(caseless(category));
