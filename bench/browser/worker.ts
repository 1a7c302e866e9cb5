import { decodeCity } from '../../src/engine/city/format';
import { reachRows, tradeRows } from '../search/reach';
import { measureTargets } from '../search/targets';

addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
  const city = decodeCity(new Uint8Array(data));
  postMessage([
    ...measureTargets('Montevideo', city),
    ...reachRows('Montevideo', city),
    ...tradeRows(city),
  ]);
});
