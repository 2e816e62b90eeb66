import { InputError } from '../core/notice.ts';
import type { Logo } from './tree.ts';

/** A JPEG gives its size in the first start-of-frame segment. */
function jpegSize(data: Buffer): { width: number; height: number } | undefined {
  for (let at = 2; at + 9 < data.length && data[at] === 0xff; at += 2 + data.readUInt16BE(at + 2)) {
    if (data[at + 1] >= 0xc0 && data[at + 1] <= 0xc3)
      return { height: data.readUInt16BE(at + 5), width: data.readUInt16BE(at + 7) };
  }
  return undefined;
}

/** PNG or JPEG only: every format can embed them, and unlike SVG they carry no script. */
export function readLogo(bytes: Uint8Array, file: string): Logo {
  const data = Buffer.from(bytes);
  const isPng = data.length > 24 && data.toString('latin1', 1, 4) === 'PNG';
  const size = isPng
    ? { width: data.readUInt32BE(16), height: data.readUInt32BE(20) }
    : data[0] === 0xff && data[1] === 0xd8
      ? jpegSize(data)
      : undefined;
  if (size && size.width > 0 && size.height > 0) return { bytes, type: isPng ? 'png' : 'jpg', ...size };
  throw new InputError('logo', 'A logo has to be a PNG or JPEG picture. Save it as one of those.', { file });
}
