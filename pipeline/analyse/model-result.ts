import type { Model, Values } from '../models/model.ts';

/** A model at one set of inputs. */
export interface Evaluation {
  values: Values;
  results: Values;
  /** The parameters that have no value. */
  unset: string[];
  /** The outputs that came out as no number. */
  undefinedHere: string[];
  /** Whether the first output is a number. */
  hasResult: boolean;
}

export function evaluateAt(model: Model, values: Values): Evaluation {
  const results = model.evaluate(values);
  const main = Object.keys(model.outputs)[0];
  const unset = Object.keys(model.parameters).filter((name) => !(name in values));
  const undefinedHere = Object.keys(results).filter((name) => name in model.outputs && !Number.isFinite(results[name]));
  return { values, results, unset, undefinedHere, hasResult: Number.isFinite(results[main]) };
}
