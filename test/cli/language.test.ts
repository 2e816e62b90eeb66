import { expect, test } from 'vitest';
import { askedLanguage } from '../../pipeline/cli/language.ts';
import { folderWith, timberlab } from '../helpers.ts';

test('--lang is read in both spellings, and the last one counts', () => {
  expect([[], ['--lang', 'de'], ['--lang=de'], ['--lang=de', '--lang', 'en']].map((given) => askedLanguage(given))).toEqual([
    'en',
    'de',
    'de',
    'en',
  ]);
});

test('an error is told in the language of --lang, or else of the study', () => {
  const folder = folderWith({ 'lab/study.yaml': '\ufefflanguage: de\r\nspecimens: t.csv\r\n' });
  expect(timberlab(['run', 'lab'], folder).stderr).toMatch(
    /^Auswertung von lab\nFehler in lab: .*gibt es nicht.*\nFehlgeschlagene/,
  );
  expect(timberlab(['run', 'lab', '--lang', 'en'], folder).stderr).toMatch(/Error in lab: .*no such file/);
  expect(timberlab(['inspect', 't.csv', '--lang', 'de'], folder).stderr).toMatch(/^Fehler: t.csv: Diese Datei gibt es nicht/);
});

test.each([
  [['run', '--wach'], 'Fehler: Die Option „--wach“ gibt es nicht.\n(Ist --watch gemeint?)\n--help zeigt die Optionen.'],
  [['run', '--format', 'doc'], 'Fehler: Für die Option „--format <list>“ ist „doc“ ungültig. Zur Auswahl: html'],
  [['inspect', 'a', 'b'], 'Fehler: Zu viele Angaben für „inspect“. Erwartet: 1, erhalten: 2.'],
  [['describe', 'a'], 'Fehler: Die Option „--column <name>“ fehlt.'],
])('a mistake in %j is told in German', (typed, message) => {
  expect(timberlab([...typed, '--lang', 'de'])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
