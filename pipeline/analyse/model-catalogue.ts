import { emptyOutcome, extend, type Outcome, type OutcomeColumn, type OutcomeTable, type Row } from '../core/result.ts';
import { concat, plain, text, type Value } from '../core/text.ts';
import { MODELS } from '../models/catalogue.ts';
import { publishedValues, type Declared, type Model, type Variable } from '../models/model.ts';
import { variableTitle } from './bind-notices.ts';
import { modelMethod, rangeLabel } from './model-notes.ts';
import { symbolOrTitle } from './model-words.ts';
import { WORDS } from './words.ts';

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
  const names = new Map(variables.map(([name, variable]) => [name, symbolOrTitle(name, variableTitle(name, variable))]));
  return {
    caption,
    keys: 1,
    columns: [
      { name: 'name', title: 'Name', symbols: true, labels: names },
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

export const VALUE: OutcomeColumn = { name: 'value', title: WORDS.value, precision: 'each' };

/** In the order of the calculation. */
export function resultsOf(
  model: Pick<Model, 'steps' | 'outputs'>,
  names = [...Object.keys(model.steps ?? {}), ...Object.keys(model.outputs)],
): [string, Variable][] {
  return [...new Set(names)].filter((name) => name in model.outputs).map((name) => [name, model.outputs[name]]);
}

export const formulaColumn = (model: Pick<Model, 'steps'>): OutcomeColumn[] =>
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
