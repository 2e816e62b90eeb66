import type { Span } from '../../core/text.ts';
import { labelWidth } from '../figures/labels.ts';

/** A space of no width. */
export const BREAK = '\u200b';
/** Columns are made wide enough for shorter words. */
const LONG_WORD = /\S{12,}/gu;
const LETTERS_PER_PIECE = 4;

/** Lets a word that is wider than its column, which is given in digits, break anywhere. A break is a span of its own. */
export function breakable(spans: Span[], digits: number): Span[] {
  const piece = new RegExp(`(?:\\P{M}\\p{M}*){${LETTERS_PER_PIECE}}(?=.)`, 'gu');
  const broken = (word: string): string =>
    labelWidth(word, 1) > digits * labelWidth('0', 1) ? word.replace(piece, `$&${BREAK}`) : word;
  return spans.flatMap((span) =>
    span.text
      .replace(LONG_WORD, broken)
      .split(/(\u200b)/)
      .map((text) => ({ ...span, text })),
  );
}
