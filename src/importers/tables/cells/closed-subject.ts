// Tells the status of a place from that of its inspection, its kitchen or its drive-through.

/** The words of a status or a closure, which may be run together with others. */
const STEMS =
  /status|statu[ts]|stato|estado|etat|situac(ao|ion)|permanent\w*|definiti\w*|dauerhaft|clos(ed|ure|ing|e)|disused|cerrad[oa]|cierre|geschlossen|ferme(ture|e)?|fecha(do|mento)?|chius(o|ura)|gesloten|shut(down)?|ceased?|cess?(ation|azione|e)|dissol\w*|defunct|clausura|ba(j|ix)a|schliessung|stilllegung|aufgabe|encerr\w*|sluiting|opheffing|zamkni\w*|dat(um|e|a)|time(stamp)?|year|jahr/g;

/** Words for a whole business, and those that change nothing. */
const OWN = new RegExp(
  `^(${`is has was of on at in the for good out down de del da do di du la le en el l d dt ts utc yr
  month day ano annee anno mes flag ind code cod cd name nome desc description text label value type tipo
  bucket current actual atual latest final effective official estimated record end ended eind fin fim
  open opening active activ(ity|idad|ite) atividade attivita operat(ing|ions?|ional) operativo trading
  business biz company entity firm organi[sz]ation org location loc site place poi venue premises
  facility establishment store shop outlet branch unit restaurant pharmacy school station market hotel
  fsq google osm overture properties attributes administrati(f|ve|vo) etablissement unite legale
  entreprise magasin commerce cadastral registral empresa estab(lecimiento|elecimento) negocio local
  tienda comercio loja impresa negozio betriebs? filiale? firmen unternehmens? standort geschafts?
  bedrijfs? vestigings? winkel`
    .split(/\s+/)
    .join('|')}|s|\\d+)*$`,
);

/** A Shapefile cuts a name to ten letters: `operating_`, `business_s`, `closed_dat`. */
export function uncut(words: string): string {
  if (/^operati(ng|ona)$/.test(words)) return 'operating status';
  if (words.length !== 10) return words;
  return words
    .replace(/ s(t(a(tu?)?)?)?$/, ' status')
    .replace(/ d(at?)?$/, ' date')
    .replace(/^date close$/, 'date closed')
    .replace(/^etat ?admini?$/, 'etat administratif');
}

/** Whether a column's words name nothing but the place itself. Those in other scripts are not taken apart. */
export const isAboutPlace = (words: string): boolean =>
  words.split(' ').every((word) => /[^a-z\d]/.test(word) || OWN.test(word.replace(STEMS, '')));
