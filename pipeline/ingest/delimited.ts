import Papa from 'papaparse';
import type { ReadOptions } from '../core/document.ts';
import { LIMITS, refuseBeyond } from '../core/limits.ts';
import { InputError } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { withoutTrailingBlanks, type Grid } from './grid.ts';
import { isKnown, splitName } from './names.ts';
import { readingsOf } from './numbers.ts';

/** From each end of a file: the start has the header, and the end has data however long the preamble is. */
const SAMPLED_CHARACTERS = 100_000;
const FIRST_SAMPLED_LINES = 150;
const LAST_SAMPLED_LINES = 100;
/** The last lines with digits, which lie beyond the preamble, show how columns are aligned. */
const ALIGNED_SAMPLE_LINES = 200;
/** A longer line is no row of a table, and splitting it in every way would take long. */
const LONGEST_LINE = 50_000;

type Separator = NonNullable<ReadOptions['separator']>;

/** In the order in which they win a tie. */
export const SEPARATORS: Record<Separator, string> = { tab: '\t', semicolon: ';', pipe: '|', comma: ',', space: ' ' };

/** Leaves room for a title and a note. */
const NEARLY_ALL = 0.75;

function tidyCell(cell: string): string {
  const trimmed = cell.replace(/[\u200b\ufeff]/g, '').trim();
  return trimmed.endsWith('"') ? trimmed.replace(/^=?"([^"]*)"$/, '$1').trim() : trimmed;
}

const splitAtGaps = (line: string): string[] =>
  line
    .trim()
    .split(/\s{2,}|\t/)
    .map(tidyCell);
/** A unit in brackets stays with the name before it. */
const splitAtSpaces = (line: string): string[] =>
  (line.match(/"[^"]*"|\S+(?: \[[^\]]{0,40}\]| \([^)]{0,40}\))?/g) ?? []).map(tidyCell);

function mostCommon(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best), [0, 0])[0];
}

/** Aligned columns are two or more spaces apart, unless the lines of numbers show that one space separates. */
function splitAligned(lines: string[]): string[][] {
  const sample = lines.filter((line) => /\d/.test(line)).slice(-ALIGNED_SAMPLE_LINES);
  const usualWidth = (split: (line: string) => string[]): number => mostCommon(sample.map((line) => split(line).length));
  const byGaps = usualWidth(splitAtGaps);
  const bySpaces = usualWidth(splitAtSpaces);
  const hasJoinedNumbers = sample.some((line) =>
    splitAtGaps(line).some((cell) => /^[-+\d.,eE]+( [-+\d.,eE]+)+$/.test(cell) && !readingsOf(cell)),
  );
  const width = byGaps > 1 && !hasJoinedNumbers ? byGaps : bySpaces;
  return lines.map((line, index) => {
    const uncommented = line.replace(/^# (?=\D*$)/, '');
    const wide = splitAtGaps(line);
    const narrow = splitAtSpaces(uncommented);
    // R's header is one name short. Split, it can be refused for that.
    const isShortHeader = (): boolean =>
      narrow.length === width - 1 && (line.startsWith('"') || narrow.filter((cell) => isKnown(splitName(cell))).length > 1);
    return wide.length !== width && (narrow.length === width || (index === 0 && isShortHeader())) ? narrow : wide;
  });
}

function splitSample(lines: string[], separator: Separator): string[][] {
  if (separator === 'space') return splitAligned(lines);
  const delimiter = SEPARATORS[separator];
  const split = (line: string): string[] =>
    line.includes('"') ? (Papa.parse<string[]>(line, { delimiter, newline: '\n' }).data[0] ?? []) : line.split(delimiter);
  return lines.map((line) => (line.includes(delimiter) ? split(line).map(tidyCell) : [line]));
}

/** Commas and spaces also occur inside cells, so their rows count half. */
const occursInCells = (separator: Separator): boolean => separator === 'comma' || separator === 'space';

/** Counts the rows of clean cells with a number among them. Counting characters would split 1,5;2,5 at the commas. */
function scoreSeparator(lines: string[], separator: Separator): number {
  const rows = splitSample(lines, separator);
  const countsHalf = occursInCells(separator);
  const spansColumns = (cell: string): boolean =>
    /[\t;]/.test(cell) || (/^[-+\d.]+ +[-+\d.]+$|\S {2,}[-+]?\d[\d.'\s]*$/.test(cell) && !readingsOf(cell));
  const clean = rows.filter((row) => row.length > 1 && row.some(readingsOf) && !(countsHalf && row.some(spansColumns)));
  if (!countsHalf) return 2 * clean.length;
  // One column of 1,5 and 2,5 under a single name is not two columns.
  const worded = rows.filter((row) => !row.every(readingsOf));
  const width = mostCommon(clean.map((row) => row.length));
  const single =
    worded.length > 0 &&
    worded.every((row) => row.length < width) &&
    clean.every((row) => readingsOf(row.join(SEPARATORS[separator])));
  return single ? 0 : clean.length;
}

/** A separator that divides nearly all lines alike, and cannot be a decimal comma, beats the spaces inside its cells. */
function dividesAlike(lines: string[], separator: Separator): boolean {
  const rows = splitSample(lines, separator);
  const width = mostCommon(rows.map((row) => row.length));
  const mark = `[${SEPARATORS[separator]}]`;
  const betweenWords = new RegExp(`[^\\d\\s]${mark}\\S|\\d${mark}[^\\d\\s]`);
  const alike = lines.filter((line, index) => rows[index].length === width && betweenWords.test(line));
  return width > 1 && alike.length >= NEARLY_ALL * lines.length;
}

function sampleLines(content: string): string[] {
  const isLong = content.length > 2 * SAMPLED_CHARACTERS;
  const ends = isLong ? content.slice(0, SAMPLED_CHARACTERS) + content.slice(-SAMPLED_CHARACTERS) : content;
  const lines = ends.split('\n').filter((line) => line.trim() !== '' && line.length < LONGEST_LINE);
  if (lines.length <= FIRST_SAMPLED_LINES + LAST_SAMPLED_LINES) return lines;
  return [...lines.slice(0, FIRST_SAMPLED_LINES), ...lines.slice(-LAST_SAMPLED_LINES)];
}

function guessSeparator(content: string): Separator | undefined {
  const lines = sampleLines(content);
  const candidates = Object.keys(SEPARATORS) as Separator[];
  const visible = candidates.filter((separator) => separator !== 'space');
  let winner = candidates[0];
  let best = 0;
  for (const separator of candidates) {
    const score = occursInCells(separator) && best >= lines.length ? 0 : scoreSeparator(lines, separator);
    if (score > best) {
      winner = separator;
      best = score;
    }
  }
  if (winner === 'space') winner = visible.find((separator) => dividesAlike(lines, separator)) ?? winner;
  if (best > 0 && (best >= lines.length / 2 || best >= lines.filter((line) => readingsOf(line.trim())).length / 2)) return winner;
  if (lines.some((line) => readingsOf(line.trim()))) return undefined;
  return visible.find((separator) => lines.filter((line) => line.includes(SEPARATORS[separator])).length > lines.length / 2);
}

function parse(content: string, delimiter: string, file: string): Pick<Grid, 'rows' | 'lines'> {
  const grid: Pick<Grid, 'rows' | 'lines'> = { rows: [], lines: [] };
  let line = 1;
  let cells = 0;
  const step = ({ data, errors }: Papa.ParseStepResult<string[]>): void => {
    const breaks = data.reduce((count, cell) => count + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 0);
    // Two stray quotation marks swallow the rows between them without any error from the parser.
    const swallowed =
      breaks > 0 &&
      data.some(
        (cell) =>
          cell.includes('\n') &&
          cell.split(delimiter).length > 2 &&
          new RegExp(`\\d[${delimiter}]|[${delimiter}]-?\\d`).test(cell),
      );
    if (errors.length > 0 || swallowed) {
      const unclosed = text(
        'A quotation mark is not closed where its cell ends. Remove it, or double it ("") inside a quoted cell.',
        'Ein Anführungszeichen wird am Ende seiner Zelle nicht geschlossen. Entfernen oder innerhalb der Zelle verdoppeln ("").',
      );
      throw new InputError('quotes', unclosed, { file, line });
    }
    const row = withoutTrailingBlanks(data.map(tidyCell));
    checkSize(row.length, (cells += row.length + 1), file, line);
    grid.rows.push(row);
    grid.lines.push(line);
    line += 1 + breaks;
  };
  Papa.parse<string[]>(content, { delimiter, newline: '\n', fastMode: false, step });
  return grid;
}

export function checkSize(columns: number, cells: number, file: string, line?: number): void {
  refuseBeyond('columns', columns, TOO_WIDE, SPLIT, { file, line });
  refuseBeyond('cells', cells, TOO_MANY, SPLIT, { file, line });
}

const TOO_WIDE = text('Columns', 'Spalten');
const TOO_MANY = text('Cells', 'Zellen');
const SPLIT = text('Export less, or split the file.', 'Weniger exportieren oder die Datei aufteilen.');

function countOf(content: string, character: string): number {
  let count = 0;
  for (let at = content.indexOf(character); at >= 0 && count <= LIMITS.cells; at = content.indexOf(character, at + 1)) count++;
  return count;
}

export function splitText(content: string, file: string, setting?: Separator): Grid {
  const declared = /^"?sep=(.)"?[^\S\n]*[;,]*\n/i.exec(content);
  // The line stays, empty, so that line numbers are those of the file.
  const body = declared ? content.slice(declared[0].length - 1) : content;
  const named = (Object.keys(SEPARATORS) as Separator[]).find((name) => SEPARATORS[name] === declared?.[1]);
  const separator = setting ?? named ?? guessSeparator(body);
  checkSize(0, countOf(body, '\n') + (separator && separator !== 'space' ? countOf(body, SEPARATORS[separator]) : 0), file);
  if (separator !== 'space') return { file, separator, ...parse(body, separator ? SEPARATORS[separator] : '\x1f', file) };
  const lines = body.split('\n');
  checkSize(0, 2 * lines.length, file);
  checkSize(
    0,
    lines.reduce((cells, line) => cells + (line.length > LONGEST_LINE ? line.length : (line.match(/\S+/g)?.length ?? 0)), 0),
    file,
  );
  const rows = splitAligned(lines).map(withoutTrailingBlanks);
  rows.forEach((row, index) => checkSize(row.length, 0, file, index + 1));
  return { file, separator, rows, lines: rows.map((_, index) => index + 1) };
}
