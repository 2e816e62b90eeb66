/** Four bytes to a pixel: red, green, blue and one that is not used. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

/** Each new pixel is the mean of those that it covers. */
export function scaledDown(source: Pixels, longestSide: number): Pixels {
  const factor = Math.max(source.width, source.height) / longestSide;
  if (factor <= 1) return source;
  const width = Math.max(1, Math.round(source.width / factor));
  const height = Math.max(1, Math.round(source.height / factor));
  const sums = new Uint32Array(4 * width * height);
  for (let y = 0; y < source.height; y++) {
    const row = Math.floor((y * height) / source.height) * width;
    for (let x = 0; x < source.width; x++) {
      const from = 4 * (y * source.width + x);
      const to = 4 * (row + Math.floor((x * width) / source.width));
      for (let colour = 0; colour < 3; colour++) sums[to + colour] += source.data[from + colour];
      sums[to + 3]++;
    }
  }
  const data = new Uint8Array(sums.length);
  for (let at = 0; at < sums.length; at++) data[at] = Math.round(sums[at] / sums[at | 3]);
  return { width, height, data };
}

/** `orientation` is EXIF's, from 1 to 8. From 5 on, rows and columns change places. */
export function upright(source: Pixels, orientation: number): Pixels {
  const isTransposed = orientation >= 5;
  const mirrorsX = [2, 3, 7, 8].includes(orientation);
  const mirrorsY = [3, 4, 6, 7].includes(orientation);
  const width = isTransposed ? source.height : source.width;
  const height = isTransposed ? source.width : source.height;
  const data = new Uint8Array(source.data.length);
  for (let y = 0; y < source.height; y++) {
    const v = mirrorsY ? source.height - 1 - y : y;
    for (let x = 0; x < source.width; x++) {
      const u = mirrorsX ? source.width - 1 - x : x;
      const from = 4 * (y * source.width + x);
      const to = 4 * (isTransposed ? u * width + v : v * width + u);
      for (let colour = 0; colour < 3; colour++) data[to + colour] = source.data[from + colour];
    }
  }
  return { width, height, data };
}
