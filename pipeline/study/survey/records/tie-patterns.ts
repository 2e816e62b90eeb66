import { basename, dirname, extname, join, parse } from 'pathe';
import { idsOf, type Table } from '../../../core/table.ts';
import { readerOf } from '../../records/patterns.ts';
import { specimenFinder } from '../../specimens/ids.ts';
import { bestPattern } from '../curve-patterns.ts';
import type { Findings } from '../findings.ts';
import type { FoundRecord } from '../folder.ts';

export type Ties = Findings & { recordOf: Map<string, FoundRecord> };

/** Fewer records are plainer to name one by one. */
const FEWEST_FOR_PATTERN = 2;

/** An entry of `curves`, with what a run makes of it. */
export interface Pattern {
  pattern: string;
  covers(file: string): boolean;
  idOf(record: FoundRecord): string | undefined;
}

export const wildcardOf = (file: string): string => join(dirname(file), `*${extname(file).toLowerCase()}`);

export function coverOf(pattern: string): (file: string) => boolean {
  const read = readerOf(pattern.replace('{file}', '*'));
  return (file) => read(file).length > 0;
}

function candidatesFor(rest: FoundRecord[], table: Table, listed: Map<string, string>): Pattern[] {
  const find = specimenFinder(table);
  const ids = new Map(idsOf(table).map((id) => [id.toLowerCase(), id]));
  const exact = (name = ''): string | undefined => ids.get(name.toLowerCase());
  const single = rest.filter(({ name }) => name === undefined).map(({ file }) => file);
  const entry = (pattern: string, idOf: Pattern['idOf']): Pattern => ({ pattern, covers: coverOf(pattern), idOf });
  const byName = single.length > 0 ? bestPattern(single, table).pattern : '';
  const read = readerOf(byName);
  const columns = single
    .filter((file) => listed.has(file))
    .map((file) => join(dirname(file), `{file}${extname(basename(file))}`));
  const plain = rest.map(({ file, name }) => (name === undefined ? wildcardOf(file) : file));
  return [
    ...[...new Set(columns)].map((pattern) => entry(pattern, ({ file }) => listed.get(file))),
    entry(byName, ({ file, name }) => (name === undefined ? read(file).map(find).find(Boolean) : undefined)),
    ...[...new Set(plain)].map((pattern) =>
      entry(pattern, ({ file, name, stated }) => (name === undefined ? (exact(parse(file).name) ?? exact(stated)) : exact(name))),
    ),
  ];
}

/** Few patterns that make most of the ties. No record is covered by two of them. */
export function patternsFor(ties: Map<FoundRecord, string>, table: Table, listed: Map<string, string>): Pattern[] {
  const chosen: Pattern[] = [];
  const all = [...ties.keys()];
  let rest = all;
  while (rest.length > 0) {
    const open = new Set(rest);
    const scored = candidatesFor(rest, table, listed).map((pattern) => {
      const covered = all.filter(({ file }) => pattern.covers(file));
      const right = covered.filter((record) => pattern.idOf(record) === ties.get(record));
      return { pattern, count: covered.every((record) => open.has(record)) ? right.length : 0 };
    });
    const [{ pattern, count }] = scored.sort((a, b) => b.count - a.count);
    if (count < FEWEST_FOR_PATTERN) break;
    chosen.push(pattern);
    rest = rest.filter(({ file }) => !pattern.covers(file));
  }
  return chosen;
}
