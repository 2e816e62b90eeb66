import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { sha256 } from '../../pipeline/core/hash.ts';
import { nodeEngines } from '../../pipeline/node/engines.ts';
import { SCRIPT, SCRIPT_DIGEST } from '../../pipeline/report/formats/html-style.ts';
import { toPng } from '../../pipeline/report/formats/pictures.ts';
import type { FigureBlock } from '../../pipeline/report/tree.ts';

test("sha256 gives Node's digest, of text and of a part of an array", async () => {
  const expected = createHash('sha256').update('Prüfkörper').digest('hex');
  expect(await sha256('Prüfkörper')).toBe(expected);
  expect(await sha256(Buffer.from('--Prüfkörper').subarray(2))).toBe(expected);
});

test('the content security policy holds the digest of the script', () => {
  expect(SCRIPT_DIGEST).toBe(createHash('sha256').update(SCRIPT).digest('base64'));
});

test("a PNG states its resolution, with zlib's checksum", async () => {
  const figure = { svg: '<svg xmlns="http://www.w3.org/2000/svg" width="96" height="48"/>' } as FigureBlock;
  const png = Buffer.from(await toPng(figure, 254, nodeEngines));
  const at = png.indexOf('pHYs');
  expect(png.readUInt32BE(16)).toBe(254);
  expect(png.readUInt32BE(at + 4)).toBe(10_000);
  expect(png.readUInt32BE(at + 13)).toBe(crc32(png.subarray(at, at + 13)));
});
