import { nameKey } from '../../core/quantities.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import { allKinds, GENERAL_KIND } from '../../evaluate/kinds.ts';
import type { Survey } from './survey.ts';

/** Columns say more than names do. A standard may cover several kinds, so its number only breaks a tie. */
const WEIGHT = { quantities: 3, words: 2, standard: 0.5 };

function evidenceFor({ signs }: TestKind, { words, known }: Survey): number {
  if (!signs) return 0;
  const isMentioned = (word: string): boolean => words.includes(nameKey(word));
  const named = signs.words.some(isMentioned);
  const measured = signs.quantities.some((set) => set.every((name) => known.has(name)));
  if (!named && !measured) return 0;
  return (
    WEIGHT.words * Number(named) +
    WEIGHT.quantities * Number(measured) +
    WEIGHT.standard * Number(signs.standards.some(isMentioned))
  );
}

/** Of kinds with equal evidence, the one that is registered first. */
export function guessKind(found: Survey): TestKind {
  const scores = allKinds().map((kind) => evidenceFor(kind, found));
  const best = Math.max(...scores);
  return best > 0 ? allKinds()[scores.indexOf(best)] : GENERAL_KIND;
}
