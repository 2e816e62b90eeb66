import { InputError } from '../core/notice.ts';
import type { Language } from '../core/text.ts';
import { decode, guessEncoding } from '../ingest/decode.ts';
import { inputsIn } from '../node/host.ts';
import { STUDY_FILE } from '../study/inputs.ts';

/** Looks for the one line and does not parse, because a study with a mistake in it needs its language too. */
export async function languageOfStudy(folder: string): Promise<Language> {
  try {
    const bytes = await inputsIn(folder).read(STUDY_FILE);
    return /^["']?language["']?\s*:\s*["']?de\b/m.test(decode(bytes, guessEncoding(bytes), STUDY_FILE)) ? 'de' : 'en';
  } catch (error) {
    if (error instanceof InputError) return 'en';
    throw error;
  }
}
