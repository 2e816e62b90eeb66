import type { Study } from './study.ts';

export function wantsSheets({ sheets, analyses = [] }: Study): boolean {
  return sheets ?? analyses.some(({ show }) => show?.includes('sheets'));
}
