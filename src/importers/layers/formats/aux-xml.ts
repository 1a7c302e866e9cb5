// GDAL keeps what it could not write into a raster in a file beside it, which ends in .aux.xml.
import { Parser } from 'saxen';
import { type InputFile, readTextHead } from '../../input';

const MOST_CHARACTERS = 5_000_000;

/** For each band, the text of its elements, such as NoDataValue, by their names in capitals. */
export async function readAuxXml(file: InputFile): Promise<Record<string, string>[]> {
  const bands: Record<string, string>[] = [];
  let [band, element]: [Record<string, string> | undefined, string] = [undefined, ''];
  const parser = new Parser();
  parser.on('openTag', (name, getAttributes) => {
    element = name.toUpperCase();
    if (name === 'PAMRasterBand') band = bands[Number((getAttributes() || {}).band) - 1] = {};
  });
  parser.on('closeTag', (name) => {
    element = '';
    if (name === 'PAMRasterBand') band = undefined;
  });
  parser.on('text', (text, decode) => {
    if (band && element) band[element] = decode(text).trim();
  });
  parser.write(await readTextHead(file, MOST_CHARACTERS, {}));
  parser.end();
  return bands;
}
