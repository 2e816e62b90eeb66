import { idsOf, type Table } from '../../core/table.ts';
import type { Inputs } from '../inputs.ts';
import { expand, readerOf, type Reading } from '../records/patterns.ts';
import { PIECES, specimenFinder } from '../specimens/ids.ts';

export interface PhotoFiles {
  /** Paths from the study's folder. A specimen without photos has an empty list. */
  byId: Map<string, string[]>;
  /** The files that a pattern covers, but that name no specimen. */
  untied: string[];
  /** The patterns that cover no file. */
  unmatched: string[];
}

/** Every run of whole words and numbers in a name, the longest first. So A-1 is not found in A-10. */
export function runsIn(name: string): { run: string; start: number }[] {
  const pieces = [...name.matchAll(PIECES)];
  return pieces
    .flatMap(({ index: start }, first) =>
      pieces.slice(first).map((last) => ({ run: name.slice(start, last.index + last[0].length), start })),
    )
    .sort((a, b) => b.run.length - a.run.length);
}

/** Beside a `*`, the id may be only a part of what `{id}` has matched. */
function readingsOf(pattern: string, file: string, readings: Reading[]): Reading[] {
  const shorter = readings.flatMap((reading) => runsIn(reading.id ?? '').map(({ run }) => ({ ...reading, id: run })));
  return [...readings, ...shorter.filter(({ id }) => readerOf(pattern.replaceAll('{id}', () => id))(file).length > 0)];
}

/** Each specimen's photo files, by the patterns under the study's `photos`. */
export function photoFiles(patterns: string[], inputs: Inputs, table: Table): PhotoFiles {
  const find = specimenFinder(table);
  const owners = new Map<string, string | undefined>();
  const unmatched: string[] = [];
  for (const pattern of patterns) {
    const matches = expand(inputs, pattern);
    if (matches.length === 0) unmatched.push(pattern);
    for (const { file, readings } of matches)
      owners.set(file, owners.get(file) ?? readingsOf(pattern, file, readings).map(find).find(Boolean));
  }
  const byId = new Map(idsOf(table).map((id): [string, string[]] => [id, []]));
  for (const [file, id] of owners) if (id !== undefined) byId.get(id)?.push(file);
  return { byId, untied: [...owners.keys()].filter((file) => owners.get(file) === undefined), unmatched };
}
