import { namesIn, parseExpression } from '../../core/formula/parse.ts';
import { warning, type Notice } from '../../core/notice.ts';
import type { Settings } from '../../core/settings.ts';
import { allRows, columnsNamed, findColumn, labelAt, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { SettingsByUse } from '../records/settings.ts';
import { withConstants } from './constants.ts';
import { computed, nameAndUnit, withFormulas, type Derived } from './derive.ts';

export type Formulas = Record<string, string>;

/** A table, with the part of the study's `derive` that has been calculated and the part that has to wait. */
export interface Deriving extends Derived {
  done: Formulas;
  waiting: Formulas;
}

export function hasCells(table: Table, name: string): boolean {
  return columnsNamed(table, name).some((column) => allRows(table).some((row) => labelAt(column, row) !== null));
}

/** Calculates, in order, the formulas whose columns are there. `coming` names what a later step will yet put in the table. */
export function withReadyFormulas(start: Deriving, coming: string[], mapped: string[], notices: Notice[]): Deriving {
  const state: Deriving = { ...start, equations: [...start.equations], done: { ...start.done }, waiting: {} };
  const unsettled = new Set(coming);
  const isSettled = (used: string): boolean => {
    const columns = columnsNamed(state.table, used);
    return columns.length > 0 && !unsettled.has(used) && !columns.some(({ quantity }) => unsettled.has(quantity ?? ''));
  };
  for (const [header, formula] of Object.entries(start.waiting)) {
    const { name } = nameAndUnit(header);
    if (unsettled.has(name) || !namesIn(parseExpression(formula)).every(isSettled)) {
      state.waiting[header] = formula;
      unsettled.add(name);
      continue;
    }
    const { table, equations } = withFormulas(state.table, { [header]: formula }, notices, mapped);
    state.table = table;
    state.equations.push(...equations);
    state.done[header] = formula;
  }
  return state;
}

/** The records' preambles fill gaps in the table, and so in the columns that were derived before them. */
export function withGapsDerived(start: Table, done: Formulas): Table {
  return Object.entries(done).reduce((table, [header, formula]) => {
    const column = table.columns.find(({ name }) => name === nameAndUnit(header).name);
    if (!column?.numbers?.some(Number.isNaN)) return table;
    const again = computed(table, column.name, column.unit, formula).numbers;
    const numbers = column.numbers.map((value, row) => (Number.isNaN(value) ? (again?.[row] ?? NaN) : value));
    return { ...table, columns: table.columns.map((other) => (other === column ? { ...column, numbers } : other)) };
  }, start);
}

/** Without a table, what follows from `set` alone is a setting too, so that the records get it. */
export function derivedSettings(
  settings: SettingsByUse,
  formulas: Formulas,
  coming: string[],
  notices: Notice[],
): Deriving & { constants: Settings } {
  const { table } = withConstants({ file: '', columns: [], length: 1, lines: [0] }, settings, [], []);
  const state = withReadyFormulas({ table, equations: [], done: {}, waiting: formulas }, coming, [], notices);
  const constants = { ...settings.constants };
  for (const header of Object.keys(state.done)) {
    const column = findColumn(state.table, nameAndUnit(header).name);
    const value = column?.numbers?.[0] ?? NaN;
    if (column && Number.isFinite(value)) constants[column.name] = `${value.toExponential()} ${column.unit ?? ''}`.trim();
  }
  return { ...state, constants };
}

/** For the inputs of the evaluation that can be made only from its own results or from a preamble. */
export function tooLateNotices(headers: string[], inputs: string[]): Notice[] {
  const names = headers.map((header) => nameAndUnit(header).name).filter((name) => inputs.includes(name));
  const message = text(
    'The records were evaluated without {names}, whose sources are known only afterwards. Give those in a specimen table or under `set`.',
    'Die Aufzeichnungen wurden ohne {names} ausgewertet, da die Ausgangswerte erst danach bekannt sind. Diese in einer Prüfkörpertabelle oder unter `set` angeben.',
    { names },
  );
  return names.length > 0 ? [warning('derived-late', message)] : [];
}
