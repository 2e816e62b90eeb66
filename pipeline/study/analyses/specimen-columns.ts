import { groupRows } from '../../analyse/groups.ts';
import type { Layout } from '../../analyse/listing.ts';
import { decimalsOf, displayUnit } from '../../core/format.ts';
import { namesIn, parseExpression } from '../../core/formula/parse.ts';
import { QUANTITY_LIST } from '../../core/quantity-list.ts';
import type { Precision } from '../../core/result.ts';
import { columnsNamed, getColumn, labelAt, roleOf, type Column, type Table } from '../../core/table.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import { splitName } from '../../ingest/names.ts';
import { extent, median } from '../../numerics/summary.ts';
import { tableCells } from '../../report/cells.ts';
import { fitsPage } from '../../report/paging.ts';
import type { Study } from '../spec/study.ts';
import { controlsOf, isControl } from './control-first.ts';
import { requireName } from './table-choices.ts';

/** As many as fit across a page beside the id. Further results of a record are added up to this number. */
const COLUMNS_PER_PAGE = 12;
/** They steer the test or the fit, or repeat their neighbours. */
const AUXILIARY = ['F_est', 'file', 'misfit', 'w_end', 'w_s', 'f_h_rel'];
const DATE_OR_FILE =
  /^(\d{4}-\d\d-\d\d([T ].*)?|\d\d?[./]\d\d?[./]\d{4}( .*)?|\d\d?:\d\d:\d\d|.+\.(csv|txt|tra|asc|dat|xlsx?|jpe?g|png))$/i;
const FOUND_BY_WEIGHING = ['rho', 'rho_0', 'moisture'];
const AVERAGE = /^\s*(mean|median)\s*\([^()]*\)\s*$/;
/** No caliper or balance in a timber lab shows more. A value with more was calculated in the sheet. */
const MOST_MEASURED_DECIMALS = 3;

interface Formula {
  result: Column;
  operands: Column[];
  isAverage: boolean;
}

function formulasOf(study: Study, table: Table): Formula[] {
  const entries = [study, ...(study.campaigns ?? [])].flatMap(({ derive }) => Object.entries(derive ?? {}));
  return entries.flatMap(([header, formula]) =>
    columnsNamed(table, header.endsWith(']') ? splitName(header).name : header).map((result) => ({
      result,
      operands: namesIn(parseExpression(formula)).flatMap((name) => columnsNamed(table, name)),
      isAverage: AVERAGE.test(formula),
    })),
  );
}

function finiteValues({ numbers }: Column): number[] {
  return Array.from(numbers ?? []).filter(Number.isFinite);
}

/** A mean or difference has the decimals of its inputs, and any other derived value three digits. */
function derivedPrecisions(study: Study, table: Table): Map<Column, Precision | undefined> {
  return new Map(
    formulasOf(study, table).map(({ result, operands }): [Column, Precision | undefined] => {
      const isMeasured = (operand: Column): boolean => operand.unit === result.unit && operand.texts !== undefined;
      const inputs = operands.flatMap(finiteValues);
      if (result.unit === null || inputs.length === 0 || !operands.every(isMeasured)) return [result, undefined];
      const { divisor } = displayUnit(result.unit, median(finiteValues(result).map(Math.abs)));
      const decimals = extent(inputs.map((value) => decimalsOf(value / divisor)))[1];
      return [result, decimals > MOST_MEASURED_DECIMALS ? undefined : { decimals }];
    }),
  );
}

/** The single measurements behind a mean, and the weighings behind a density or moisture content. */
function rawMeasurements(formulas: Formula[], kind: TestKind): Column[] {
  const isInput = ({ name, quantity = name }: Column): boolean => kind.needs.includes(quantity) || quantity in kind.takes;
  return formulas.flatMap(({ result, operands, isAverage }) => {
    if (isAverage) return operands.filter((operand) => operand !== result);
    const isWeighing = FOUND_BY_WEIGHING.includes(result.quantity ?? '');
    return isWeighing ? operands.filter((operand) => /^k?g$/.test(operand.unit ?? '') && !isInput(operand)) : [];
  });
}

function isBookkeeping({ name, quantity = name, texts, numbers }: Column, table: Table): boolean {
  const isSuperseded = name.endsWith('_table') && table.columns.some((other) => `${other.name}_table` === name);
  const isDateOrFile = !numbers && texts?.every((cell) => cell === null || DATE_OR_FILE.test(cell));
  return isSuperseded || AUXILIARY.includes(quantity) || isDateOrFile === true;
}

function analysedNames({ analyses = [] }: Study): string[] {
  return analyses.flatMap(({ kind, options }) => {
    const named = options as Record<string, unknown>;
    return [named[kind], named.y].flat().filter((name) => typeof name === 'string');
  });
}

/** What the specimens' tables print: the results, then the inputs, then the columns of words. */
function printedColumns(study: Study, table: Table, kind: TestKind, unprinted: string[]): Column[] {
  const named = (names: string[]): Column[] =>
    names.flatMap((name) => columnsNamed(table, name)).filter(({ numbers }) => numbers);
  const raw = rawMeasurements(formulasOf(study, table), kind);
  const isComputed = ({ given, texts }: Column): boolean => !given && !texts;
  const kept = table.columns.filter(
    (column) =>
      column.quantity !== 'id' &&
      !raw.includes(column) &&
      !isBookkeeping(column, table) &&
      !(isComputed(column) && unprinted.includes(column.name)),
  );
  const isResult = (column: Column): boolean => ['strength', 'stiffness'].includes(roleOf(column) ?? '');
  const isOutput = (column: Column): boolean => isComputed(column) && kind.outputs.includes(column.name);
  const main = new Set([
    ...named(['F_max', ...kind.results]).filter((column) => kept.includes(column)),
    ...kept.filter((column) => isResult(column) && !isOutput(column) && column.quantity !== 'f_u'),
    ...named(analysedNames(study)).filter((column) => isOutput(column) && kept.includes(column)),
  ]);
  const rest = kept.filter((column) => !main.has(column) && !isOutput(column));
  const { groups } = groupRows(table, study.by ?? []);
  const varies = (column: Column): boolean =>
    groups.some(({ rows }) => new Set(rows.map((row) => labelAt(column, row))).size > 1);
  const room = COLUMNS_PER_PAGE - main.size - rest.filter((column) => column.quantity !== 'remark' && varies(column)).length;
  const isStiffness = (column: Column): number => Number(roleOf(column) === 'stiffness');
  const further = kept
    .filter((column) => isOutput(column) && !main.has(column))
    .filter((column) => roleOf(column) === 'strength' || QUANTITY_LIST.some(([name]) => name === column.name));
  return [
    ...[...main].sort((a, b) => isStiffness(a) - isStiffness(b)),
    ...further.slice(0, Math.max(0, room)),
    ...rest.filter(({ numbers }) => numbers),
    ...rest.filter(({ numbers }) => !numbers),
  ];
}

/** The measurements that served only to derive another column, and then a record's further results. */
function spareColumns(printed: Column[], study: Study, table: Table, kind: TestKind): Column[] {
  const needed = ['F_max', ...kind.results, ...kind.needs, ...Object.keys(kind.takes), ...analysedNames(study)];
  const further = printed.filter(({ name, texts }) => !texts && kind.outputs.includes(name)).reverse();
  const operands = formulasOf(study, table)
    .flatMap((formula) => (formula.isAverage ? [] : formula.operands))
    .filter((column) => column.texts && !FOUND_BY_WEIGHING.includes(column.quantity ?? ''))
    .filter((column) => !['strength', 'stiffness'].includes(roleOf(column) ?? ''));
  return [...operands, ...further].filter(({ name, quantity = name }) => !needed.includes(quantity));
}

export function specimenLayout(study: Study, table: Table, kind: TestKind, unprinted: string[]): Layout {
  const { columns, digits = {} } = study.tables?.specimens ?? {};
  const columnFor = (name: string, among: Column[], key: string): Column => {
    const isAmong = columnsNamed(table, name).some((column) => among.includes(column));
    if (!isAmong)
      requireName(
        name,
        among.map((column) => column.name),
        `tables: specimens: ${key}`,
      );
    return getColumn(table, name);
  };
  const chosen = columns?.filter((name) => name !== 'id').map((name) => columnFor(name, table.columns, 'columns'));
  const printed = [...new Set(chosen ?? printedColumns(study, table, kind, unprinted))].filter(
    ({ quantity }) => quantity !== 'id',
  );
  const numeric = printed.filter(({ numbers }) => numbers);
  return {
    printed,
    isChosen: chosen !== undefined,
    spare: chosen ? [] : spareColumns(printed, study, table, kind),
    summarised: columnsNamed(table, 'F_est'),
    fitsPage: (probe) => fitsPage(tableCells(probe, study.language ?? 'en', 'page').columns),
    titleOf: (name) => kind.dimensions?.[name]?.title,
    precisions: derivedPrecisions(study, table),
    decimals: new Map(Object.entries(digits).map(([name, decimals]) => [columnFor(name, numeric, 'digits'), decimals])),
    isControl: (cells) => isControl(cells, controlsOf(study)),
  };
}
