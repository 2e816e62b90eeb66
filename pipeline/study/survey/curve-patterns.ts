import { basename, dirname, join, parse } from 'pathe';
import type { Table } from '../../core/table.ts';
import { PIECES, specimenFinder } from '../specimens/ids.ts';
import { readerOf, type Reading } from '../records/patterns.ts';

type Finder = (reading: Reading) => string | undefined;

const FILES_TRIED = 12;
const MOST_PIECES = 12;

/** Each way to put `placeholder` for a run of a name's words and numbers, with and without `*` for the other numbers. */
function variantsOf(name: string, placeholder: string): { taken: string; pattern: string }[] {
  const pieces = [...name.matchAll(PIECES)].slice(-MOST_PIECES);
  return pieces.flatMap(({ index: from }, first) =>
    pieces.slice(first).flatMap((last) => {
      const to = last.index + last[0].length;
      const sides = [name.slice(0, from), name.slice(to)];
      const patterns = [sides, sides.map((side) => side.replace(/\d+/g, '*'))].map((parts) => parts.join(placeholder));
      return [...new Set(patterns)].map((pattern) => ({ taken: name.slice(from, to), pattern }));
    }),
  );
}

/** The patterns by which this file names a specimen. */
function patternsOf(file: string, find: Finder): string[] {
  const { dir, name, ext } = parse(file);
  const folders = [
    { series: undefined, pattern: dir },
    ...variantsOf(basename(dir), '{series}').map(({ taken, pattern }) => ({
      series: taken,
      pattern: join(dirname(dir), pattern),
    })),
  ];
  const names = variantsOf(name, '{id}');
  const byName = folders.flatMap(({ series, pattern: folder }) =>
    names.filter(({ taken }) => find({ id: taken, series })).map(({ pattern }) => join(folder, pattern + ext)),
  );
  const byFolder = variantsOf(basename(dir), '{id}')
    .filter(({ taken }) => find({ id: taken }))
    .flatMap(({ pattern }) => [name, '*'].map((stem) => join(dirname(dir), pattern, stem + ext)));
  return [...byName, ...byFolder];
}

/** The pattern that ties most of the files to a specimen each, such as `Probe_{id}.txt`. Of equals, the plainest. */
export function bestPattern(files: string[], table: Table): { pattern: string; matched: string[] } {
  const find = specimenFinder(table);
  const stride = Math.ceil(files.length / FILES_TRIED);
  const candidates = new Set(files.filter((_, index) => index % stride === 0).flatMap((file) => patternsOf(file, find)));
  const scored = [...candidates].slice(0, 500).map((pattern) => {
    const read = readerOf(pattern);
    const ids = files.map((file) => read(file).map(find).find(Boolean));
    const matched = files.filter((_, index) => ids[index] !== undefined);
    const distinct = new Set(ids.filter(Boolean)).size;
    return { pattern, matched, score: 2 * distinct - matched.length, open: pattern.split(/\*|\{series\}/).length };
  });
  const [best] = scored.sort((a, b) => b.score - a.score || a.open - b.open || a.pattern.length - b.pattern.length);
  return scored.length > 0 && best.score > 0 ? best : { pattern: '', matched: [] };
}
