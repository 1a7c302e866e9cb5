// The words of addresses, folded and in Latin letters. "street:st" is a word and its short forms.

const entries = (list: string): string[][] => list.split(/\s+/).map((entry) => entry.split(/[:,]/));
export const setOf = (list: string): Set<string> => new Set(list.split(/\s+/));

/** From each spelling to the words that it may stand for. */
function meanings(list: string): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const spellings of entries(list)) {
    for (const each of spellings) found.set(each, [...(found.get(each) ?? []), spellings[0]]);
  }
  return found;
}

const ENGLISH = `street:st,str,streets,sts road:rd lane:ln drive:dr court:ct square:sq terrace:ter,terr,tce way:wy
  highway:hwy parkway:pkwy,pky crescent:cres circle:cir close:cl alley:aly trail:trl gardens:gdns
  turnpike:tpke expressway:expy`;
const ENGLISH_OR_FRENCH = 'avenue:av,ave,avn boulevard:blvd,bd,boul,bvd place:pl';
const FRENCH = `rue:r chemin:ch,chem impasse:imp quai route:rte allee:all cours:crs passage:pass`;
const SOUTHERN = `calle:c,cl,cll,calles,carrer avenida:av,avd,avda,ave,avinguda bulevar:bv,bvar,br,blvr,blvd,boulevard
  paseo:po,pso,ps,passeig plaza:pl,pza,plza,pz,placa camino:cno,cmno,cam carretera:ctra,crta,carr
  pasaje:pje,psje,pj rambla:rbla travesia:trav,trva ronda:rda glorieta:gta callejon:cjon carrera:cra,kr
  urbanizacion:urb rua:r travessa:tv,trav praca:pc,pca,pr alameda:al estrada:est,estr rodovia:rod
  largo:lg,lgo beco via:v viale:vle piazza:pza,pzza corso:cso ulica:ul aleja:al`;
const RUSSIAN = `ulitsa:ul,koshesi prospekt:pr,prosp,prt,prkt,dangyly pereulok:per proezd:pr,prd
  bulvar:bul,br,blv ploshchad:pl shosse:sh naberezhnaya:nab tupik:tup mikroraion:mkr,mkrn,mikr`;
const TURKISH = 'caddesi:cad,cd,cadde sokak:sok,sk,sokagi bulvari:bulv,blv';
/** These also end a name that is one word: Hauptstraße, Annankatu. */
const JOINED = `strasse:str gasse weg platz:pl allee damm ufer katu tie kuja polku gatan vagen gade
  vej veien straat laan plein gracht`;

export const LEADING_TYPES = meanings(`${ENGLISH_OR_FRENCH} ${FRENCH} ${SOUTHERN} ${RUSSIAN}`);
export const TRAILING_TYPES = meanings(
  `${ENGLISH} ${ENGLISH_OR_FRENCH} plaza:plz ${RUSSIAN} ${TURKISH} ${JOINED}`,
);
export const JOINED_TYPES = meanings(JOINED);
export const PLAIN_TYPES = setOf('street calle rua rue via ulitsa ulica strasse');
export const ENGLISH_TYPES = meanings(`${ENGLISH} ${ENGLISH_OR_FRENCH}`);
/** Where streets are called by these, the number comes before the name. */
export const NUMBER_FIRST_TYPES = meanings(
  `${ENGLISH} ${ENGLISH_OR_FRENCH} rue chemin impasse quai`,
);

const TITLE_LIST = `general:gral,gen,generala doctor:dr,dra,doctora,doutor,doktor,docteur
  ingeniero:ing,engenheiro,eng arquitecto:arq profesor:prof,professor,profesora,professora
  presidente:pte,pres,pdte,president coronel:cnel,cel,colonel,col capitan:cap,capitao,captain,capt
  teniente:tte,tenente,ten comandante:cte,cmte almirante:alm,alte mariscal:mcal,marechal,mal
  sargento:sgto brigadier:brig maestro:mtro,maestra,mtra monsenor:mons licenciado:lic senador:sen
  gobernador:gob,governador,gov desembargador:des don:dom,dona,dna padre:pe alcalde obispo
  akademika:ak,akad imeni:im khana:khan batyra:batyr bi akyna`;
const OTHER_WORDS = `saint:st,sankt sainte:ste santa:sta santo:sto mount:mt fort:ft junior:jr
  francisco:fco hermanos:hnos nuestra:ntra,nossa senora:sra,senhora faubourg:fbg northeast:ne
  northwest:nw southeast:se southwest:sw 1:first 2:second 3:third 4:fourth 5:fifth 6:sixth
  7:seventh 8:eighth 9:ninth 10:tenth 11:eleventh 12:twelfth`;

/** The words within a name. */
export const FULL_WORDS = meanings(`${TITLE_LIST} ${OTHER_WORDS}`);
export const TITLES = new Set(entries(TITLE_LIST).map(([title]) => title));
export const ARTICLES = setOf('de del la las el los y da do das dos du des le les di of the and');
export const COMPASS = meanings('north:n south:s east:e west:w');
export const DIRECTIONS = setOf(
  'n s e w ne nw se sw north south east west northeast northwest southeast southwest',
);
/** Words that tell a street from its namesake, so that a name is not the same without them. */
export const QUALIFIERS = setOf(
  `north south east west northeast northwest southeast southwest old new upper lower little great
  norte sur sul este oeste viejo vieja nuevo nueva alto alta bajo baja prolongacion continuacion
  trasera transversal lateral alte neue obere untere kleine grosse iso pieni vanha etelainen
  pohjoinen itainen lantinen malaya bolshaya novaya staraya verkhnyaya nizhnyaya`,
);

/** These end the name of a Turkish quarter, which the street follows without a comma. */
export const QUARTER_WORDS = setOf('mahallesi mahalle mah mh');

/** Before a house number: "nº 14", "дом 5". */
export const NUMBER_MARKS = setOf('# n no nro nr num numero number d dom');
/** After a number, these are part of it: "12 bis". */
export const NUMBER_WORDS = setOf('bis ter quater');
/** So are these, with a number of their own: "12 корпус 1". */
export const BLOCK_WORDS = meanings('k:korpus,korp,kor s:stroenie,str');
