import { parseUnit } from '../core/units.ts';
import type { GridCell } from './grid.ts';

/** In characters: the largest double, written out, has 309 digits. */
const LONGEST_NUMBER = 400;

export type Decimal = 'point' | 'comma';

/** What a cell is worth if the decimal mark is a point, and if it is a comma; NaN where that spelling is impossible. */
export interface Readings {
  point: number;
  comma: number;
  /** A unit typed into the cell, as in `33 %`. */
  unit?: string;
}

const SPELLINGS: Record<Decimal, RegExp> = {
  point: /^[-+]?(?:(?:[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*|\d+)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/,
  comma: /^[-+]?(?:(?:[1-9]\d{0,2}([. '])\d{3}(?:\1\d{3})*|\d+)(?:,\d*)?|,\d+)(?:[eE][-+]?\d+)?$/,
};

/** Nearly every cell, read without trying both spellings. */
const SIMPLE = /^-?(\d{1,20})(?:([.,])(\d{1,20}))?$/;

function readAs(digits: string, decimal: Decimal): number {
  const match = SPELLINGS[decimal].exec(digits);
  // Nobody groups thousands in front of an exponent: 1.250E+3 has a decimal point.
  if (!match || (match[1] && /e/i.test(digits))) return NaN;
  const value = Number((match[1] ? digits.replaceAll(match[1], '') : digits).replace(',', '.'));
  return Number.isFinite(value) ? value : NaN;
}

export function readingsOf(cell: GridCell): Readings | undefined {
  if (typeof cell !== 'string')
    return cell.value === undefined ? undefined : { point: cell.value, comma: cell.value, unit: cell.unit };
  const simple = SIMPLE.exec(cell);
  if (simple) {
    const [, whole, mark, places] = simple;
    const value = Number(mark === ',' ? cell.replace(',', '.') : cell);
    const other =
      mark === undefined
        ? value
        : places.length === 3 && whole.length <= 3 && whole[0] !== '0'
          ? Number(cell.replace(mark, ''))
          : NaN;
    return mark === ',' ? { point: other, comma: value } : { point: value, comma: other };
  }
  if (cell.length > LONGEST_NUMBER || !/^[-+−–.,\d]/.test(cell)) return undefined;
  const typed = cell
    .replace(/[−–]/g, '-')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/’/g, "'");
  // Without the space, 1N or 3m would be as likely an id as a measurement.
  const [, digits, suffix] = /^(.*\d)(?: ?([%°])| ([^\d ].*))$/.exec(typed)?.filter(Boolean) ?? [];
  const unit = suffix === undefined ? undefined : parseUnit(suffix)?.name;
  const readings = { point: readAs(unit ? digits : typed, 'point'), comma: readAs(unit ? digits : typed, 'comma'), unit };
  return Number.isNaN(readings.point) && Number.isNaN(readings.comma) ? undefined : readings;
}

/** The decimal mark that a cell proves, or `either` if it reads as two different numbers. */
export function evidenceOf({ point, comma }: Readings): Decimal | 'either' | undefined {
  if (Number.isNaN(comma)) return 'point';
  if (Number.isNaN(point)) return 'comma';
  return point === comma ? undefined : 'either';
}

const MISSING =
  /^(?:[-–—−]+|\/|\?|\.|#?n\/?a|n\.\s?[avb]\.?|k\.\s?a\.?|#?nv|-?nan|null|missing|fehlt|nicht bekannt|nicht gemessen|not measured|unknown)$/i;

export function isMissing(cell: GridCell, further: readonly string[] = []): boolean {
  const typed = typeof cell === 'string' ? cell : cell.problem ? undefined : cell.text;
  return typed !== undefined && (typed === '' || MISSING.test(typed) || further.includes(typed));
}

/** What instruments write for an overflow: catman's -1000000, and 9.9e37 and beyond. */
export function isSentinel(value: number): boolean {
  return value === -1_000_000 || Math.abs(value) >= 9.9e37;
}
