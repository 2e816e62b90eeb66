import { nameKey } from '../../core/quantities.ts';
import { findColumn, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { angleIn, speciesIn } from '../../core/timber-words.ts';
import { noFindings, type Findings, type Guess } from './findings.ts';
import { byHeader, inBaseUnits, isLength, type Context, type Known } from './knowledge.ts';
import { amountsIn, statementsIn } from './statements.ts';
import { anyStem } from './words.ts';

const LABELS: Record<string, (header: string) => boolean> = {
  failure: anyStem('versagen|bruchbild|bruchart|bruchform|bruchtyp|failure|mode of|fracture'),
  remark: anyStem('bemerk|anmerk|kommentar|hinweis|notiz|beobacht|remark|comment|notes|observ|happened'),
  series: (header) =>
    /^(versuchs|pruf|test)?(serie[ns]?|reihe|gruppe|group|variante?|set|typ|type|config|configuration|konfiguration|treatment)(nr|no|id|name|code)?$/.test(
      nameKey(header),
    ),
};
const ABOUT_DIRECTION = anyStem('richtung|faser|winkel|orient|grain|direction|angle|belastung|loading|lage');

export const distinctCells = ({ texts = [] }: Column): string[] => [...new Set(texts.filter((cell) => cell !== null))];

function labelGuesses(table: Table): Guess[] {
  const free = table.columns.filter(({ quantity, unit }) => quantity === undefined && unit === null);
  const isSpecies = (column: Column): boolean =>
    !column.numbers &&
    distinctCells(column).length > 0 &&
    distinctCells(column).every((cell) => speciesIn(cell).length === 1) &&
    !LABELS.series(column.name);
  const tests = {
    ...LABELS,
    species: (header: string): boolean => free.some((column) => column.name === header && isSpecies(column)),
  };
  return Object.entries(tests).flatMap(([name, test]) => {
    const recognised = table.columns.filter((column) => column.quantity === name);
    const column =
      recognised.length === 1
        ? undefined
        : (recognised[0] ?? free.find((other) => test(other.name) && (name === 'series' || !other.numbers)));
    return column ? [{ path: ['columns', name], value: column.name, evidence: byHeader(column.name) }] : [];
  });
}

/** A lookup, if every cell of the column has a value. */
function lookupOf(name: string, column: Column, valueOf: (cell: string) => string | undefined): Guess[] {
  const entries = distinctCells(column).map((cell) => [cell, valueOf(cell)] as const);
  if (entries.length === 0 || entries.some(([, value]) => value === undefined)) return [];
  const evidence = text('read from the cells of "{header}"', 'aus den Zellen von „{header}“ gelesen', { header: column.name });
  return [
    {
      path: ['lookup', name],
      value: { from: column.name, values: Object.fromEntries(entries) as Record<string, string> },
      evidence,
    },
  ];
}

/** What a cell states under its header: "8 x 200" under "Schraube", "45 x 95" under "b x h [mm]", 1/2 under "Diameter [in]". */
function sizeIn(name: string, cell: string, column: Column, { vocabulary, language }: Context): string | undefined {
  const [amounts] = amountsIn(cell, language);
  const plain = vocabulary(column.name, column.unit)?.name === name && amounts?.values.length === 1;
  const withUnit = column.unit !== null && /\d$/.test(cell) ? `${cell} ${column.unit}` : cell;
  const statement = plain
    ? { value: amounts.values[0], unit: amounts.unit }
    : statementsIn(`${column.name} ${withUnit}`, vocabulary, language).find((other) => other.name === name);
  // Metric screws are named without their unit.
  const unit = statement?.unit ?? column.unit ?? (name === 'd' && (statement?.value ?? 0) >= 3 ? 'mm' : null);
  return statement && isLength(unit) ? `${statement.value} ${unit}` : undefined;
}

function angleText(cell: string): string | undefined {
  const angle = angleIn(cell);
  return angle === undefined ? undefined : String(angle);
}

/** Finds the columns of series, species, failure and remarks, and reads directions and sizes that are written in words. */
export function proposeWordedColumns(table: Table, context: Context, known: Known): Findings {
  const guesses = labelGuesses(table);
  const worded = table.columns.filter(
    ({ numbers, flaws, quantity }) => (!numbers || flaws) && quantity !== 'id' && quantity !== 'remark' && quantity !== 'failure',
  );
  const series = findColumn(table, 'series');
  if (!known.has('alpha') && context.kind.factors.includes('alpha')) {
    const columns = worded.filter((column) => ABOUT_DIRECTION(column.name) || column === series);
    const [direction] = columns.flatMap((column) => lookupOf('alpha', column, angleText));
    if (direction) guesses.push(direction);
    if (direction) known.set('alpha', NaN);
  }
  for (const name of [...new Set([...context.kind.needs, ...Object.keys(context.kind.takes), 'b', 'h'])].filter(
    (other) => !known.has(other),
  )) {
    const column = worded.find(
      (candidate) => lookupOf(name, candidate, (cell) => sizeIn(name, cell, candidate, context)).length > 0,
    );
    if (!column) continue;
    guesses.push(...lookupOf(name, column, (cell) => sizeIn(name, cell, column, context)));
    const [value, unit] = sizeIn(name, distinctCells(column)[0], column, context)?.split(' ') ?? [];
    known.set(name, inBaseUnits(Number(value), unit));
  }
  return { ...noFindings(), guesses };
}
