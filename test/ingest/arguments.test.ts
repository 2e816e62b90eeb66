import * as XLSX from '@e965/xlsx';
import { expect, test } from 'vitest';
import { readDataFile } from '../../pipeline/ingest/read.ts';

test.each(['xlsx', 'biff8', 'ods', 'csv'] as const)('reading %s leaves its bytes and options as they were', async (bookType) => {
  const book = XLSX.utils.book_new(
    XLSX.utils.aoa_to_sheet([
      ['id', 'Höhe [mm]'],
      ['A1', 1.5],
      ['A2', 2.5],
    ]),
  );
  const written = XLSX.write(book, { type: 'buffer', bookType }) as Buffer;
  const bytes = new Uint8Array(written);
  const { tables } = await readDataFile(bytes, 'heights', Object.freeze({}));
  expect(tables[0].columns[1]).toMatchObject({ name: 'Höhe', numbers: Float64Array.of(1.5, 2.5) });
  expect(written.equals(bytes)).toBe(true);
  expect(Object.keys(bytes)).toHaveLength(bytes.length);
});
