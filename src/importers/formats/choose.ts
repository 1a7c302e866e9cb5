import { excerptOf, wordKey } from '../input';
import { LayerError, type LayerNotice } from '../layers/messages';

const MOST_NAMED = 12;

/** The one that the user named, or else the first, with a notice if that was a choice. */
export function choose<Choice extends { name: string }>(
  file: string,
  likeliestFirst: Choice[],
  wanted: string | undefined,
): { chosen: Choice; notices: LayerNotice[] } {
  const names = likeliestFirst.map(({ name }) => name);
  if (wanted === undefined) {
    const [layer, ...rest] = names;
    const others = excerptOf(rest, MOST_NAMED);
    return {
      chosen: likeliestFirst[0],
      notices: rest.length > 0 ? [{ code: 'layer-guessed', file, layer, others }] : [],
    };
  }
  const chosen =
    likeliestFirst.find(({ name }) => name === wanted) ??
    likeliestFirst.find(({ name }) => wordKey(name) === wordKey(wanted));
  if (chosen) return { chosen, notices: [] };
  const layers = excerptOf(names, MOST_NAMED);
  throw new LayerError({ code: 'layer-missing', file, layer: wanted, layers });
}
