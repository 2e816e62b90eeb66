import { InputError, suggest } from '../core/notice.ts';
import { concat, text } from '../core/text.ts';
import { isScratch } from './inputs.ts';

/** `neighbours` are the files in the folder where `name` was looked for. */
export function missingFile(file: string, name: string, neighbours: string[]): InputError {
  const others = neighbours.filter((other) => !isScratch(other)).sort();
  const message = concat(
    text('There is no such file. ', 'Diese Datei gibt es nicht. '),
    others.length > 0 ? suggest(name, others) : '',
  );
  return new InputError('no-file', message, { file });
}
