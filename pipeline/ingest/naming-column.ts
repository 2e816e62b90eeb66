import { nameKey } from '../core/quantities.ts';
import type { Column } from '../core/table.ts';

/** Matched against a header without case and punctuation. These may as well name a factor, so they are no aliases of `id`. */
const PIECE =
  /^(?:board|beam|piece|plank|log|stud|joist|panel|wall|joint|test|run|item|brett|balken|trager|lamelle|stab|stuck|bohle|wand|korper)$|(?:id|no|nr|number|nummer|#)$/;

/** In a table without ids, marks a first column that gives each row a name or a piece's number of its own. */
export function withNamingColumn(columns: Column[]): Column[] {
  const first = columns.at(0);
  if (!first?.texts || first.unit !== null || first.quantity || columns.some(({ quantity }) => quantity === 'id')) return columns;
  const counts = PIECE.test(nameKey(first.name));
  const names = first.numbers ? counts : counts || first.texts.every((cell) => /^\p{L}.{0,20}\d/u.test(cell ?? ''));
  const distinct = names && !first.texts.includes(null) && new Set(first.texts).size === first.texts.length;
  return distinct ? columns.with(0, { ...first, namesRows: true }) : columns;
}
