import { warning, type Notice } from '../core/notice.ts';
import { some, text } from '../core/text.ts';
import type { Engines } from './engines.ts';
import type { Format } from './format-names.ts';
import type { Report } from './tree.ts';

/** The other formats are drawn with the reader's own fonts. */
const WITH_OUR_FONTS: Format[] = ['pdf', 'png', 'tex'];
const VISIBLE_BEYOND_ASCII = /(?![ -~])[\p{L}\p{N}\p{P}\p{S}]/gu;

export function letterNotices(report: Report, formats: readonly Format[], engines: Engines): Notice[] {
  if (!engines.lacking || !formats.some((format) => WITH_OUR_FONTS.includes(format))) return [];
  const printed = JSON.stringify(report, (key, value: unknown) => (key === 'bytes' || key === 'spec' ? undefined : value));
  const letters = engines.lacking([...new Set(printed.match(VISIBLE_BEYOND_ASCII))]);
  if (letters.length === 0) return [];
  const message = text(
    'The fonts of timberlab lack {letters}. Unless a font of this computer steps in, PDF, PNG and LaTeX cannot show them. Check those files, or use the formats html and docx.',
    'Den Schriften von timberlab fehlen {letters}. Springt keine Schrift dieses Rechners ein, können PDF, PNG und LaTeX sie nicht darstellen. Diese Dateien prüfen oder die Formate html und docx verwenden.',
    { letters: some(letters) },
  );
  return [warning('missing-letters', message)];
}
