import { InputError } from '../core/notice.ts';
import { text, type Text } from '../core/text.ts';
import { errorCode } from './files.ts';
import { isBlocked } from './retry.ts';

function causeOf(error: unknown, code: string): Text {
  if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code))
    return text(
      'The disk is full. Free some space and run again.',
      'Der Datenträger ist voll. Platz schaffen und erneut starten.',
    );
  if (isBlocked(error))
    return text(
      'It is open in another program, such as Word, Excel or a PDF viewer, or write-protected. Close it and run again.',
      'Es ist in einem anderen Programm geöffnet, etwa in Word, Excel oder einem PDF-Betrachter, oder schreibgeschützt. Dort schließen und erneut starten.',
    );
  return text(
    'Writing failed ({code}). Choose another folder with --out.',
    'Das Schreiben ist fehlgeschlagen ({code}). Mit --out einen anderen Ordner wählen.',
    { code },
  );
}

/** Explains an error of the file system, and passes any other on. `mixed` names the new files that could not be taken back. */
export function writeError(error: unknown, file: string, mixed: string[] = []): unknown {
  const code = errorCode(error);
  if (error instanceof InputError || code === undefined) return error;
  const state =
    mixed.length === 0
      ? text('The previous report is unchanged.', 'Der bisherige Bericht ist unverändert.')
      : text(
          'Do not use the report until a run succeeds: it is old except for {mixed}.',
          'Den Bericht erst nach einem erfolgreichen Lauf verwenden: Er ist bis auf {mixed} alt.',
          { mixed },
        );
  const message = text('Cannot write this. {cause} {state}', 'Das lässt sich nicht schreiben. {cause} {state}', {
    cause: causeOf(error, code),
    state,
  });
  return new InputError('write', message, { file });
}
