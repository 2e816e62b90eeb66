import type { Layer } from '../core/figure.ts';
import type { Notice } from '../core/notice.ts';
import type { Method } from '../core/result.ts';
import type { Text } from '../core/text.ts';
import type { Values } from '../models/model.ts';
import type { Curve } from './curve.ts';

/** Settings that are words, such as `area: circumference`, with their defaults filled in. */
export type Words = Record<string, string>;

/** A column that follows from others by a formula in N and mm. */
export interface Derivation {
  name: string;
  formula: string;
}

/** The loaded area in mm² and the gauge length in mm. */
export interface Section {
  area?: number;
  length?: number;
}

export interface Evaluation {
  values: Values;
  notices: Notice[];
  /** The construction to draw into the specimen's plot, in mm and N. */
  layers: Layer[];
  /** How the curve fit ended, where there is one. */
  fit?: string;
}

/** A kind of test: what it derives from a table, and what it reads from a record. */
export interface TestKind {
  name: string;
  title: Text;
  /** What a default report describes, as far as it is there. */
  results: string[];
  /** The columns that usually define a series. */
  factors: string[];
  /** The dimensions without which a record cannot be evaluated. */
  needs: string[];
  /** Further numbers that it takes, with their units. */
  takes: Record<string, string | null>;
  /** Settings that are words; the first of each is the default. */
  words?: Record<string, string[]>;
  /** What turns a record of stress and strain into force and displacement. */
  section?(inputs: Values): Section;
  /** The columns of an evaluated record, in order. */
  outputs: string[];
  derivations(has: (name: string) => boolean, words: Words): Derivation[];
  evaluate(curve: Curve, inputs: Values, words: Words): Evaluation;
  method: Method;
}
