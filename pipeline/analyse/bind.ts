import { amount, given } from '../core/format.ts';
import { info, InputError, suggest, type Notice } from '../core/notice.ts';
import { quantity } from '../core/quantities.ts';
import { settingIn, type Settings } from '../core/settings.ts';
import { allRows, findColumn, getColumn, labelAt, numbersIn, numbersOf, placeOf, type Table } from '../core/table.ts';
import { concat, joined, some, symbol, text, type Value } from '../core/text.ts';
import { publishedValues, type Declared, type Input, type Values, type Variable } from '../models/model.ts';
import { extent } from '../numerics/summary.ts';
import { characteristicValue } from './describe/characteristic.ts';
import { valuesOf, type Group } from './groups.ts';

/** A model together with where each of its inputs comes from. */
export interface Bound {
  /** Only the inputs that the table or the settings give. */
  inputs: { name: string; unit: string | null; values: Float64Array }[];
  rows: number;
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
            '{model}: assumed `{name}={option}`; also possible: {others}.',
            '{model}: Angenommen ist `{name}={option}`; auch möglich: {others}.',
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

/** An analysis' own `set` beats every column, so the specimen table shows values that this model did not use. */
function settingsOverColumns(model: Declared, table: Table, set: Settings): Notice[] {
  return Object.entries(set).flatMap(([name, setting]) => {
    const input = Object.hasOwn(model.inputs, name) ? model.inputs[name] : undefined;
    const columns = table.columns.filter((column) => column.name === name || column.quantity === name);
    const message = text(
      '{model}: {name} = {setting} from `set` is used, not the column {headers}.',
      '{model}: Verwendet wird {name} = {setting} aus `set`, nicht die Spalte {headers}.',
      {
        model: model.name,
        name: symbol(name),
        setting: input ? given(settingIn(name, setting, input.unit), input.unit) : String(setting),
        headers: columns.map((column) => text('"{header}"', '„{header}“', { header: column.name })),
      },
    );
    return columns.length > 0 && !Object.hasOwn(model.parameters, name) ? [info('set-over-column', message)] : [];
  });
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
  notices.push(...settingsOverColumns(model, table, set));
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
  return { inputs, rows: table.length, valuesAt, notices };
}

/** The inputs without which a row cannot be evaluated. */
export function requiredInputs(model: Declared, bound: Bound): { name: Value; values: Float64Array }[] {
  const always = bound.inputs.filter(({ name }) => !model.inputs[name].optional);
  const sometimes = new Map<string, Float64Array>();
  for (let row = 0; model.needs && row < bound.rows; row++) {
    if (always.some(({ values }) => Number.isNaN(values[row]))) continue;
    const values = bound.valuesAt(row);
    for (const name of model.needs(values).filter((needed) => !(needed in values)))
      sometimes.set(name, (sometimes.get(name) ?? new Float64Array(bound.rows)).fill(NaN, row, row + 1));
  }
  return [...always, ...[...sometimes].map(([name, values]) => ({ name, values }))].map(({ name, values }) => ({
    name: symbol(name),
    values,
  }));
}
