import type { GeoTIFF, GeoTIFFImage } from 'geotiff';
import type { Band } from '../types';

const IS_OVERVIEW = 1;
const IS_MASK = 4;
const ALPHA = [1, 2];
const FLOAT = 3;
/** GDAL writes a mask before or after the overviews, of which there are never many. */
const MOST_IMAGES = 64;

/** A band whose cells are 0 where the others have no data. */
export interface Mask {
  image: GeoTIFFImage;
  index: number;
}

/** The index of the band of transparency, or -1. */
function alphaOf(image: GeoTIFFImage): number {
  const extra = Array.from(image.fileDirectory.getValue('ExtraSamples') ?? []);
  const at = extra.findIndex((kind) => ALPHA.includes(kind));
  return at < 0 ? -1 : image.getSamplesPerPixel() - extra.length + at;
}

/** `beside` has what an .aux.xml says of each band, which overrules the file as it does in GDAL. */
export async function bandsOf(
  image: GeoTIFFImage,
  beside: Record<string, string>[],
): Promise<Band[]> {
  const shared = (await image.getGDALMetadata()) ?? {};
  const sharedUnit = Object.entries(shared).find(([key]) => /^units?$/i.test(key))?.[1];
  const isSingle = image.getBitsPerSample() === 32 && image.getSampleFormat() === FLOAT;
  const bands: Band[] = [];
  for (let index = 0; index < image.getSamplesPerPixel(); index++) {
    if (index === alphaOf(image)) continue;
    const stated = { ...(await image.getGDALMetadata(index)), ...beside[index] };
    const noData = Number(stated.NODATAVALUE ?? image.getGDALNoData() ?? NaN);
    bands.push({
      index,
      name: String(stated.DESCRIPTION ?? stated.long_name ?? ''),
      unit: String(stated.UNITTYPE ?? stated.units ?? sharedUnit ?? ''),
      // The value is written in full, and the cells may have only half its digits.
      noData: isSingle ? Math.fround(noData) : noData,
      scale: Number(stated.SCALE ?? 1),
      offset: Number(stated.OFFSET ?? 0),
    });
  }
  return bands;
}

export async function maskOf(tiff: GeoTIFF, image: GeoTIFFImage): Promise<Mask | null> {
  if (alphaOf(image) >= 0) return { image, index: alphaOf(image) };
  let last = image;
  for (let at = 1; at < MOST_IMAGES && last.fileDirectory.nextIFDByteOffset; at++) {
    last = await tiff.getImage(at);
    const kind = last.fileDirectory.getValue('NewSubfileType') ?? 0;
    if (kind & IS_MASK && !(kind & IS_OVERVIEW)) return { image: last, index: 0 };
  }
  return null;
}
