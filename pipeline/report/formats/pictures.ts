import { crc32 } from 'node:zlib';
import { Resvg } from '@resvg/resvg-js';
import { fontFiles } from '../fonts.ts';
import type { FigureBlock } from '../tree.ts';

/** After the signature and the header chunk. */
const FIRST_FREE_BYTE = 33;

/** States its resolution, so that Word and LaTeX place it at the right size. */
export function toPng({ svg }: FigureBlock, dpi: number): Uint8Array {
  const font = { fontFiles: fontFiles(), loadSystemFonts: false, defaultFontFamily: 'DejaVu Sans' };
  const png = new Resvg(svg, { font, fitTo: { mode: 'zoom', value: dpi / 96 } }).render().asPng();
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9);
  chunk.write('pHYs', 4, 'latin1');
  for (const at of [8, 12]) chunk.writeUInt32BE(Math.round(dpi / 0.0254), at);
  chunk[16] = 1;
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return Buffer.concat([png.subarray(0, FIRST_FREE_BYTE), chunk, png.subarray(FIRST_FREE_BYTE)]);
}
