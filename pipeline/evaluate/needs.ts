import type { TestKind } from './kind.ts';

/** What a kind needs, with the set of `needsOneOf` that is complete, or else the first that is begun. */
export function neededWith({ needs, needsOneOf = [] }: TestKind, has: (name: string) => boolean): string[] {
  const chosen = needsOneOf.find((set) => set.every(has)) ?? needsOneOf.find((set) => set.some(has)) ?? needsOneOf.at(0);
  return [...needs, ...(chosen ?? [])];
}

/** Whether a kind may be unable to do without a quantity. */
export function mayNeed({ needs, needsOneOf = [] }: TestKind, name: string): boolean {
  return needs.includes(name) || needsOneOf.flat().includes(name);
}
