import { unzlibSync } from 'fflate';
import { concatenate, fromCharCodes, viewOf } from '../../core/bytes.ts';
import type { Pixels } from './pixels.ts';

/** By colour type: grey, RGB, palette, grey with alpha, RGB with alpha. */
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const PALETTE = 3;
/** The first column and row of each pass of an interlaced picture, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

function chunksOf(bytes: Uint8Array, name: string): Uint8Array {
  const found: Uint8Array[] = [];
  for (let at = 8; at < bytes.length;) {
    const end = at + 8 + viewOf(bytes).getUint32(at);
    const own = fromCharCodes(bytes.subarray(at + 4, at + 8));
    if (own === 'IEND') return concatenate(found);
    if (own === name) found.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  throw new Error('The PNG is cut short');
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

function unfilter(filter: number, line: Uint8Array, previous: Uint8Array, step: number): void {
  if (!(filter <= 4) || line.length < previous.length) throw new Error('The PNG is damaged');
  for (let at = 0; at < line.length; at++) {
    const left = at < step ? 0 : line[at - step];
    if (filter === 1) line[at] += left;
    else if (filter === 2) line[at] += previous[at];
    else if (filter === 3) line[at] += (left + previous[at]) >> 1;
    else if (filter === 4) line[at] += paeth(left, previous[at], at < step ? 0 : previous[at - step]);
  }
}

/** Of 16 bits, the upper 8. */
function sampleAt(line: Uint8Array, index: number, depth: number): number {
  const bit = index * depth;
  return depth >= 8 ? line[bit >> 3] : (line[bit >> 3] >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
}

/** Gives a line's pixel in one colour, as it looks on white paper. */
function colourReader(bytes: Uint8Array, type: number, depth: number): (line: Uint8Array, x: number, colour: number) => number {
  const channels = CHANNELS[type];
  const palette = chunksOf(bytes, 'PLTE');
  const opacities = chunksOf(bytes, 'tRNS');
  const gain = 255 / (2 ** Math.min(depth, 8) - 1);
  return (line, x, colour) => {
    const sample = sampleAt(line, x * channels + (channels >= 3 ? colour : 0), depth);
    const value = type === PALETTE ? palette[3 * sample + colour] : sample * gain;
    const alpha = channels % 2 === 0 ? sampleAt(line, (x + 1) * channels - 1, depth) : 255;
    return 255 - ((255 - value) * (type === PALETTE ? (opacities[sample] ?? 255) : alpha)) / 255;
  };
}

/** Throws if the picture is damaged. */
export function decodePng(bytes: Uint8Array, { width, height }: Pick<Pixels, 'width' | 'height'>): Pixels {
  const [depth, type, , , interlaced] = bytes.subarray(24, 29);
  const bits = CHANNELS[type] * depth;
  if (!bits) throw new Error('The PNG is damaged');
  const colourAt = colourReader(bytes, type, depth);
  const stream = unzlibSync(chunksOf(bytes, 'IDAT'));
  const data = new Uint8Array(4 * width * height);
  let at = 0;
  for (const [left, top, across, down] of interlaced ? ADAM7 : [[0, 0, 1, 1]]) {
    const count = Math.ceil((width - left) / across);
    let previous: Uint8Array = new Uint8Array(Math.ceil((count * bits) / 8));
    for (let y = top; y < height && count > 0; y += down) {
      const line = stream.subarray(at + 1, at + 1 + previous.length);
      unfilter(stream[at], line, previous, Math.ceil(bits / 8));
      for (let x = 0; x < count; x++)
        for (let colour = 0; colour < 3; colour++) data[4 * (y * width + left + x * across) + colour] = colourAt(line, x, colour);
      at += 1 + line.length;
      previous = line;
    }
  }
  return { width, height, data };
}
