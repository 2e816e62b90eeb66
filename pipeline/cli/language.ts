import { plain, text, type Language, type Text, type Value } from '../core/text.ts';
import { typedArguments } from './arguments.ts';

/** The language of `--lang`. It is read ahead of the other arguments, since a mistake in them is told in it. */
export function askedLanguage(given = typedArguments()): Language {
  const asked = given.flatMap((word, index) => (word === '--lang' ? given[index + 1] : (/^--lang=(.*)/.exec(word)?.[1] ?? [])));
  return asked.at(-1) === 'de' ? 'de' : 'en';
}

export function worded(message: Value): string {
  return plain(message, askedLanguage());
}

/** Commander words its own refusals, in English only. */
const USAGE_ERRORS: Text[] = [
  text("error: unknown option '{a}'", 'Fehler: Die Option „{a}“ gibt es nicht.'),
  text("error: unknown command '{a}'", 'Fehler: Den Befehl „{a}“ gibt es nicht.'),
  text("error: missing required argument '{a}'", 'Fehler: Die Angabe „{a}“ fehlt.'),
  text("error: required option '{a}' not specified", 'Fehler: Die Option „{a}“ fehlt.'),
  text("error: option '{a}' argument missing", 'Fehler: Der Option „{a}“ fehlt ihr Wert.'),
  text("error: option '{a}' argument '{b}' is invalid.", 'Fehler: Für die Option „{a}“ ist „{b}“ ungültig.'),
  text("error: too many arguments for '{a}'.", 'Fehler: Zu viele Angaben für „{a}“.'),
  text('Expected {a} but got {b}.', 'Erwartet: {a}, erhalten: {b}.'),
  text('Allowed choices are', 'Zur Auswahl:'),
  text('(Did you mean one of {a}?)', '(Ist eines davon gemeint: {a}?)'),
  text('(Did you mean {a}?)', '(Ist {a} gemeint?)'),
];

export function usageError(message: string, language = askedLanguage()): string {
  if (language === 'en') return message;
  return USAGE_ERRORS.reduce((translated, sentence) => {
    const pattern = sentence.en.replace(/[.()?]/g, '\\$&').replace(/\{(\w)\}/g, '(?<$1>.*?)(?: arguments?)?');
    return translated.replace(new RegExp(pattern), sentence.de.replace(/\{(\w)\}/g, '$$<$1>'));
  }, message);
}
