import { fromCharCodes } from '../core/bytes.ts';
import { at, warning, type Notice } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { guessEncoding } from './decode.ts';

const BYTES_OF_A_LINE = 100;
/** Room for the compared lines of a record with some dozen channels. */
const TAIL_BYTES = 16_384;
/** Enough to show how numbers are written, and few enough to lie in one phase of the test. */
const COMPARED_LINES = 30;
/** Fewer lines show no habit of writing numbers. */
const FEWEST_LINES = 5;
/** One number in ten ends in a zero that a spreadsheet would drop, so one missing digit tells little among fewer lines. */
const LINES_FOR_ONE_DIGIT = 10;
/** How far a channel may move between samples, for a stump to count as the start of its next value. */
const LARGEST_STEADY_STEP = 0.05;
/** The next step of a steady channel may be larger than its last, but not by more than this factor. */
const STEPS_OF_REACH = 2;
const LINE_END = /\r+\n|\r|\n/;
const SAMPLE = /^[-+\d.,;:|/"\seET]+$/;

function separatorOf(lines: string[]): string | RegExp {
  const inAll = (mark: string): boolean => lines.every((line) => line.includes(mark));
  const strong = ['\t', ';', '|'].find(inAll);
  if (strong) return strong;
  if (lines.every((line) => line.includes('","'))) return '","';
  const spaced = lines.every((line) => /[^\s,] +\S/.test(line));
  return inAll(',') && (!spaced || lines.some((line) => /[.:]/.test(line))) ? ',' : / +/;
}

function cellsOf(line: string, separator: string | RegExp): string[] {
  const cells = line.trim().split(separator);
  while (cells.at(-1)?.trim() === '') cells.pop();
  return cells.map((cell) => cell.replaceAll('"', '').trim());
}

const decimalPlacesOf = (cell: string): number => /[.,](\d*)(?:e.*)?$/i.exec(cell)?.[1].length ?? 0;
const exponentOf = (cell: string): string => /e[-+]?\d*$/i.exec(cell)?.[0] ?? '';

/** 21 after 21409 and 21424: with its digits made up, it would go on as the channel did. */
function startsNextValue(cell: string, above: string[]): boolean {
  const [before, last] = above.slice(-2).map((other) => Math.abs(Number(other.replace(',', '.'))));
  if (!/^-?[1-9]\d*$/.test(cell) || !(Math.abs(last - before) <= LARGEST_STEADY_STEP * last)) return false;
  const stump = Math.abs(Number(cell));
  const scale = 10 ** (String(Math.trunc(last)).length - String(stump).length);
  const reach = STEPS_OF_REACH * Math.abs(last - before);
  return scale > 1 && stump * scale <= last + reach && (stump + 1) * scale >= last - reach;
}

/** Whether a cell is only the start of a number, judging by those above it. */
function isPartOfNumber(cell: string, above: string[], isRecord: boolean): boolean {
  if (!above.every((other) => /^[-+]?[\d.,]*\d(?:e[-+]?\d+)?$/i.test(other)) || !/^[-+\d.,e]+$/i.test(cell)) return false;
  if (/\d(?:[.,]|e[-+]?)$/i.test(cell) || (isRecord && /^[-+]$/.test(cell))) return true;
  if (!/\d/.test(cell)) return false;
  if (above.every((other) => exponentOf(other).length > exponentOf(cell).length + Number(!exponentOf(other).includes('+0'))))
    return true;
  const places = above.map(decimalPlacesOf);
  const lacking = Math.min(...places) - decimalPlacesOf(cell);
  const fixed = new Set(places).size === 1;
  if (lacking > 1 && (fixed || (isRecord && cell !== '0'))) return true;
  if (!isRecord || above.length < LINES_FOR_ONE_DIGIT) return false;
  return (lacking > 0 && fixed) || startsNextValue(cell, above);
}

function isCutOff(last: string, previous: string[]): boolean {
  if (previous.length < FEWEST_LINES) return false;
  const separator = separatorOf(previous);
  const rows = previous.map((line) => cellsOf(line, separator));
  const cells = cellsOf(last, separator);
  const width = rows[0].length;
  if (rows.some((row) => row.length !== width) || cells.length > width) return false;
  const isRecord = [...previous, last].every((line) => SAMPLE.test(line));
  if (cells.length < width) return isRecord;
  if (isRecord && last.split('"').length % 2 === 0) return true;
  return isPartOfNumber(
    cells[width - 1],
    rows.map((row) => row[width - 1]),
    isRecord,
  );
}

/** Any line of UTF-16 or UTF-32 holds a zero byte. */
const hasWideCharacters = (bytes: Uint8Array): boolean => bytes.subarray(0, BYTES_OF_A_LINE).includes(0);

/** A logger that loses power leaves the rest of its last block filled with NUL. */
function withoutPadding(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (end > 0 && (bytes[end - 1] === 0 || bytes[end - 1] === 0x1a)) end--;
  // In UTF-16 and UTF-32, zeros are part of the last character.
  const wide = end < bytes.length && hasWideCharacters(bytes.subarray(0, end));
  const unit = !wide ? 1 : bytes[2] === 0 && bytes[3] === 0 ? 4 : 2;
  return bytes.subarray(0, unit * Math.ceil(end / unit));
}

/** Lines and digits can be told without knowing the code page, but not without knowing how wide a character is. */
function roughEncodingOf(bytes: Uint8Array): { decode(part: Uint8Array): string; sizeOf(line: string): number } {
  const wide = hasWideCharacters(bytes) ? guessEncoding(bytes) : undefined;
  if (wide?.name.startsWith('utf-16')) return { decode: wide.decode, sizeOf: (line) => 2 * line.length };
  if (wide?.name.startsWith('utf-32')) return { decode: wide.decode, sizeOf: (line) => 4 * [...line].length };
  return { decode: fromCharCodes, sizeOf: (line) => line.length };
}

/** A text file without its padding, and without a last line that was cut off while it was being written. */
export function wholeLines(input: Uint8Array, file: string): { bytes: Uint8Array; cutOff?: Notice } {
  const bytes = withoutPadding(input);
  if (bytes.at(-1) === 10) return { bytes };
  const { decode, sizeOf } = roughEncodingOf(bytes);
  const lines = decode(bytes.subarray(4 * Math.max(0, (bytes.length - TAIL_BYTES) >> 2))).split(LINE_END);
  const last = lines.pop() ?? '';
  const recent = lines.slice(1).slice(-COMPARED_LINES);
  const header = recent.findLastIndex((line) => !/(?:^|[\s,;|"])[-+]?\d/.test(line) || /[[(]/.test(line));
  if (last.trim() === '' || !isCutOff(last, recent.slice(header + 1))) return { bytes };
  const kept = bytes.subarray(0, bytes.length - sizeOf(last));
  const message = text(
    'The file ends in the middle of this line ("{last}"), so it is left out. If the line is whole, add a line break after it.',
    'Die Datei endet mitten in dieser Zeile („{last}“); sie wird nicht ausgewertet. Ist die Zeile vollständig, dahinter einen Zeilenumbruch einfügen.',
    { last: last.trim().slice(-60) },
  );
  return { bytes: kept, cutOff: warning('cut-off', at({ file, line: decode(kept).split(LINE_END).length }, message)) };
}
