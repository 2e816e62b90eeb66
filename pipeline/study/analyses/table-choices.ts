import { InputError, suggest, warning, type Notice } from '../../core/notice.ts';
import { cellOf, type Outcome, type OutcomeTable } from '../../core/result.ts';
import { concat, text } from '../../core/text.ts';
import type { Presentation, TableChoice } from '../spec/study.ts';

function tablesIn(outcome: Outcome): [string, OutcomeTable][] {
  return [outcome, ...(outcome.parts ?? [])].flatMap(({ tables }) => Object.entries(tables));
}

export function requireName(name: string, valid: string[], key: string): void {
  if (valid.includes(name)) return;
  const unknown = text('"{name}" under `{key}` has no effect. ', '„{name}“ unter `{key}` hat keine Wirkung. ', { name, key });
  throw new InputError('no-effect', concat(unknown, suggest(name, [...new Set(valid)])));
}

/** A table that the study names is printed. The columns that identify a row always lead. */
function withChoice(table: OutcomeTable, name: string, { columns, digits = {} }: TableChoice): OutcomeTable {
  const names = table.columns.map((column) => column.name);
  for (const column of columns ?? []) requireName(column, names, `tables: ${name}: columns`);
  const usual = table.columns.filter((column) => !column.hidden && !column.terminal).map((column) => column.name);
  const keys = names.slice(0, table.keys).filter((key) => usual.includes(key) || columns?.includes(key));
  const printed = columns && [...new Set([...keys, ...columns])];
  const numeric = (printed ?? usual).filter((column) => table.rows.some((row) => typeof cellOf(row, column) === 'number'));
  for (const column of Object.keys(digits)) requireName(column, numeric, `tables: ${name}: digits`);
  const decimals = new Map(Object.entries(digits));
  return {
    ...table,
    hidden: false,
    detail: false,
    printed,
    columns: table.columns.map((column) => ({ ...column, decimals: decimals.get(column.name) })),
  };
}

/** `others` are further valid names, which the caller deals with. */
export function withTableChoices(outcome: Outcome, choices: Record<string, TableChoice> = {}, others: string[] = []): Outcome {
  // The specimens' section has its tables per series under the name `specimens`.
  const valid = [...others, ...(others.length > 0 ? Object.entries(outcome.tables) : tablesIn(outcome)).map(([name]) => name)];
  for (const name of Object.keys(choices)) requireName(name, valid, 'tables');
  const chosen = (own: Outcome): Outcome => ({
    ...own,
    tables: Object.fromEntries(
      Object.entries(own.tables).map(([name, table]) => [
        name,
        Object.hasOwn(choices, name) && !others.includes(name) ? withChoice(table, name, choices[name]) : table,
      ]),
    ),
    parts: own.parts?.map(chosen),
  });
  return chosen(outcome);
}

/** An unused caption only warns, since released studies may have one. */
export function captionNotices(outcome: Outcome, { show = [], captions = {}, tables = {} }: Presentation): Notice[] {
  const own = Object.entries(outcome.tables);
  const isAsked = (name: string): boolean => show.includes(name) || show.includes('all') || name in tables;
  const valid = [
    ...own
      .filter(([name, { hidden, detail }]) => show.includes(name) || (!hidden && (!detail || isAsked(name))))
      .map(([name]) => name),
    ...outcome.figures.filter(({ detail }) => !detail || isAsked('figures')).map((_, index) => `figure_${index + 1}`),
  ];
  return Object.keys(captions)
    .filter((name) => !valid.includes(name))
    .map((name) => {
      const unused = text('The caption "{name}" is not printed. ', 'Die Beschriftung „{name}“ wird nicht gedruckt. ', { name });
      return warning('unused-caption', concat(unused, suggest(name, valid)));
    });
}
