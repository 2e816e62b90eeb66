import { amount, given } from '../core/format.ts';
import { qualifying, type Notice } from '../core/notice.ts';
import { quantity } from '../core/quantities.ts';
import { concat, joined, symbol, text, type Value } from '../core/text.ts';
import { choiceInWords } from '../models/choice-words.ts';
import type { Declared, Values } from '../models/model.ts';
import { extent } from '../numerics/summary.ts';
import type { Bound } from './bind.ts';

/** A name that is an English word, not a letter with an index. */
const WORD = /^(?!alpha|beta|gamma|delta|epsilon|theta|kappa|lambda|sigma|omega)[a-z]{4,}/;

/** A page calls a model by its title, a terminal by the name that users type. */
export function modelLabel(model: Declared): Value {
  return { page: model.label ?? text('“{title}”', '„{title}“', { title: model.title }), plain: model.name };
}

export function modelHeading(model: Declared): Value {
  return { page: model.label ?? model.title, plain: concat(model.name, ': ', model.title) };
}

export function symbolOrTitle(name: string, title: Value | undefined): Value {
  return title && WORD.test(name) ? { page: title, plain: name } : symbol(name);
}

/** A variable's symbol; on a page, its title where its name is a word. */
export function inputLabel(model: Declared, name: string): Value {
  const title = (model.inputs[name] ?? model.parameters[name] ?? model.outputs[name])?.title ?? quantity(name)?.title;
  return symbolOrTitle(name, title);
}

/** A model's own checks speak of its range and assumptions, and so qualify its results; an unused setting does not. */
export function asQualifying(notices: Notice[]): Notice[] {
  return notices.map((notice) => (notice.remark !== undefined || notice.code === 'unused' ? notice : qualifying(notice)));
}

/** A number that only encodes a choice, which is given in words. */
function encodesChoice({ choices = {} }: Declared, name: string): boolean {
  const settings = Object.values(choices).flatMap((options) => Object.values(options).flatMap((set) => set[name] ?? []));
  return name in choices || (WORD.test(name) && settings.length > 0 && settings.every((value) => value === 0 || value === 1));
}

function rangeOf(values: number[], unit: string | null): Value {
  const [least, most] = extent(values);
  const rounded = (value: number): number => Number(value.toPrecision(4));
  if (least === most) return given(rounded(least), unit);
  return text('{least} to {most}', '{least} bis {most}', {
    least: Number.isInteger(least) ? given(least) : amount(least),
    most: Number.isInteger(most) ? given(most, unit) : concat(amount(most), unit ? `\u00a0${unit}` : ''),
  });
}

/** Every choice and input behind the model's values for these rows, each with its value or range. */
export function inputsSentence(model: Declared, bound: Bound, rows: readonly number[], label: Value): Value[] {
  const cases: Values[] = rows.map((row) => bound.valuesAt(row));
  const choices = Object.keys(model.choices ?? {}).map((name) =>
    choiceInWords(name, [...new Set(rows.map((row) => bound.optionAt(name, row)))]),
  );
  const inputs = Object.entries(model.inputs).flatMap(([name, declared]) => {
    const values = cases.map((own) => own[name]).filter(Number.isFinite);
    const { unit } = bound.inputs.find((input) => input.name === name) ?? declared;
    return values.length === 0 || encodesChoice(model, name) ? [] : concat(inputLabel(model, name), ' = ', rangeOf(values, unit));
  });
  const list = joined([...choices, ...inputs], '; ');
  const sentence = text('Inputs of {label}: {list}.', 'Eingangsgrößen für {label}: {list}.', { label, list });
  return rows.length > 0 && choices.length + inputs.length > 0 ? [sentence] : [];
}
