import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { SHARED } from './helpers.ts';

/** The NIST Statistical Reference Datasets of one kind: a header with the certified values, then the data. */
export function nistSets(kind: string) {
  const folder = path.join(SHARED, 'nist', kind);
  return readdirSync(folder).map((file) => {
    const lines = readFileSync(path.join(folder, file), 'latin1').split(/\r?\n/);
    const start = lines.findLastIndex((line) => /^\s*Data:/.test(line)) + 1;
    const data = lines
      .slice(start)
      .filter((line) => /\d/.test(line))
      .map((line) => line.trim().split(/\s+/).map(Number));
    return { name: path.parse(file).name, header: lines.slice(0, start).join('\n'), data };
  });
}

/** The number of significant digits in which a value agrees with the certified one. */
export function digits(actual: number | null, certified: number) {
  if (actual === null) return 0;
  return Math.min(15, -Math.log10(Math.abs(certified === 0 ? actual : actual / certified - 1)));
}
