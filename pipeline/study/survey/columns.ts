import { quantity } from '../../core/quantities.ts';
import { allRows, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { mayNeed } from '../../evaluate/needs.ts';
import { noFindings, type Findings } from './findings.ts';
import { byHeader, inFormula, typicalOf, type Context, type Known } from './knowledge.ts';
import type { Meaning } from './vocabulary.ts';

export type Understood = Meaning & { column: Column };

/** Repeated measurements of one size agree within this share. The thicknesses of two members do not. */
const SAME_SIZE = 0.1;
/** What is averaged where it is measured more than once. */
const MEASURED = ['b', 'h', 't', 'l_tot', 'rho', 'rho_1', 'rho_2', 'moisture'];

export function understand(table: Table, { vocabulary }: Context): Understood[] {
  return table.columns.flatMap((column) => {
    const isNumeric = column.numbers?.some((value) => !Number.isNaN(value)) && quantity(column.quantity)?.role !== 'label';
    const meaning = isNumeric ? vocabulary(column.name, column.unit) : undefined;
    return meaning ? [{ ...meaning, column }] : [];
  });
}

function agree(columns: Column[], table: Table): boolean {
  const differs = (row: number): boolean => {
    const values = columns
      .map(({ numbers, unit }) => typicalOf({ numbers: numbers?.subarray(row, row + 1), unit }))
      .filter(Number.isFinite);
    return Math.max(...values) > (1 + SAME_SIZE) * Math.min(...values);
  };
  return allRows(table).filter(differs).length <= table.length / 4;
}

/** Of the columns that could be one quantity, those that a lab would use. Several are to be averaged, or to be asked about. */
function preferred(name: string, all: Understood[]): Understood[] {
  const narrowed = (pool: Understood[], test: (entry: Understood) => boolean): Understood[] =>
    pool.some(test) ? pool.filter(test) : pool;
  const tests = [
    // The first table's sizes are the specimen's; a joined one's may be those of a small sample.
    ({ column }: Understood) => column.file === undefined,
    // Formulas take a fastener's nominal diameter and the timber's measured size.
    ({ nominal }: Understood) => nominal === (name === 'd'),
    ({ mean }: Understood) => mean,
    ({ by, repeat }: Understood) => by === 'words' || repeat,
  ];
  return tests.reduce(narrowed, all);
}

function mapping(name: string, candidates: Understood[], table: Table, isNeeded: boolean, known: Known): Findings {
  const found = noFindings();
  const chosen = preferred(name, candidates);
  const columns = chosen.map(({ column }) => column);
  const headers = columns.map((column) => column.name);
  const repeats = chosen.filter(({ repeat }) => repeat).length > 1 || MEASURED.includes(name);
  if (chosen.length > 1 && repeats && agree(columns, table)) {
    const evidence = text('{n} measurements of one size', '{n} Messungen einer Größe', { n: chosen.length });
    found.guesses.push({ path: ['derive', name], value: `mean(${headers.map(inFormula).join(', ')})`, evidence });
  } else if (chosen.length > 1) {
    if (!isNeeded) return found;
    const asked = text('Which column is {title}?', 'Welche Spalte ist {title}?', { title: [quantity(name)?.title ?? name] });
    found.questions.push({ path: ['columns', name], text: asked, choices: headers.map((value) => ({ value })) });
  } else if (table.columns.some((column) => (column.quantity === name) !== (column === columns[0]))) {
    found.guesses.push({ path: ['columns', name], value: headers[0], evidence: byHeader(headers[0]) });
  }
  known.set(name, typicalOf(columns[0]));
  return found;
}

/** Says which columns hold the quantities that the evaluation uses, and averages repeated measurements. It adds them to `known`. */
export function proposeColumns(table: Table, context: Context, known: Known): Findings {
  const { kind } = context;
  const needed = [...kind.needs, 'F_max'];
  const wanted = new Set([
    ...needed,
    ...Object.keys({ ...kind.takes, ...kind.dimensions }),
    ...MEASURED,
    'alpha',
    ...kind.results,
    ...kind.factors,
  ]);
  const understood = understand(table, context);
  const found = noFindings();
  const lone = new Map<Column, string>();
  for (const name of wanted) {
    const candidates = understood.filter((entry) => entry.name === name);
    if (candidates.length === 0) continue;
    const own = mapping(name, candidates, table, needed.includes(name) || mayNeed(kind, name), known);
    found.guesses.push(...own.guesses);
    found.questions.push(...own.questions);
    const chosen = preferred(name, candidates);
    if (chosen.length === 1) lone.set(chosen[0].column, name);
  }
  // A column whose header merely looks like a quantity would otherwise be used as that.
  for (const { column, name } of understood) {
    const twins = table.columns.filter((other) => other.quantity === column.quantity).length;
    const misleads = column.quantity !== undefined && (column.quantity !== name || twins > 1) && !lone.has(column);
    const isTaken = [...found.guesses, ...found.questions].some(
      ({ path }) => path[0] === 'columns' && path[1] === column.quantity,
    );
    if (!misleads || isTaken || quantity(column.name)) continue;
    const evidence = text('not to be taken as {name}', 'gilt nicht als {name}', { name: column.quantity ?? '' });
    found.guesses.push({ path: ['columns', column.name], value: column.name, evidence });
  }
  return found;
}
