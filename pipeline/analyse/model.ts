import { given as typed } from '../core/format.ts';
import { info, warning } from '../core/notice.ts';
import { emptyOutcome, extend, type Outcome, type OutcomeColumn, type OutcomeTable, type Row } from '../core/result.ts';
import type { Settings } from '../core/settings.ts';
import { idsOf, type Table } from '../core/table.ts';
import { concat, plain, some, symbol, text, type Value } from '../core/text.ts';
import { MODELS } from '../models/catalogue.ts';
import { publishedValues, type Declared, type Model, type Values, type Variable } from '../models/model.ts';
import { bindModel, requiredInputs, variableTitle } from './bind.ts';
import { modelMethod, rangeLabel, validityNotices, withoutRepeats } from './model-notes.ts';
import { completeRows } from './groups.ts';
import { COLUMNS, WORDS } from './words.ts';

export function listModels(models: readonly Pick<Model, 'name' | 'title' | 'citation' | 'level'>[] = MODELS): Outcome {
  const outcome = emptyOutcome(text('Models', 'Modelle'));
  outcome.tables.models = {
    caption: outcome.title,
    keys: 1,
    columns: [{ name: 'name' }, { name: 'title' }, { name: 'level', hidden: true }, { name: 'source', hidden: true }],
    rows: models.map(({ name, title, citation, level }) => ({ name, title: plain(title), level, source: plain(citation) })),
  };
  return outcome;
}

/** A table with a row per variable: its name, the `extra` columns, its unit and its meaning. */
export function variableTable(
  caption: Value,
  variables: [string, Variable][],
  extra: OutcomeColumn[],
  cells: (name: string) => Row,
): OutcomeTable {
  const meanings = new Map(
    variables.map(([name, variable]) => [plain(variableTitle(name, variable)), variableTitle(name, variable)]),
  );
  return {
    caption,
    keys: 1,
    columns: [
      { name: 'name', title: 'Name', symbols: true },
      ...extra.filter(({ terminal }) => !terminal),
      { name: 'unit', title: WORDS.unit },
      { name: 'meaning', title: WORDS.meaning, labels: meanings },
      ...extra.filter(({ terminal }) => terminal),
    ],
    rows: variables.map(([name, variable]) => ({
      name,
      ...cells(name),
      unit: variable.unit,
      meaning: plain(variableTitle(name, variable)),
    })),
  };
}

/** Stands in for the table where the settings give every input. */
export const ONE_CASE: Table = { file: '', columns: [], length: 1, lines: [0] };

export const VALUE: OutcomeColumn = { name: 'value', title: WORDS.value, precision: 'each' };

/** In the order of the calculation. */
function resultsOf(
  model: Pick<Model, 'steps' | 'outputs'>,
  names = [...Object.keys(model.steps ?? {}), ...Object.keys(model.outputs)],
): [string, Variable][] {
  return [...new Set(names)].filter((name) => name in model.outputs).map((name) => [name, model.outputs[name]]);
}

const formulaColumn = (model: Pick<Model, 'steps'>): OutcomeColumn[] =>
  model.steps ? [{ name: 'formula', title: text('Formula', 'Formel'), terminal: true }] : [];

export function explainModel(model: Declared & Pick<Model, 'steps'>): Outcome {
  const outcome = emptyOutcome(concat(model.name, ': ', model.title));
  const published = publishedValues(model);
  outcome.tables.inputs = variableTable(
    text('Inputs', 'Eingangsgrößen'),
    Object.entries(model.inputs),
    [
      { name: 'range', title: text('Valid range', 'Gültigkeit') },
      { name: 'default', title: text('Default', 'Vorgabe'), precision: 'each' },
    ],
    (name) => {
      const input = model.inputs[name];
      return {
        range: input.among?.join(', ') ?? plain(rangeLabel({ ...input, unit: null })),
        default: input.default ?? (input.optional ? 'optional' : null),
      };
    },
  );
  if (Object.keys(model.parameters).length > 0)
    outcome.tables.parameters = variableTable('Parameter', Object.entries(model.parameters), [VALUE], (name) => ({
      value: published[name] ?? null,
    }));
  outcome.tables.outputs = variableTable(text('Results', 'Ergebnisse'), resultsOf(model), formulaColumn(model), (name) => ({
    formula: model.steps?.[name] ?? null,
  }));
  const choices = Object.entries(model.choices ?? {}).map(([name, options]) =>
    text('`{name}` is one of: {options}.', '`{name}` ist eines von: {options}.', {
      name,
      options: Object.keys(options).join(', '),
    }),
  );
  extend(outcome, { findings: [modelMethod(model, []).text], remarks: choices, methods: [modelMethod(model, [published])] });
  return outcome;
}

/** One evaluation, step by step. */
export function evaluateModel(general: Model, set: Settings, own?: Values): Outcome {
  const single = ONE_CASE;
  const bound = bindModel(general, single, { set, own });
  const values = bound.valuesAt(0);
  const model = { ...general, steps: (general.variant?.(values) ?? general).steps };
  const results = model.evaluate(values);
  const outcome = emptyOutcome(concat(model.name, ': ', model.title));
  const given = Object.entries({ ...model.inputs, ...model.parameters }).filter(([name]) => name in values);
  outcome.tables.inputs = variableTable(
    text('Inputs and parameters', 'Eingangsgrößen und Parameter'),
    given,
    [VALUE],
    (name) => ({ value: values[name] }),
  );
  outcome.tables.values = variableTable(
    text('Results', 'Ergebnisse'),
    resultsOf(model, Object.keys(results)),
    [VALUE, ...formulaColumn(model)],
    (name) => ({ value: results[name], formula: model.steps?.[name] ?? null }),
  );
  const main = Object.keys(model.outputs)[0];
  const unset = Object.keys(model.parameters).filter((name) => !(name in values));
  const undefinedHere = Object.keys(results).filter((name) => name in model.outputs && !Number.isFinite(results[name]));
  extend(outcome, {
    notices: [...bound.notices, ...validityNotices(model, bound, single, [0]), ...(model.check?.(values, results) ?? [])],
    methods: [modelMethod(model, [values])],
  });
  if (unset.length > 0)
    outcome.notices.push({
      level: 'error',
      code: 'no-input',
      text: text(
        '{model} has no published value for {unset}. Give it with `--set`.',
        '{model} hat keinen veröffentlichten Wert für {unset}. Mit `--set` angeben.',
        { model: model.name, unset },
      ),
    });
  else if (undefinedHere.length > 0)
    outcome.notices.push(
      (undefinedHere.includes(main) ? warning : info)(
        'not-defined',
        text('Not defined for these inputs: {names}.', 'Für diese Eingaben nicht definiert: {names}.', {
          names: undefinedHere.map(symbol),
        }),
      ),
    );
  if (Number.isFinite(results[main])) extend(outcome, model.illustrate?.(values) ?? {});
  return outcome;
}

/** The model for every row of a table, as in a parameter study. */
export function evaluateRows(model: Model, table: Table, set: Settings = {}, own?: Values): Outcome {
  const bound = bindModel(model, table, { set, own });
  const { rows, notices } = completeRows(table, requiredInputs(model, bound));
  const ids = idsOf(table);
  const results = rows.map((row): Values => model.evaluate(bound.valuesAt(row)));
  const main = Object.keys(model.outputs)[0];
  const outputs = Object.entries(model.outputs).filter(([name]) => results.some((result) => name in result));
  const inputs = bound.inputs.filter(({ name }) => !(name in set) && !(name in model.outputs));
  const outcome = emptyOutcome(concat(model.name, ': ', model.title));
  outcome.tables.values = {
    caption: text('{model} for each row', '{model} für jede Zeile', { model: model.name }),
    keys: 1,
    columns: [
      COLUMNS.id,
      ...inputs.map(({ name, unit }): OutcomeColumn => ({ name, unit, title: symbol(name), precision: 'given' })),
      ...outputs.map(([name, { unit }], index): OutcomeColumn => ({
        name,
        unit,
        title: symbol(name),
        hidden: index > 5 && !model.steps,
      })),
    ],
    rows: rows.map((row, index) => ({
      id: ids[row],
      ...Object.fromEntries(inputs.map(({ name, values }) => [name, values[row]])),
      ...results[index],
    })),
  };
  const failed = rows.filter((_, index) => !Number.isFinite(results[index][main])).map((row) => ids[row]);
  const checked = rows.flatMap((row, index) => model.check?.(bound.valuesAt(row), results[index]) ?? []);
  extend(outcome, {
    notices: withoutRepeats([...bound.notices, ...notices, ...validityNotices(model, bound, table, rows), ...checked]),
    methods: [modelMethod(model, rows.map(bound.valuesAt))],
  });
  const common = bound.inputs
    .filter(({ name }) => name in set)
    .map(({ name, unit, values }) => concat(symbol(name), ' = ', typed(values[0], unit)));
  if (common.length > 0) outcome.remarks.push(text('For all rows: {common}.', 'Für alle Zeilen: {common}.', { common }));
  if (failed.length > 0)
    outcome.notices.push(
      warning(
        'not-defined',
        text('{name} is not defined for {ids}.', '{name} ist nicht definiert für {ids}.', {
          name: symbol(main),
          ids: some(failed),
        }),
      ),
    );
  return outcome;
}
