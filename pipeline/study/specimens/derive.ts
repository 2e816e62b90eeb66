import { amount } from '../../core/format.ts';
import { angleNotices, degreesPerUnit, inverseAngleNotices } from '../../core/formula/angles.ts';
import { evaluateExpression } from '../../core/formula/evaluate.ts';
import { namesIn, parseExpression } from '../../core/formula/parse.ts';
import { toTex } from '../../core/formula/tex.ts';
import { info, InputError, warning, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import type { Method } from '../../core/result.ts';
import { isStatedAs } from '../../core/settings.ts';
import { symbolTex } from '../../core/symbols.ts';
import {
  allRows,
  factorTo,
  findColumn,
  getColumn,
  idsOf,
  labelAt,
  numbersOf,
  withColumn,
  type Column,
  type Flaw,
  type Table,
} from '../../core/table.ts';
import { some, symbol, text } from '../../core/text.ts';
import { conversion, parseUnit, scaled } from '../../core/units.ts';
import type { Derivation } from '../../evaluate/kind.ts';
import { splitName } from '../../ingest/names.ts';
import { inherited, withWeightsAsMasses } from './inherit.ts';

/** A column's factor to N, mm and kg/m³. A known quantity must have its unit. */
function baseFactor(table: Table, column: Column): number {
  if (!column.numbers && column.texts?.every((cell) => cell === null)) return 1;
  const known = quantity(column.quantity)?.unit;
  if (known) return factorTo(table, column, known) * (parseUnit(known)?.factor ?? 1);
  return column.unit === null ? 1 : (parseUnit(column.unit)?.factor ?? factorTo(table, column, null));
}

/** A row that rests on a flawed cell inherits the flaw, which is raised only if that row is used. */
export function computed(source: Table, name: string, unit: string | null, formula: string): Column {
  const expression = parseExpression(formula);
  const table = withWeightsAsMasses(source, expression, unit);
  const columns = new Map(namesIn(expression).map((used) => [used, getColumn(table, used)]));
  const blank = { name, unit, quantity: quantity(name)?.name, numbers: new Float64Array(table.length).fill(NaN) };
  try {
    const operands = new Map(
      [...columns].map(([used, column]) => [
        used,
        { factor: baseFactor(table, column), values: numbersOf(table, { ...column, flaws: undefined }) },
      ]),
    );
    const factor = unit === null ? 1 : (parseUnit(unit)?.factor ?? 1);
    const numbers = blank.numbers.map((_, row) => {
      const value = evaluateExpression(expression, (used) =>
        scaled(operands.get(used)?.values[row] ?? NaN, operands.get(used)?.factor ?? 1),
      );
      return Number.isFinite(value) ? value / factor : NaN;
    });
    const flawed = [...columns.values()].filter(({ flaws }) => flaws);
    return {
      ...blank,
      numbers,
      flaws: flawed.length > 0 ? allRows(table).map((row) => flawed.find(({ flaws }) => flaws?.[row])?.flaws?.[row]) : undefined,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...blank, flaws: allRows(table).map((): Flaw => ({ code: error.code, text: error.text })) };
  }
}

/** Where two columns of the same quantity disagree by more than rounding. */
export function disagreement(table: Table, stated: Column, worked: Column, used: 'stated' | 'worked'): Notice[] {
  const factor = conversion(stated.unit, worked.unit) ?? NaN;
  const rows = allRows(table).filter(
    (row) => Math.abs((Math.abs(stated.numbers?.[row] ?? NaN) * factor) / (worked.numbers?.[row] ?? NaN) - 1) > 0.02,
  );
  if (rows.length === 0) return [];
  const ids = idsOf(table);
  return [
    warning(
      'table-differs',
      text(
        'The table gives {name} = {stated} where timberlab works out {worked} ({ids}). {which} is used.',
        'Die Tabelle nennt {name} = {stated}, timberlab errechnet {worked} ({ids}). Verwendet wird {which}.',
        {
          name: symbol(worked.name),
          stated: amount(stated.numbers?.[rows[0]] ?? NaN, stated.unit),
          worked: amount(worked.numbers?.[rows[0]] ?? NaN, worked.unit),
          ids: some(
            rows.map((row) => ids[row]),
            4,
          ),
          which:
            used === 'stated'
              ? text("The table's value", 'der Tabellenwert')
              : text("The record's value", 'der Wert der Aufzeichnung'),
        },
      ),
    ),
  ];
}

/** Adds an evaluated column. One of that quantity in the table stays, under another name. */
export function withEvaluated(table: Table, column: Column, notices: Notice[]): Table {
  const stated = findColumn(table, column.name);
  if (stated) notices.push(...disagreement(table, stated, column, 'worked'));
  const empty = stated && allRows(table).every((row) => labelAt(stated, row) === null);
  const kept = table.columns.flatMap((other) =>
    other !== stated ? [other] : empty ? [] : [{ ...other, name: `${column.name}_table`, quantity: undefined }],
  );
  return withColumn({ ...table, columns: kept }, column);
}

export interface Derived {
  table: Table;
  equations: string[];
}

/** Each row takes the first formula that gives it a value or a flaw. */
function byFirstThatServes(table: Table, name: string, formulas: string[]): { column: Column; used: string[] } {
  const columns = formulas.map((formula) => computed(table, name, quantity(name)?.unit ?? null, formula));
  const chosen = allRows(table).map((row) => columns.find(({ numbers, flaws }) => flaws?.[row] ?? !Number.isNaN(numbers?.[row])));
  const used = formulas.filter((_, index) => chosen.includes(columns[index]));
  const flaws = chosen.map((column, row) => column?.flaws?.[row]);
  const numbers = Float64Array.from(chosen, (column, row) => column?.numbers?.[row] ?? NaN);
  return {
    column: { ...columns[0], numbers, flaws: flaws.some(Boolean) ? flaws : undefined },
    used: used.length > 0 ? used : formulas.slice(0, 1),
  };
}

/** What the kind of test derives, as far as its inputs are there. Without records, a value in the table takes precedence. */
export function withDerivations(start: Table, derivations: Derivation[], fromRecords: boolean, notices: Notice[]): Derived {
  const derived: Derived = { table: start, equations: [] };
  for (const { name, formula, otherwise = [] } of derivations) {
    const { table } = derived;
    const possible = [formula, ...otherwise].filter((one) =>
      namesIn(parseExpression(one)).every((used) => findColumn(table, used)),
    );
    if (possible.length === 0) continue;
    const { column, used } = byFirstThatServes(table, name, possible);
    const stated = findColumn(table, name);
    if (stated && !fromRecords && allRows(table).some((row) => labelAt(stated, row) !== null))
      notices.push(...disagreement(table, stated, column, 'stated'));
    else {
      derived.table = withEvaluated(table, column, notices);
      derived.equations.push(...used.map((one) => equationOf(name, one)));
    }
  }
  return derived;
}

export function refuseTaken(table: Table, name: string): void {
  if (!findColumn(table, name)) return;
  throw new InputError(
    'column-twice',
    text(
      'There already is a column "{name}". Derive it under another name.',
      'Es gibt schon eine Spalte „{name}“. Unter anderem Namen ableiten.',
      { name },
    ),
  );
}

export function equationOf(name: string, formula: string): string {
  return `${symbolTex(name)} = ${toTex(parseExpression(formula))}`;
}

/** A formula sees every angle in degrees, even one that came in radians, and has to give one in degrees. */
function derivedAngleNotices(table: Table, name: string, unit: string | null, formula: string): Notice[] {
  const expression = parseExpression(formula);
  return [
    ...angleNotices([expression], (used) => (degreesPerUnit(getColumn(table, used)) === undefined ? undefined : 1)),
    ...(conversion(unit, '°') === undefined ? [] : inverseAngleNotices(expression, name)),
  ];
}

export function nameAndUnit(header: string): Pick<Column, 'name' | 'unit'> {
  return header.endsWith(']') ? splitName(header) : { name: header, unit: quantity(header)?.unit ?? null };
}

/** A name that is no known quantity takes from its formula what the study does not say. */
function derivedColumn(table: Table, header: string, formula: string, notices: Notice[]): Column {
  const { name, unit } = nameAndUnit(header);
  const column = computed(table, name, unit, formula);
  if (quantity(name)) return column;
  const expression = parseExpression(formula);
  const shown = inherited(withWeightsAsMasses(table, expression, unit), expression);
  const role = unit !== null && conversion(unit, 'kg/m³') !== undefined ? 'density' : shown.role;
  if (name !== header || shown.unit === null) return { ...column, role };
  const message = text(
    'By its formula, {name} is in {unit}. For another unit, write it after the name: `{name} [UNIT]`.',
    'Nach der Formel hat {name} die Einheit {unit}. Eine andere hinter den Namen schreiben: `{name} [EINHEIT]`.',
    { name, unit: shown.unit },
  );
  notices.push(info('derived-unit', message));
  return { ...column, unit: shown.unit, role };
}

/** Columns that were only recognised as the derived quantity keep their headers and lose that meaning. Empty ones go. */
function withRoomFor(table: Table, derived: Column, mapped: string[], notices: Notice[]): Table {
  const columns = table.columns.flatMap((column) => {
    if (column.quantity !== derived.name && column.name !== derived.name) return [column];
    if (column.texts?.every((cell) => cell === null)) return [];
    if (isStatedAs(column, derived.name, mapped)) return [column];
    const message = text(
      '{name} from `derive` is used, not the column "{header}". To use that column, remove the formula.',
      'Verwendet wird {name} aus `derive`, nicht die Spalte „{header}“. Soll die Spalte gelten, die Formel entfernen.',
      { name: derived.name, header: column.name },
    );
    const differs = disagreement(table, column, derived, 'worked').length > 0;
    notices.push((differs ? warning : info)('derive-over-column', message));
    return [{ ...column, quantity: undefined }];
  });
  refuseTaken({ ...table, columns }, derived.name);
  return { ...table, columns };
}

/** The study's `derive`. Formulas see their columns in N, mm and kg/m³; a unit in the new name converts the result. */
export function withFormulas(start: Table, formulas: Record<string, string>, notices: Notice[], mapped: string[] = []): Derived {
  const derived: Derived = { table: start, equations: [] };
  for (const [header, formula] of Object.entries(formulas)) {
    const { name, unit } = nameAndUnit(header);
    if (unit !== null && !parseUnit(unit))
      throw new InputError(
        'wrong-unit',
        text(
          'The unit {unit} of "{name}" is not known. Use another, or none.',
          'Die Einheit {unit} von „{name}“ ist unbekannt. Eine andere oder keine verwenden.',
          { name, unit },
        ),
      );
    if (/(?<![\d.])(1000|1e3|0\.001)(?![\d.])/.test(formula)) {
      notices.push(
        warning(
          'manual-conversion',
          text(
            'The formula for {name} seems to convert units. That is not needed: it already sees N, mm and kg/m³.',
            'Die Formel für {name} scheint Einheiten umzurechnen. Das ist nicht nötig: Sie rechnet bereits in N, mm und kg/m³.',
            { name },
          ),
        ),
      );
    }
    notices.push(...derivedAngleNotices(derived.table, name, unit, formula));
    const column = derivedColumn(derived.table, header, formula, notices);
    derived.table = withColumn(withRoomFor(derived.table, column, mapped, notices), column);
    derived.equations.push(equationOf(name, formula));
  }
  return derived;
}

export function derivationMethod(equations: string[]): Method[] {
  return equations.length > 0
    ? [{ text: text('Derived values, in N, mm and kg/m³:', 'Abgeleitete Werte, in N, mm und kg/m³:'), equations }]
    : [];
}
