import type { Column } from '../../core/table.ts';
import { text, type Language } from '../../core/text.ts';
import { conversion, parseUnit } from '../../core/units.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import { median } from '../../numerics/summary.ts';
import type { Sentence } from './sentences.ts';
import type { Vocabulary } from './vocabulary.ts';

/** What the steps of the survey share, once the kind of test is known. */
export interface Context {
  kind: TestKind;
  vocabulary: Vocabulary;
  language: Language;
  sentences: Sentence[];
}

/** The quantities that the study will have, each with a typical value in N, mm and kg/m³. */
export type Known = Map<string, number>;

export function inBaseUnits(value: number, unit: string | null): number {
  return value * ((unit !== null && parseUnit(unit)?.factor) || 1);
}

export function typicalOf({ numbers, unit }: Pick<Column, 'numbers' | 'unit'>): number {
  const present = numbers?.filter((value) => !Number.isNaN(value)) ?? [];
  return inBaseUnits(median(present), unit);
}

/** A header as a formula names it. */
export function inFormula(header: string): string {
  return /^\p{L}[\p{L}\d_]*$/u.test(header) ? header : `"${header}"`;
}

export function isLength(unit: string | null): boolean {
  return conversion(unit, 'mm') !== undefined;
}

export const byHeader = (header: string): ReturnType<typeof text> =>
  text('the header "{header}"', 'die Überschrift „{header}“', { header });
