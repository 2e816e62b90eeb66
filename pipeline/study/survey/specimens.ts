import type { FileTable } from '../../core/document.ts';
import { findColumn, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { pairIn } from '../../evaluate/channels.ts';
import { proposeColumns } from './columns.ts';
import { askForMissing, proposeConventions } from './conventions.ts';
import { noFindings, together, type Findings, type Guess } from './findings.ts';
import type { Folder } from './folder.ts';
import type { Context, Known } from './knowledge.ts';
import { sourceOf, type SpecimenTable } from './specimen-table.ts';
import { proposePreambleNames, proposeStated, type Stated } from './stated.ts';
import { proposeUnits } from './units.ts';
import { proposeWeighings } from './weighings.ts';
import { proposeWordedColumns } from './worded-columns.ts';
import { proposeWordings } from './wordings.ts';

const NO_TABLE: Table = { file: '', columns: [], length: 0, lines: [] };

/** Of several blocks in one sheet, each is the series that the line above it names. */
function captionGuesses(table: FileTable): Guess[] {
  const caption = table.metadata.findLast(({ line }) => line < (table.headerLine ?? 0))?.raw?.replace(/\s+/g, ' ');
  if (!caption || table.name === table.sheet || findColumn(table, 'series')) return [];
  return [{ path: ['set', 'series'], value: caption, evidence: text('the line above the block', 'die Zeile über dem Block') }];
}

/** The entry `specimens`, with the values that differ by sheet beside each. */
function sourceGuesses({ parts, joined }: SpecimenTable, folder: Folder, bySheet: Stated['bySheet']): Guess[] {
  return [...parts.map((table) => ({ table, on: undefined })), ...joined].flatMap(({ table, on }, index): Guess[] => {
    const path = ['specimens', String(index)];
    const source = { ...sourceOf(table, folder), ...(on && { on }) };
    const rows = { n: table.length };
    const evidence = parts.includes(table)
      ? text('{n} specimens', '{n} Prüfkörper', rows)
      : text('adds columns', 'ergänzt Spalten');
    const own = [...(parts.length > 1 && parts.includes(table) ? captionGuesses(table) : []), ...(bySheet.get(table) ?? [])];
    if (own.length === 0) return [{ path, value: Object.keys(source).length === 1 ? source.file : source, evidence }];
    return [
      ...Object.entries(source).map(([key, value]) => ({
        path: [...path, key],
        value,
        evidence: key === 'file' ? evidence : text('its sheet or block', 'ihr Blatt oder Block'),
      })),
      ...own.map((guess) => ({ ...guess, path: [...path, ...guess.path] })),
    ];
  });
}

/** Everything that the study needs to know about its specimens, from their table and from what the folder says. */
export function proposeSpecimens(chosen: SpecimenTable, folder: Folder, context: Context, hasSlack: boolean): Findings {
  const known: Known = new Map();
  const { table, ...units } = proposeUnits(chosen.table ?? NO_TABLE, context);
  const columns = proposeColumns(table, context, known);
  const worded = proposeWordedColumns(table, context, known);
  const preambles = proposePreambleNames(folder.records, context, known);
  const hasSpecies =
    table.columns.some(({ quantity }) => quantity === 'species') || worded.guesses.some(({ path }) => path[1] === 'species');
  const stated = proposeStated(chosen.parts, { table, hasSpecies }, context, known);
  const wordings = proposeWordings(table, worded.guesses, context, known);
  if (folder.records.length > 0 && !known.has('F_max')) known.set('F_max', NaN);
  const weighings = proposeWeighings(table, context, known);
  const conventions = proposeConventions(context, known, { hasSlack, hasRecords: folder.records.length > 0 });
  // A record of the other channels gives the outcome itself.
  const { kind } = context;
  if (kind.measured && folder.records.some((record) => pairIn(record.table, kind) !== kind.channels))
    known.set(kind.measured, NaN);
  // A table that has the results needs no dimensions.
  const isComplete = folder.records.length === 0 && kind.results.some((name) => known.has(name));
  const rest = {
    ...noFindings(),
    guesses: sourceGuesses(chosen, folder, stated.bySheet),
    questions: isComplete ? [] : askForMissing(context, known),
  };
  return together(rest, units, columns, worded, preambles, stated, wordings, weighings, conventions);
}
