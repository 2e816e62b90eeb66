import { fromCharCodes, viewOf } from '../core/bytes.ts';

/** The format of a TrueType character map that lists ranges of all Unicode. */
const RANGES_FORMAT = 12;

function indices(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** The first and last code point of each range that a TrueType font has letters for. */
export function rangesIn(font: Uint8Array): [number, number][] {
  const view = viewOf(font);
  const entry = indices(view.getUint16(4))
    .map((index) => 12 + 16 * index)
    .find((at) => fromCharCodes(font.subarray(at, at + 4)) === 'cmap');
  if (entry === undefined) return [];
  const maps = view.getUint32(entry + 8);
  const map = indices(view.getUint16(maps + 2))
    .map((index) => maps + view.getUint32(maps + 8 + 8 * index))
    .find((at) => view.getUint16(at) === RANGES_FORMAT);
  if (map === undefined) return [];
  return indices(view.getUint32(map + 12)).map((index) => [
    view.getUint32(map + 16 + 12 * index),
    view.getUint32(map + 20 + 12 * index),
  ]);
}
