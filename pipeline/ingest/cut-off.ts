import iconv from 'iconv-lite';
import { at, warning, type Notice } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { encodingOf } from './decode.ts';

const TAIL_BYTES = 16_384;
const COMPARED_LINES = 30;
/** Fewer lines show no habit of writing numbers. */
const FEWEST_LINES = 5;
/** One number in ten ends in a zero that a spreadsheet would drop, so one missing digit tells little among fewer lines. */
const LINES_FOR_ONE_DIGIT = 10;
/** How far a channel may move between samples, for a stump to count as the start of its next value. */
const STEADY = 0.05;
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

const placesOf = (cell: string): number => /[.,](\d*)(?:e.*)?$/i.exec(cell)?.[1].length ?? 0;
const exponentOf = (cell: string): string => /e[-+]?\d*$/i.exec(cell)?.[0] ?? '';

/** 21 after 21409 and 21424: with its digits made up, it would go on as the channel did. */
function startsNextValue(cell: string, above: string[]): boolean {
  const [before, last] = above.slice(-2).map((other) => Math.abs(Number(other.replace(',', '.'))));
  if (!/^-?[1-9]\d*$/.test(cell) || !(Math.abs(last - before) <= STEADY * last)) return false;
  const stump = Math.abs(Number(cell));
  const scale = 10 ** (String(Math.trunc(last)).length - String(stump).length);
  const reach = 2 * Math.abs(last - before);
  return scale > 1 && stump * scale <= last + reach && (stump + 1) * scale >= last - reach;
}

function isStump(cell: string, above: string[], isRecord: boolean): boolean {
  if (!above.every((other) => /^[-+]?[\d.,]*\d(?:e[-+]?\d+)?$/i.test(other)) || !/^[-+\d.,e]+$/i.test(cell)) return false;
  if (/\d(?:[.,]|e[-+]?)$/i.test(cell) || (isRecord && /^[-+]$/.test(cell))) return true;
  if (!/\d/.test(cell)) return false;
  if (above.every((other) => exponentOf(other).length > exponentOf(cell).length + Number(!exponentOf(other).includes('+0'))))
    return true;
  const places = above.map(placesOf);
  const lacking = Math.min(...places) - placesOf(cell);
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
  return isStump(
    cells[width - 1],
    rows.map((row) => row[width - 1]),
    isRecord,
  );
}

/** A logger that loses power leaves the rest of its last block filled with NUL. */
function withoutPadding(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (end > 0 && (bytes[end - 1] === 0 || bytes[end - 1] === 0x1a)) end--;
  // In UTF-16 and UTF-32, zeros are part of the last character.
  const wide = end < bytes.length && bytes.subarray(0, Math.min(end, 100)).includes(0);
  const unit = !wide ? 1 : bytes[2] === 0 && bytes[3] === 0 ? 4 : 2;
  return bytes.subarray(0, unit * Math.ceil(end / unit));
}

/** A text file without its padding, and without a last line that was cut off while it was being written. */
export function wholeLines(input: Uint8Array, file: string): { bytes: Uint8Array; cutOff?: Notice } {
  const bytes = withoutPadding(input);
  if (bytes.at(-1) === 10) return { bytes };
  const wide = bytes.subarray(0, 100).includes(0) ? encodingOf(bytes, file) : '';
  const encoding = /^utf-(16|32)/.test(wide) ? wide : 'latin1';
  const decoded = (part: Uint8Array): string => iconv.decode(Buffer.from(part.buffer, part.byteOffset, part.length), encoding);
  const lines = decoded(bytes.subarray(4 * Math.max(0, (bytes.length - TAIL_BYTES) >> 2))).split(LINE_END);
  const last = lines.pop() ?? '';
  const recent = lines.slice(1).slice(-COMPARED_LINES);
  const header = recent.findLastIndex((line) => !/(?:^|[\s,;|"])[-+]?\d/.test(line) || /[[(]/.test(line));
  if (last.trim() === '' || !isCutOff(last, recent.slice(header + 1))) return { bytes };
  const kept = bytes.subarray(0, bytes.length - iconv.encode(last, encoding, { addBOM: false }).length);
  const message = text(
    'The file ends in the middle of this line ("{last}"), so it is left out. If the line is whole, add a line break after it.',
    'Die Datei endet mitten in dieser Zeile („{last}“); sie wird nicht ausgewertet. Ist die Zeile vollständig, dahinter einen Zeilenumbruch einfügen.',
    { last: last.trim().slice(-60) },
  );
  return { bytes: kept, cutOff: warning('cut-off', at({ file, line: decoded(kept).split(LINE_END).length }, message)) };
}
