import { isAddressName } from './addresses';
import type { Meaning, TableRole } from '../types';

/** For each meaning, the `columnKey`s that have it, the likeliest first. */
type Names = Partial<Record<Meaning, string>>;

const POSITION: Names = {
  lat: 'lat latitude latitud breite breitengrad latitudine широта 纬度 緯度 stoplat decimallatitude geolat gpslat gpslatitude latdd locationlat locationlatitude placelat placelatitude venuelat venuelatitude storelat storelatitude',
  lon: 'lon lng long longitude longitud lange langengrad longitudine долгота 经度 経度 stoplon decimallongitude geolon geolng gpslon gpslongitude londd longdd locationlng locationlon locationlongitude placelon placelongitude venuelon venuelongitude storelon storelongitude',
  x: 'x easting xcoord xcoordinate coordx pointx',
  y: 'y northing ycoord ycoordinate coordy pointy',
};
const ON_ROADS: Names = { node: 'node nodeid vertex', edge: 'edge edgeid', offset: 'offset' };
const PLACE_ID =
  'placeid venueid poiid storeid shopid branchid locationid businessid siteid spotid locid';
const PLACE_NAME =
  'placename venuename poiname storename shopname branchname locationname businessname';
const NAME = `name ${PLACE_NAME} nombre nom nome naam название title label stopname`;
const CATEGORY =
  'category venuecategory venuecategoryname categoryname placecategory categoria categorie kategorie категория';
const USER = [
  'user userid uid customer customerid custid customerno customernumber member memberid memberno',
  'membernumber client clientid loyaltyid loyaltycard loyaltynumber loyaltyno card cardid cardno',
  'cardnumber person personid visitor visitorid guest guestid consumer consumerid account accountid',
  'usuario cliente idcliente kunde kundennummer клиент username email customeremail',
].join(' ');
const AREA_NAME = `${NAME} district neighbourhood neighborhood zone`;
const RENT =
  'rent monthlyrent rentpermonth annualrent askingrent rentperm2 alquiler miete loyer аренда price cost';

/** These may hold a place's name, and as well its size, its number or its part of the town. */
export const STAND_IN_NAMES: Partial<Record<TableRole, string[]>> = {
  places:
    'place venue store area neighbourhood neighborhood district postcode postalcode zip zipcode'.split(
      ' ',
    ),
  shortlist: ['premises'],
};

export const COLUMN_NAMES: Record<TableRole, Names> = {
  places: {
    ...POSITION,
    id: `id ${PLACE_ID} osmid stopid uuid code codigo`,
    name: `${NAME} ${STAND_IN_NAMES.places!.join(' ')}`,
    category: `${CATEGORY} type kind tipo amenity shop fclass class`,
    brand: 'brand chain marca marke',
    ...ON_ROADS,
    count:
      'count influence weight customers customercount clients clientes visits visitors orders population households residents members',
  },
  residents: { ...POSITION, ...ON_ROADS, count: 'population residents people' },
  checkins: {
    ...POSITION,
    user: USER,
    place: `place ${PLACE_ID} venue poi store shop branch location outlet site restaurant tienda sucursal filiale ${PLACE_NAME}`,
    // A bare "name" may be the customer's, which must not become the name of a place.
    name: PLACE_NAME,
    category: `${CATEGORY} topcategory`,
    time: 'time timestamp datetime localtime checkintime utctime utctimestamp visitedat createdat transactiontime hora uhrzeit время',
    date: 'date visitdate checkindate transactiondate purchasedate orderdate invoicedate fecha datum дата',
    hour: 'hour localhour hourofday',
    weekend: 'weekend isweekend',
    'utc-offset': 'utcoffset timezoneoffset tzoffset',
  },
  profiles: { user: USER.replace('username', 'id username') },
  shortlist: {
    ...POSITION,
    id: 'id ref reference',
    name: `${NAME} premises`,
    rent: RENT,
  },
  areas: { name: AREA_NAME },
  zones: { name: AREA_NAME, rent: RENT, use: 'use landuse zoning usage uso nutzung type' },
};

const CUSTOMER = '(customer|cust|cliente?|member(ship)?|loyalty|rewards?|kunden?|socio|user|guest)';
const SHOP = '(store|shop|branch|outlet|tienda|sucursal|filiale?|magasin)';
const NUMBER = '(id|no?|nr|num|number|nummer|numero|code|cod|codigo|ref|card|karte|carte|tarjeta)';
const PEOPLE = '(customers|clients|clientes|kunden|visitors|members|households|hogares|residents)';
const numberOf = (thing: string): RegExp =>
  new RegExp(`^(${thing}{1,2}${NUMBER}{1,2}|${NUMBER}{1,2}(de|del|du)?${thing})$`);

/** Compound names, such as "Loyalty Card No.". They are tried after the lists above. */
export const COLUMN_PATTERNS: Partial<Record<TableRole, Partial<Record<Meaning, RegExp>>>> = {
  places: {
    id: numberOf(SHOP),
    count: new RegExp(
      `^((numberof|noof|num|total|daily|weekly|monthly)${PEOPLE}|${PEOPLE}(per|a|al|por|pro)(day|week|month|year|dia|semana|mes|ano|tag|woche|monat|jahr))$`,
    ),
  },
  checkins: { user: numberOf(CUSTOMER), place: numberOf(SHOP) },
  profiles: { user: numberOf(CUSTOMER) },
};

const KNOWN = new Set(
  Object.values(COLUMN_NAMES).flatMap((names) => Object.values(names).join(' ').split(' ')),
);
for (const key of ['wkt', 'geometry', 'coordinates', 'latlon', 'age', 'gender', 'sales', 'owner'])
  KNOWN.add(key);

export const isKnownName = (key: string): boolean => KNOWN.has(key) || isAddressName(key);
