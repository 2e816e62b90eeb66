import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { encodingNamed } from '../../pipeline/ingest/encodings.ts';

// Every expected text is what iconv-lite makes of the same bytes.

test('every encoding that iconv-lite names is read as it reads it, from a plain array', async () => {
  iconv.encodingExists('utf-8');
  const names = Object.keys(iconv.encodings ?? {}).filter((name) => iconv.encodingExists(name));
  expect(names.length).toBeGreaterThan(400);
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  for (const name of [...names, 'ISO_8859-2:1987', 'Windows-1250']) {
    expect((await encodingNamed(name))?.decode(bytes), name).toBe(iconv.decode(Buffer.from(bytes), name));
  }
});

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('%s is read alike when damaged or cut off', async (name) => {
  const encoding = await encodingNamed(name);
  const parts = [fc.string({ unit: 'binary' }), fc.boolean(), fc.uint8Array({ maxLength: 7 })] as const;
  const property = fc.property(...parts, (content, addBOM, damage) => {
    const bytes = Buffer.concat([iconv.encode(content, name, { addBOM }), damage]);
    expect(encoding?.decode(new Uint8Array(bytes))).toBe(iconv.decode(bytes, name));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each(['klingon', 'constructor', ''])('"%s" is no encoding', async (name) => {
  expect(await encodingNamed(name)).toBeUndefined();
});
