import { emptyOutcome, extend, type Outcome } from '../core/result.ts';
import type { Value } from '../core/text.ts';

/** What one step of an analysis adds to its outcome. */
export type Section = Partial<Outcome>;

/** Tables, notices, sentences and figures each appear in the order of the sections. */
export function outcomeFrom(title: Value, sections: readonly Section[]): Outcome {
  const outcome = emptyOutcome(title);
  for (const section of sections) extend(outcome, section);
  return outcome;
}
