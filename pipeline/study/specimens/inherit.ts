import {
  hasDimensionOf,
  measureOf,
  measureOfNumber,
  measureOfUnit,
  unitOf,
  type Measure,
} from '../../core/formula/dimensions.ts';
import { namesIn, operandsOf, type Expression } from '../../core/formula/parse.ts';
import { quantity } from '../../core/quantities.ts';
import { getColumn, roleOf, type Column, type Table } from '../../core/table.ts';
import { conversion, sameDimension } from '../../core/units.ts';

const COUNT_NAME = /^n(?:$|[_\d ])|anzahl|number|count/i;
const WEIGHT_NAME = /weight|mass|gewicht|(?<!\p{L})(?:wt|w|m)(?!\p{L})/iu;

function measureOfColumn(column: Column): Measure {
  const role = roleOf(column);
  if (column.unit !== null) return { ...measureOfUnit(column.unit), role: role === 'other' ? undefined : role };
  const isCount =
    quantity(column.quantity)?.unit === null ||
    COUNT_NAME.test(column.name) ||
    column.numbers?.every((value) => Number.isNaN(value) || (Number.isInteger(value) && measureOfNumber(value).certain));
  const isEmpty = !column.numbers?.some((value) => !Number.isNaN(value));
  return { powers: {}, certain: Boolean(isCount) && !isEmpty, role: role === 'other' ? undefined : role };
}

function measureIn(table: Table, expression: Expression): Measure {
  return measureOf(expression, (name) => measureOfColumn(getColumn(table, name)));
}

/** The unit and the kind of characteristic value of a formula's result, as far as the formula shows them. */
export function inherited(table: Table, expression: Expression): Pick<Column, 'unit' | 'role'> {
  const measure = measureIn(table, expression);
  const unit = unitOf(measure);
  return { unit, role: unit === 'kg/m³' ? 'density' : measure.role };
}

function namesOverVolume(table: Table, node: Expression): string[] {
  if (hasDimensionOf(measureIn(table, node), 'N/mm³')) return namesIn(node);
  return operandsOf(node).flatMap((operand) => namesOverVolume(table, operand));
}

/** The table as a formula sees it: a weight that it divides by a volume is a mass, though lb is otherwise a force. */
export function withWeightsAsMasses(table: Table, expression: Expression, unit: string | null): Table {
  const givesDensity = unit !== null && sameDimension(unit, 'kg/m³');
  const overVolume = namesOverVolume(table, expression).map((name) => getColumn(table, name));
  const columns = table.columns.map((column) => {
    const pounds = conversion(column.unit, 'lbf');
    const isMass =
      column.unit === 'lbf'
        ? givesDensity || (overVolume.includes(column) && WEIGHT_NAME.test(column.name))
        : givesDensity && overVolume.includes(column);
    if (pounds === undefined || !isMass || quantity(column.quantity)) return column;
    return { ...column, unit: 'lbm', numbers: column.numbers?.map((value) => value * pounds) };
  });
  return { ...table, columns };
}
