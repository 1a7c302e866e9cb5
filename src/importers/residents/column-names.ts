// What the name of a column of numbers says about it. Each pattern tests a name as `columnWords` gives it.
import { columnWords } from '../input';
import { IDENTIFIER } from '../tables/columns/identifier';
import { isPart, partsOf } from './parts';
import { isDensityUnit, unitIn } from './units';

/** A `measure`, such as income, may be an area's mean, its sum, or the count of those in a band. */
export type NamedAs = 'count' | 'mean' | 'measure' | 'no-fact' | null;

const CODE =
  /\b(ids?|fid|gid|uid|\w*code|cod|codigo|cd|key|\w*fips|\w*label|moe|margin|error)\b|^[bc] \d{5}( [a-i])? \d{3} (m|ma|ea)$/;
const MEAN =
  /\b(mean|median[ae]?|med|avg|ave|average|pct|pc|perc\w*|porc\w*|prozent|share|prop|proportion|frac|fraction|rate|ratio|per|por|pro|score|moyen(ne)?|taux|tasa|taxa|medi[oa]|promedio|durchschnitt\w*|gem|gemiddeld\w*|andel|доля|средн\w*)\b|^(pct|avg|mean|median|medinc|medhh|medage|percap)|pct\b|(anteil|quote|osuus|valjyys)\b|\bkeski|\w (index|idx)\b|средн|доля/;
const PLACE_OR_TIME =
  /^(geo|state|county|tract|blkgrp|block|bg|puma|zcta|cbsa|csa|boro|ward|district|region|zone|taz|sumlev|lsad|level|logrecno|kunta|ags|insee|ine|nro|no|nr|row|col|column|cell|grid|sex|gender|yr|ano|anio|annee|jahr|jaar|vuosi|date|month|unnamed|field|[xyz])( ?(fp|ce|no|nr|num|number))?( \d+)?$|^(ct|cb|bct|boro ct) \d+$/;
const SHAPE =
  /^(shape|st|geom\w*) |^(a?land|a?water|intpt\w+)( \d+)?$|\b(area|perim\w*|length|leng|acres|hectares|ha|sq ?(km|mi|m|ft)|km 2|m 2|fla?e?che|superficie|surface|oppervlakte|lat|latitude|lon|lng|longitude|easting|northing|[xy]? ?[ck]oord\w*|centroid|bbox|[xy] ?(min|max)|left|right|elevation|altitude)\b|^(top|bottom)$/;
const SUM = /\b(aggregate|agg|sum|count|cnt|ct|num|number|anzahl|aantal|nombre)\b|^n /;
const MEASURE =
  /\b(inc|incomes?|mhi|earnings|salary|wages?|price|rent|value|spend\w*|expend\w*|size|growth|change|renda|renta|ingresos?|revenus?|\w*einkommen|inkomen|kaufkraft|\w*tulot)\b|^age$|income|доход/;
const COUNT =
  /\b(total|tot|jobs?|employ\w+|workers|empleos|empregos|emplois|households?|hh|hhs|famil\w+|dwellings|homes|housing units|hogares|viviendas|domicilios|haushalte|menages|children|kids|adults|seniors|students|pupils|schools|cars|vehicles)\b/;

export function namedAs(label: string): NamedAs {
  const words = columnWords(label);
  const [part] = partsOf([label]);
  if (CODE.test(words) || PLACE_OR_TIME.test(words)) return 'no-fact';
  if (/^(row|col|column|cell|grid) (index|idx)$|\byear built\b/.test(words)) return 'no-fact';
  if (MEAN.test(words) || isDensityUnit(unitIn(label))) return 'mean';
  if (SHAPE.test(words) || (IDENTIFIER.test(words) && !part.ages)) return 'no-fact';
  if (SUM.test(words)) return 'count';
  if (MEASURE.test(words)) return /\btot(al)?\b/.test(words) ? null : 'measure';
  return COUNT.test(words) || isPart(part) ? 'count' : null;
}
