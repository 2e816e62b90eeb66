import { amount, given } from '../core/format.ts';
import { info, InputError, suggest, warning, type Notice } from '../core/notice.ts';
import { quantity } from '../core/quantities.ts';
import type { Method } from '../core/result.ts';
import { settingIn, type Settings } from '../core/settings.ts';
import { allRows, findColumn, getColumn, idsOf, labelAt, numbersIn, numbersOf, placeOf, type Table } from '../core/table.ts';
import { concat, joined, plain, some, symbol, text, type Value } from '../core/text.ts';
import { publishedValues, type Declared, type Input, type Model, type Values, type Variable } from '../models/model.ts';
import { extent } from '../numerics/summary.ts';
import { characteristicValue } from './describe/characteristic.ts';
import { valuesOf, type Group } from './groups.ts';

/** A model together with where each of its inputs comes from. */
export interface Bound {
  /** Only the inputs that the table or the settings give. */
  inputs: { name: string; unit: string | null; values: Float64Array }[];
  /** Published parameters, named sets, inputs and settings, in rising order of precedence. */
  valuesAt(row: number): Values;
  notices: Notice[];
}

export interface Binding {
  set?: Settings;
  /** Columns to use for inputs of another name. */
  columns?: Record<string, string>;
  /** The series within which a characteristic density is worked out. */
  groups?: readonly Group[];
  /** Values from a lab's own tests, in place of the published ones. */
  own?: Values;
}

export function variableTitle(name: string, variable?: Variable): Value {
  return variable?.title ?? quantity(name)?.title ?? '';
}

function chosenSets(model: Declared, table: Table, set: Settings, notices: Notice[]): ((row: number) => Values)[] {
  return Object.entries(model.choices ?? {}).map(([name, options]) => {
    const names = Object.keys(options);
    const column = name in set ? undefined : findColumn(table, name);
    if (!column && !(name in set) && names.length > 1 && Object.keys(options[names[0]]).length > 0) {
      notices.push(
        info(
          'assumed',
          text(
            '{model}: assumed `{name}={option}`; the others are {others}.',
            '{model}: Angenommen ist `{name}={option}`; möglich sind auch {others}.',
            { model: model.name, name, option: names[0], others: names.slice(1) },
          ),
        ),
      );
    }
    return (row) => {
      const option = String(column ? (labelAt(column, row) ?? '') : (set[name] ?? names[0])).toLowerCase();
      if (names.includes(option)) return options[option];
      const unknown = text('{model} does not know {name} "{option}". ', '{model} kennt {name} „{option}“ nicht. ', {
        model: model.name,
        name,
        option,
      });
      throw new InputError('no-choice', concat(unknown, suggest(option, names)), column && placeOf(table, row, column));
    };
  });
}

/** A characteristic-level formula takes the characteristic density of the sample, not each specimen's own. */
function characteristicDensity(table: Table, groups: readonly Group[] | undefined, notices: Notice[]): Float64Array {
  const density = numbersIn(table, getColumn(table, 'rho'), 'kg/m³');
  const result = new Float64Array(table.length).fill(NaN);
  for (const group of groups ?? [{ rows: allRows(table) }]) {
    const { value } = characteristicValue(
      valuesOf(group, density).filter((rho) => !Number.isNaN(rho)),
      { method: 'normal' },
    );
    for (const row of group.rows) result[row] = value;
  }
  const range = [...new Set(extent(result))].map((value) => amount(value, 'kg/m³'));
  notices.push(
    info(
      'characteristic-density',
      text(
        '$rho_k$ is the characteristic value of the measured densities of each series, following EN 14358: {range}. To use another, set `rho_k`.',
        '$rho_k$ ist der charakteristische Wert der gemessenen Rohdichten jeder Serie in Anlehnung an EN 14358: {range}. Ein anderer Wert lässt sich mit `rho_k` vorgeben.',
        { range: joined(range, ' – ') },
      ),
    ),
  );
  return result;
}

function refuseImpossible(table: Table, name: string, input: Input, values: Float64Array): void {
  const row = values.findIndex(
    (value) => !Number.isNaN(value) && (input.among ? !input.among.includes(value) : !input.signed && value <= 0),
  );
  if (row < 0) return;
  const allowed = input.among ? joined(input.among, ' / ') : '> 0';
  const message = text(
    '{name} is {value}, but must be {allowed}. Correct the value.',
    '{name} ist {value}, muss aber {allowed} sein. Den Wert berichtigen.',
    { name, value: values[row], allowed },
  );
  throw new InputError('impossible-input', message, table.file ? placeOf(table, row, findColumn(table, name)) : undefined);
}

function refuseWithout(model: Declared, table: Table, name: string): never {
  if (table.file) getColumn(table, name);
  const values = {
    model: model.name,
    name,
    meaning: variableTitle(name, model.inputs[name]),
    unit: model.inputs[name].unit ?? '–',
  };
  throw new InputError(
    'no-input',
    text(
      '{model} needs {name} ({meaning}, in {unit}). Give it with `--set {name}=VALUE`.',
      '{model} braucht {name} ({meaning}, in {unit}). Mit `--set {name}=VALUE` angeben.',
      values,
    ),
  );
}

export function bindModel(model: Declared, table: Table, { set = {}, columns = {}, groups, own }: Binding = {}): Bound {
  const notices: Notice[] = [];
  const known = [...Object.keys(model.inputs), ...Object.keys(model.parameters), ...Object.keys(model.choices ?? {})];
  const stray = Object.keys(set).find((name) => !known.includes(name));
  if (stray !== undefined) {
    throw new InputError(
      'no-input',
      concat(
        text('{model} has no input "{stray}". ', '{model} hat keine Eingangsgröße „{stray}“. ', { model: model.name, stray }),
        suggest(stray, known),
      ),
    );
  }
  const sets = chosenSets(model, table, set, notices);

  const fixed = publishedValues(model);
  const overrides: Values = {};
  for (const [name, { unit }] of Object.entries(model.parameters))
    if (name in set) overrides[name] = settingIn(name, set[name], unit);

  const inputs = Object.entries(model.inputs).flatMap(([name, input]): Bound['inputs'] => {
    const { unit } = input;
    if (name in set) return [{ name, unit, values: new Float64Array(table.length).fill(settingIn(name, set[name], unit)) }];
    const column = name in columns ? getColumn(table, columns[name]) : findColumn(table, name);
    if (column && model.shape && (column.unit === null || unit === null))
      return [{ name, unit: column.unit, values: numbersOf(table, column) }];
    if (column) return [{ name, unit, values: numbersIn(table, column, unit) }];
    if (name === 'rho_k' && findColumn(table, 'rho'))
      return [{ name, unit, values: characteristicDensity(table, groups, notices) }];
    if (input.default !== undefined) {
      fixed[name] = input.default;
    }
    return [];
  });
  for (const { name, values } of inputs) refuseImpossible(table, name, model.inputs[name], values);
  const statedAt = (row: number): Values => {
    const values: Values = {};
    for (const chosen of sets) Object.assign(values, chosen(row));
    Object.assign(values, own);
    for (const input of inputs) if (!Number.isNaN(input.values[row])) values[input.name] = input.values[row];
    return Object.assign(values, overrides);
  };
  const valuesAt = (row: number): Values => {
    const stated = statedAt(row);
    const implied = Object.entries(model.implied?.({ ...fixed, ...stated }) ?? {}).filter(([, value]) => Number.isFinite(value));
    return { ...fixed, ...Object.fromEntries(implied), ...stated };
  };
  if (table.length > 0) {
    const choosers = Object.keys(model.choices ?? {}).flatMap((name) => (name in set ? [] : (findColumn(table, name) ?? [])));
    const row = allRows(table).find((candidate) => choosers.every((column) => labelAt(column, candidate) !== null)) ?? 0;
    const [stated, values] = [statedAt(row), valuesAt(row)];
    const open = Object.keys(model.inputs).filter((name) => !(name in stated) && !inputs.some((input) => input.name === name));
    const lacking = open.find(
      (name) => !(name in values) && (!model.inputs[name].optional || model.needs?.(values).includes(name)),
    );
    if (lacking) refuseWithout(model, table, lacking);
    const assumed = open
      .filter((name) => name in fixed && values[name] === fixed[name])
      .map((name) => concat(symbol(name), ' = ', given(fixed[name], model.inputs[name].unit)));
    if (assumed.length > 0)
      notices.push(
        info(
          'assumed',
          text('{model}: assumed {assumed}.', '{model}: Angenommen ist {assumed}.', {
            model: model.name,
            assumed: some(assumed, assumed.length > 20 ? 8 : 20),
          }),
        ),
      );
  }
  return { inputs, valuesAt, notices };
}

/** The inputs without which a row cannot be evaluated. */
export function requiredInputs(model: Declared, bound: Bound): { name: Value; values: Float64Array }[] {
  return bound.inputs
    .filter(({ name }) => !model.inputs[name].optional)
    .map(({ name, values }) => ({ name: symbol(name), values }));
}

export function rangeLabel({ range, unit }: Input): Value {
  if (!range) return '';
  return range[0] === range[1] ? given(range[0], unit) : concat(given(range[0]), ' – ', given(range[1], unit));
}

/** Values are still given outside a model's valid range, and outside what timber can be; this says where. */
export function validityNotices(model: Declared, bound: Bound, table: Table, rows: readonly number[]): Notice[] {
  const ids = idsOf(table);
  return bound.inputs.flatMap(({ name, unit, values }) => {
    const range =
      model.inputs[name].range ?? (table.file || unit !== quantity(name)?.unit ? undefined : quantity(name)?.plausible);
    const outside =
      range && unit === model.inputs[name].unit ? rows.filter((row) => values[row] < range[0] || values[row] > range[1]) : [];
    if (outside.length === 0) return [];
    const who =
      table.length === 1
        ? ''
        : outside.length === rows.length
          ? text(' (all specimens)', ' (alle Prüfkörper)')
          : concat(
              ' (',
              some(
                outside.map((row) => ids[row]),
                4,
              ),
              ')',
            );
    return warning(
      'outside-range',
      text(
        '{model} holds for {name} = {range}, but is used here at {seen}{who}.',
        '{model} gilt für {name} = {range}, wird hier aber bei {seen} verwendet{who}.',
        {
          model: model.name,
          name: symbol(name),
          range: rangeLabel({ range, unit }),
          seen: rangeLabel({ range: extent(valuesOf({ rows: outside }, values)), unit }),
          who,
        },
      ),
    );
  });
}

export function withoutRepeats(notices: Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [plain(notice.text), notice])).values()];
}

const LEVELS = {
  mean: text('It predicts means.', 'Es sagt Mittelwerte vorher.'),
  characteristic: text('It predicts characteristic values.', 'Es sagt charakteristische Werte vorher.'),
  design: text('It gives design values.', 'Es liefert Bemessungswerte.'),
};

/** The model as a report's methods present it, with the parameters that are the same in all `rows` written as numbers. */
export function modelMethod(model: Declared & Pick<Model, 'variant'>, rows: Values[]): Method {
  const variants = new Set(rows.length > 0 ? rows.map((row) => model.variant?.(row) ?? model) : [model]);
  const common = Object.keys(model.parameters).filter(
    (name) => rows[0]?.[name] !== undefined && rows.every((row) => row[name] === rows[0][name]),
  );
  const title = model.title === model.name ? '' : concat(model.title, '; ');
  const units =
    model.shape || model.sources.length === 0
      ? ''
      : text(' Units are N, mm, kg/m³ and degrees.', ' Einheiten sind N, mm, kg/m³ und Grad.');
  return {
    text: concat(
      model.name,
      ': ',
      title,
      model.citation,
      '. ',
      LEVELS[model.level],
      units,
      model.remark ? concat(' ', model.remark) : '',
    ),
    equations: [
      ...new Set(
        [...variants].flatMap((variant) => variant.equations(Object.fromEntries(common.map((name) => [name, rows[0][name]])))),
      ),
    ],
    sources: model.sources,
  };
}
