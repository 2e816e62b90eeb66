import { quantity } from '../../core/quantities.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import { neededWith } from '../../evaluate/needs.ts';

/** A workbook opens properly in every Excel, which no CSV does. Ids are formatted as text, so that 007 stays 007. */
export async function blankSheet(kind: TestKind): Promise<Uint8Array> {
  const XLSX = await import('@e965/xlsx');
  const names = [
    ...neededWith(kind, (name) => name === kind.measured).filter((name) => name !== kind.measured),
    ...('F_est' in kind.takes ? ['F_est'] : []),
    ...(kind.factors.includes('alpha') ? ['alpha'] : []),
    'rho',
    kind.measured ?? 'F_max',
  ];
  const headers = ['id', 'series', ...names.map((name) => `${name} [${quantity(name)?.unit?.replace(/^N$/, 'kN')}]`), 'failure'];
  const sheet = XLSX.utils.aoa_to_sheet([headers, ...Array.from({ length: 200 }, () => [{ t: 's', v: '', z: '@' }])]);
  sheet['!cols'] = headers.map(() => ({ wch: 14 }));
  return new Uint8Array(XLSX.write(XLSX.utils.book_new(sheet, 'Specimens'), { type: 'array', bookType: 'xlsx' }) as ArrayBuffer);
}
