import { decimalsFor, decimalsOf, given, type Amount } from '../core/format.ts';
import { qualifying, type Notice } from '../core/notice.ts';
import { quantity } from '../core/quantities.ts';
import { concat, symbol, text, type Value } from '../core/text.ts';
import type { Declared } from '../models/model.ts';

/** A name that is an English word, not a letter with an index. */
export const WORD = /^(?!alpha|beta|gamma|delta|epsilon|theta|kappa|lambda|sigma|omega)[a-z]{4,}/;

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

/** On a page, what a symbol stands for that only this model uses. */
export function meaningOf(model: Declared, name: string): Value {
  const { title } = model.inputs[name];
  return title && !WORD.test(name) && !quantity(name) ? { page: concat(' (', title, ')'), plain: '' } : '';
}

/** A value with more significant digits than this was calculated, not typed. */
const MOST_TYPED_DIGITS = 5;

/** A typed value as it was typed, and a calculated one to three digits. */
export function inputAmount(value: number, unit: string | null): Amount {
  const isTyped = decimalsOf(value) <= Math.max(0, decimalsFor(value, MOST_TYPED_DIGITS));
  return isTyped ? given(value, unit) : { amount: value, unit, decimals: Math.max(0, decimalsFor(value, 3)) };
}

/** A model's own checks speak of its range and assumptions, and so qualify its results; an unused setting does not. */
export function asQualifying(notices: Notice[]): Notice[] {
  return notices.map((notice) => (notice.remark !== undefined || notice.code === 'unused' ? notice : qualifying(notice)));
}
