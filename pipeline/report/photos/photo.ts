import jpeg from 'jpeg-js';
import type { Engines } from '../engines.ts';
import { rasterOf } from '../logo.ts';
import type { Raster } from '../tree.ts';
import { AS_STORED, orientationOf } from './exif.ts';
import { scaledDown, upright, type Pixels } from './pixels.ts';
import { decodePng } from './png.ts';

/** In pixels: 300 dpi over half the text width for a photo, and over all of it for a drawing. */
export const LONGEST_SIDE = { photo: 1000, drawing: 2000 };
const JPEG_QUALITY = 85;
/** Decoding more would exhaust an office PC's memory. */
export const MOST_MEGAPIXELS = 65;
const MOST_MEGABYTES = 1536;

/** The encoder hands its bytes to `Buffer.from`, which a browser lacks. */
function encodeJpeg(pixels: Pixels): Uint8Array {
  const isLent = !('Buffer' in globalThis);
  if (isLent) Reflect.set(globalThis, 'Buffer', { from: (bytes: number[]) => Uint8Array.from(bytes) });
  try {
    return new Uint8Array(jpeg.encode(pixels, JPEG_QUALITY).data);
  } finally {
    if (isLent) Reflect.deleteProperty(globalThis, 'Buffer');
  }
}

function decoded(raster: Raster): Pixels | undefined {
  if (raster.width * raster.height > MOST_MEGAPIXELS * 1e6) return undefined;
  try {
    return raster.type === 'png'
      ? decodePng(raster.bytes, raster)
      : jpeg.decode(raster.bytes, { useTArray: true, maxMemoryUsageInMB: MOST_MEGABYTES });
  } catch {
    return undefined;
  }
}

/** A PNG or JPEG, upright and no larger than paper needs. Undefined if it cannot be read. */
export function readPhoto(bytes: Uint8Array, longestSide = LONGEST_SIDE.photo): Raster | undefined {
  const raster = rasterOf(bytes);
  const pixels = raster && decoded(raster);
  if (!raster || !pixels) return undefined;
  const smaller = scaledDown(pixels, longestSide);
  if (raster.type === 'png' && smaller === pixels) return raster;
  // A JPEG is always written anew, so that a report does not pass on where and with what it was taken.
  const turned = upright(smaller, raster.type === 'jpg' ? orientationOf(bytes) : AS_STORED);
  return { type: 'jpg', bytes: encodeJpeg(turned), width: turned.width, height: turned.height };
}

/** An SVG becomes a PNG, so that no script of its own gets into a report. One that links other files is not read. */
export async function readDrawing(bytes: Uint8Array, engines: Engines): Promise<Raster | undefined> {
  if (rasterOf(bytes)) return readPhoto(bytes, LONGEST_SIDE.drawing);
  const svg = new TextDecoder().decode(bytes);
  if (/<(?:\w+:)?(?:image|feImage)\b[^>]*href\s*=\s*["'](?!data:|#)/.test(svg)) return undefined;
  const natural = rasterOf(await engines.rasterise(svg, 1));
  return natural && rasterOf(await engines.rasterise(svg, LONGEST_SIDE.drawing / Math.max(natural.width, natural.height)));
}
