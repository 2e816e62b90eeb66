import type { Notice } from '../../core/notice.ts';
import { longName, type Column } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import type { Group, Grouping } from '../groups.ts';
import type { Differences } from './log-model.ts';

/** One group against the control. */
export interface Comparison {
  group: Group;
  /** Absent if the two share no series. */
  measured?: Differences;
  /** At equal covariates. */
  adjusted?: Differences;
  /** The series that only one of the two has. */
  unshared: Group[];
}

export interface Setup {
  column: Column;
  factor: Column;
  series: Grouping;
  control: Group;
  covariates: Column[];
  inputNotices: Notice[];
}

export const BASES = ['measured', 'adjusted'] as const;
export type Basis = (typeof BASES)[number];

export const ALL_SERIES = text('All series', 'Alle Serien');

export function basisLabel(basis: Basis, { covariates }: Setup): Value {
  if (basis === 'measured') return text('as measured', 'wie gemessen');
  if (covariates.length === 1 && covariates[0].quantity === 'rho') return text('at equal density', 'bei gleicher Rohdichte');
  return text('at equal {names}', 'bei gleichen Werten für {names}', { names: covariates.map(longName) });
}
