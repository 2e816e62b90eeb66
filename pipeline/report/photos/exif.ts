import { fromCharCodes, viewOf } from '../../core/bytes.ts';

const APP1 = 0xe1;
const ORIENTATION_TAG = 0x112;
const ENTRY_BYTES = 12;
export const AS_STORED = 1;

function orientationInTiff(tiff: DataView): number {
  const isLittleEndian = tiff.getUint8(0) === 0x49;
  const directory = tiff.getUint32(4, isLittleEndian);
  for (let entry = 0; entry < tiff.getUint16(directory, isLittleEndian); entry++) {
    const at = directory + 2 + entry * ENTRY_BYTES;
    if (tiff.getUint16(at, isLittleEndian) === ORIENTATION_TAG) return tiff.getUint16(at + 8, isLittleEndian);
  }
  return AS_STORED;
}

/** From 1 to 8. A JPEG whose EXIF is missing or damaged stays as it is stored, as in any viewer. */
export function orientationOf(jpeg: Uint8Array): number {
  try {
    for (let at = 2; jpeg[at] === 0xff; at += 2 + viewOf(jpeg).getUint16(at + 2)) {
      if (jpeg[at + 1] !== APP1 || fromCharCodes(jpeg.subarray(at + 4, at + 8)) !== 'Exif') continue;
      const orientation = orientationInTiff(viewOf(jpeg.subarray(at + 10)));
      return orientation >= 1 && orientation <= 8 ? orientation : AS_STORED;
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return AS_STORED;
}
