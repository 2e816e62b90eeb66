import type { Metadata } from '../core/document.ts';
import { filled, textOf, type Grid, type GridCell } from './grid.ts';
import { splitName, unitInCell } from './names.ts';
import { evidenceOf, readingsOf, type Decimal, type Readings } from './numbers.ts';

export interface Entry extends Omit<Metadata, 'value'> {
  readings?: Readings;
}

/** Reads `name;value;unit`, `name [unit];value`, `name;unit;value` and `name: value unit`. */
function entryOf(row: GridCell[], line: number): Entry {
  const cells = row.filter((cell) => cell !== '');
  const inOneCell = cells.length === 1 ? /^([^:=]{1,100}?)\s*[:=]\s*(.+)$/s.exec(textOf(cells[0]).replace(/^#\s*/, '')) : null;
  const [label, ...rest] = inOneCell ? [inOneCell[1], inOneCell[2]] : cells;
  const unitFirst = rest.length === 2 && unitInCell(textOf(rest[0])) && readingsOf(rest[1]);
  const [value = '', after = ''] = unitFirst ? rest.toReversed() : rest;
  const { name, unit } = splitName(textOf(label));
  const trailing = unitInCell(textOf(after));
  // More cells than a value and its unit: a row of channel notes, or a decimal comma torn apart by the separator.
  const readings = rest.length > 2 || trailing === undefined || readingsOf(after) ? undefined : readingsOf(value);
  return {
    name,
    text: readings ? textOf(value) : filled(rest).join(' '),
    readings,
    unit: unit ?? readings?.unit ?? (readings && trailing) ?? null,
    line,
    raw: cells.map(textOf).join('\t'),
  };
}

export function preambleOf(grid: Grid, from: number, to: number): Entry[] {
  return grid.rows
    .slice(from, Math.max(from, to))
    .flatMap((row, offset) => (row.length > 0 ? [entryOf(row, grid.lines[from + offset])] : []));
}

/** Only a measurement hints at the decimal mark: "Version 1.2" does not. */
export function hintOf({ readings, unit }: Entry): Decimal | undefined {
  const evidence = readings && unit !== null ? evidenceOf(readings) : undefined;
  return evidence === 'either' ? undefined : evidence;
}

export function toMetadata({ readings, ...entry }: Entry, decimal: Decimal | null): Metadata {
  const evidence = readings && evidenceOf(readings);
  const mark = evidence === 'either' ? decimal : (evidence ?? 'point');
  return { ...entry, value: readings && mark ? readings[mark] : NaN };
}
