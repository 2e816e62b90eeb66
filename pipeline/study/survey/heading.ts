import type { Table } from '../../core/table.ts';
import { text, type Language } from '../../core/text.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import type { Guess } from './findings.ts';
import type { Sentence } from './sentences.ts';
import { anyStem } from './words.ts';

const TELLING: Record<Language, RegExp> = {
  de: /[äöüß]|^(und|der|die|das|mit|nach|bei|nicht|von|im|nr|datum|zeit|reihe|serie|masse|bemerkung)$|^prob(e|en)|versuch|pruef|kraft|last$|weg$|breite|dicke|hoehe|laenge|dichte|feucht|holz|fichte|buche|bruch|schraub|winkel|durchmesser|messung/,
  en: /^(and|the|with|of|to|at|not|by|no|date|time|series|mass|notes?|remarks?|comments?|tests?|load|force|wood)$|specimen|sample|width|depth|length|thickness|density|moisture|weight|failure|displacement|deflection|diameter|screw|dowel|species|grain/,
};

function tellingWords(words: string[], language: Language): string[] {
  return [...new Set(words.filter((word) => TELLING[language].test(word)))];
}

/** The language that the lab writes itself. A machine may export in another, so its words count only where there are no others. */
export function guessLanguage(sentences: Sentence[], tables: Table[], records: Table[]): Guess & { value: Language } {
  const headers = (some: Table[]): string[] => some.flatMap(({ columns }) => columns.map(({ name }) => name));
  const said = (isMachine: boolean): string[] =>
    sentences.filter(({ source }) => (source === 'preamble') === isMachine).map((sentence) => sentence.text);
  for (const texts of [
    [...headers(tables), ...said(false)],
    [...headers(records.slice(0, 1)), ...said(true)],
  ]) {
    const words = texts.flatMap((line) => line.toLowerCase().match(/\p{L}+/gu) ?? []);
    const german = tellingWords(words, 'de');
    const english = tellingWords(words, 'en');
    if (german.length === english.length) continue;
    const value = german.length > english.length ? 'de' : 'en';
    const examples = (value === 'de' ? german : english).slice(0, 3).join(', ');
    return { path: ['language'], value, evidence: text('words such as {examples}', 'Wörter wie {examples}', { examples }) };
  }
  return {
    path: ['language'],
    value: 'en',
    evidence: text('no words tell; de is the other choice', 'kein Wort verrät sie; sonst de'),
  };
}

const LONGEST_TITLE = 120;
const LABELLED_TITLE = /^(?:titel|title|betreff|subject|projekt|project|versuch|test|prüfung)\s*[:\t]\s*(.*\p{L}{3}.*)$/iu;

/** The line above the table that names the tests, or else the folder's name. */
export function guessTitle(sentences: Sentence[], kind: TestKind, folder: string): Guess {
  const namesKind = anyStem([...(kind.signs?.words ?? []), ...(kind.signs?.standards ?? [])]);
  const isAbove = ({ table, place }: Sentence): boolean => (place.line ?? 0) < (table?.headerLine ?? 0);
  const lines = sentences.filter(
    (sentence) =>
      (sentence.source === 'table' && isAbove(sentence)) || (sentence.source === 'note' && (sentence.place.line ?? 0) <= 3),
  );
  const titleIn = ({ text: words }: Sentence): string =>
    (LABELLED_TITLE.exec(words)?.[1] ?? words)
      .split('\t')[0]
      .replace(/^#+\s*/, '')
      .trim();
  const fitting = lines.filter((line) => titleIn(line).length <= LONGEST_TITLE && /\p{L}{4}/u.test(titleIn(line)));
  const tables = new Set(lines.flatMap(({ table }) => table ?? []));
  // A heading that only one of several sheets has is that series', not the study's.
  const common = fitting.filter(
    (line) => !line.table || fitting.filter((other) => other.table && titleIn(other) === titleIn(line)).length >= tables.size,
  );
  const best =
    [...common, ...fitting.slice(0, 1).filter(({ text: words }) => !/seri|reihe|gro?up/i.test(words))].find((line) =>
      namesKind(titleIn(line)),
    ) ?? common.find((line) => line.table && /^[^:=\t]+ [^:=\t]+$/.test(line.text));
  if (best)
    return {
      path: ['title'],
      value: titleIn(best),
      evidence: text('the heading in {file}', 'die Überschrift in {file}', { file: best.place.file }),
    };
  return {
    path: ['title'],
    value: folder.replace(/_+/g, ' ') || 'Tests',
    evidence: text("the folder's name", 'der Name des Ordners'),
  };
}
