import type { Notice } from '../core/notice.ts';
import { plain, type Language } from '../core/text.ts';

/** For a library call, whose result has no place for notices about the output folder. */
export function emitWarnings(notices: Notice[], language: Language): void {
  for (const { code, text } of notices) process.emitWarning(plain(text, language), { code });
}
