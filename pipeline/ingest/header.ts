import { channelOf, isNamedAs } from '../core/channels.ts';
import { recognise } from '../core/quantities.ts';
import { filled, textOf, type Grid } from './grid.ts';
import { isKnown, splitName, unitInCell, withFactorInUnit, type Named } from './names.ts';

/** How many rows apart these may stand. Loggers put dozens of rows of channel settings between names, units and data. */
const HEADER_ABOVE_DATA = 200;
const UNITS_BENEATH_HEADER = 60;
const UNITS_ABOVE_HEADER = 30;
/** Against 1 for any word: a unit or a known name is rare outside a header, and "name: value" is rare within one. */
const KNOWN_NAME_WEIGHT = 2;
const NOTE_WEIGHT = -2;
/** As much as a row of known names can score, since only a header has a row of units beneath it. */
const UNIT_ROW_BONUS = 3;
/** A row that can be a header at all beats having none. */
const LEAST_SCORE = 0.01;

export interface Heading extends Named {
  above?: string;
  quantity?: string;
  sharedHeader?: string;
}

export interface Header {
  /** The row of names; rows above it are preamble. */
  row: number;
  /** The last row that belongs to the header. */
  last: number;
  headings: Heading[];
  /** It has units or known names, which two lines of a preamble would not. */
  convincing: boolean;
}

const LABELS_UNITS = /unit|einheit|unité|unidad/i;

function cellsOf(grid: Grid, row: number): string[] {
  return (grid.rows[row] ?? []).map(textOf);
}

export function isUnitRow(grid: Grid, row: number): boolean {
  const above = cellsOf(grid, row - 1);
  const cells = cellsOf(grid, row).filter(
    (cell, index) => cell !== above[index] && unitInCell(cell) !== null && !LABELS_UNITS.test(cell),
  );
  const units = cells.filter((cell) => unitInCell(cell) !== undefined);
  // d, h and n are names as well as units, and so is a single letter such as M or S in a row of text.
  const hasUnmistakableUnit = units.some((cell) => !/^[A-MO-Zdhnv]$/.test(cell));
  if (!hasUnmistakableUnit) return false;
  // A logger writes codes of its own under its clock and counter.
  const fitting = cellsOf(grid, row).filter((cell, index) => {
    const name = above[index] ?? '';
    const unit = unitInCell(cell);
    return unit && channelOf({ name, unit }) === (channelOf({ name, unit: null }) ?? 'none');
  });
  return fitting.length > 1 || units.length > Math.max(cells.length / 2, cellsOf(grid, row).includes('1') ? 1 : 0);
}

/** How well a row of text serves as the names of `used` columns. */
function scoreAsHeader(grid: Grid, row: number, used: number[]): number {
  const cells = cellsOf(grid, row);
  const named = used.filter((index) => /[\p{L}#]/u.test(cells[index] ?? ''));
  const withUnits = isUnitRow(grid, row + 1);
  if (used.filter((index) => cells[index]).length > 2 * named.length) return 0;
  const completed = used.filter(
    (index) => named.includes(index) || cellsOf(grid, row - 1)[index] || cellsOf(grid, row + 1)[index],
  );
  if (
    named.length < Math.min(2, used.length) - (completed.length === used.length && withUnits ? 1 : 0) ||
    completed.length <= used.length / 2
  )
    return 0;
  if (filled(cellsOf(grid, row - 1)).length > 0 && isUnitRow(grid, row)) return 0;
  const names = named.map((index) => splitName(cells[index]));
  const notes = named.filter((index, at) => /\S: \S/.test(cells[index]) && names[at].unit === null).length;
  const recognised = new Set(names.filter((name) => name.unit !== null || isKnown(name)).map(({ name }) => name)).size;
  const points = named.length + KNOWN_NAME_WEIGHT * recognised + NOTE_WEIGHT * notes;
  return Math.max(LEAST_SCORE, points / used.length + (withUnits ? UNIT_ROW_BONUS : 0));
}

function headingsAt(grid: Grid, row: number, units: string[], width: number, top: number): Heading[] {
  const leaves = cellsOf(grid, row);
  const uppers = row > top ? cellsOf(grid, row - 1) : [];
  let spanning = '';
  const headings = Array.from({ length: width }, (_, index): Heading => {
    const leaf = leaves[index] ?? '';
    const upper = uppers[index] ?? '';
    spanning = upper || (leaf ? spanning : '');
    const inRow = unitInCell(units[index] ?? '');
    // With a row of units beneath, "Load cell 200 N" is all name.
    const own =
      inRow && !/[\])]$/.test(leaf || upper)
        ? { name: (leaf || upper).replace(/\s+/g, ' '), unit: null }
        : splitName(leaf || upper);
    const over = splitName(leaf && spanning !== leaf ? spanning : '');
    const unknown = units[index] && units[index] !== leaf && !LABELS_UNITS.test(units[index]) ? units[index] : null;
    const typed = own.unit ?? (inRow === undefined ? unknown : inRow) ?? (uppers.filter(Boolean).length > 1 ? over.unit : null);
    // Scales and older machines give a load in kg.
    const single = typed === 'kg' && (isNamedAs(own.name, 'force') || recognise(own.name, 'N')?.unit === 'N') ? 'kgf' : typed;
    const { name, unit } = withFactorInUnit(own.name, single);
    const alone =
      upper !== '' && (uppers[index + 1] || !leaves[index + 1]) && uppers.filter((cell) => cell === upper).length === 1;
    const known = recognise(name, unit) ?? (alone && unit !== null ? recognise(over.name, unit) : undefined);
    return { name, unit, above: over.name || undefined, quantity: known?.name };
  });
  return headings;
}

/** Finds names and units among the rows `from` to `to`, which precede data in the columns `used`. */
export function findHeader(grid: Grid, from: number, to: number, used: number[], statedRow?: number): Header | undefined {
  let row = statedRow ?? -1;
  let best = 0;
  for (let candidate = Math.max(from, to - HEADER_ABOVE_DATA); statedRow === undefined && candidate < to; candidate++) {
    const score = scoreAsHeader(grid, candidate, used);
    if (score > 0 && score >= best) {
      row = candidate;
      best = score;
    }
  }
  if (row < 0) return undefined;

  // Merged cells leave gaps in a row of names, which the row beneath fills.
  const names = cellsOf(grid, row);
  const beneath = cellsOf(grid, row + 1);
  if (row + 1 < to && !isUnitRow(grid, row + 1) && used.some((index) => index > 0 && !names[index] && beneath[index])) row++;

  const between = Array.from(
    { length: Math.max(0, Math.min(to - row - 1, UNITS_BENEATH_HEADER)) },
    (_, offset) => row + 1 + offset,
  );
  const unitRow = between.find((index) => isUnitRow(grid, index));
  const labelled = Array.from({ length: Math.min(row, UNITS_ABOVE_HEADER) }, (_, offset) => row - 1 - offset).find(
    (index) => LABELS_UNITS.test(cellsOf(grid, index)[0] ?? '') && cellsOf(grid, index).length > 2 && isUnitRow(grid, index),
  );
  const units = cellsOf(grid, unitRow ?? labelled ?? -1);
  const width = Math.max(
    cellsOf(grid, row).length,
    used.at(-1) === undefined ? 0 : Math.min((used.at(-1) ?? 0) + 1, Math.max(units.length, cellsOf(grid, row - 1).length)),
  );
  const headings = headingsAt(grid, row, units, width, Math.max(0, from - 1));
  // In a preamble's "Probe;A1", A1 is a specimen and not the spacing a_1.
  const known = new Set(
    headings.filter((heading) => isKnown(heading) && !/^[A-Z]\W?\d+$/.test(heading.name)).map(({ name }) => name),
  ).size;
  const bracketed = cellsOf(grid, row).some((cell, index) => index > 0 && /[\])]$/.test(cell) && headings[index].unit !== null);
  return { row, last: unitRow ?? row, headings, convincing: unitRow === row + 1 || bracketed || known > 1 };
}
