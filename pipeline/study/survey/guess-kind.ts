import { nameKey } from '../../core/quantities.ts';
import type { Table } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import { allKinds, GENERAL_KIND } from '../../evaluate/kinds.ts';
import type { Shape } from '../../evaluate/shape.ts';
import { noFindings, type Findings } from './findings.ts';
import { quoted, type Sentence } from './sentences.ts';
import { vocabularyOf } from './vocabulary.ts';
import { anyStem } from './words.ts';

/** What `init` knows before it knows the kind. */
export interface KindEvidence {
  sentences: Sentence[];
  /** The headers of the specimen table, and the names in the records' preambles. */
  labels: Pick<Table['columns'][number], 'name' | 'unit'>[];
  shapes: Shape[];
}

const WEIGHT = {
  /** A title is about this test. A note may mention others, and a machine's method may be borrowed. */
  words: { table: 5, name: 4, note: 2.5, preamble: 3 },
  /** Shared among the kinds that a standard covers. */
  standard: 5,
  quantities: 3,
  /** For a result of the kind in the table, which is no mere dimension. */
  result: 5,
  shape: 1.5,
  /** For a word, or a shape, that the kind cannot have. */
  against: -8,
  /** A note may speak of other tests too, so there such a word only decides between equals. */
  againstInNote: -1.5,
};
/** With less evidence than this, the tests are taken as they are; with less of a lead, the kind is asked for. */
const LEAST = { evidence: 2.5, lead: 1.5 };

interface Clue {
  weight: number;
  text: Value;
}

/** Whether a sentence holds one of the kind's words other than as part of another kind's longer one, as "bearing" is of "dowel bearing". */
function namesKind(sentence: string, kind: TestKind): boolean {
  const key = nameKey(sentence);
  const others = allKinds()
    .flatMap((other) => (other === kind ? [] : (other.signs?.words ?? [])))
    .map(nameKey);
  return (kind.signs?.words ?? []).map(nameKey).some((word) => {
    const rest = others
      .filter((other) => other.length > word.length && other.includes(word))
      .reduce((left, other) => left.replaceAll(other, ' '), key);
    return rest.includes(word);
  });
}

function citesStandard(sentence: string, standard: string): boolean {
  const [, letters, number] = /([A-Z]+) ?(\d+)$/.exec(standard) ?? [];
  return new RegExp(`${letters}[ _-]?${number}(?!\\d)`, 'i').test(sentence);
}

function cluesFor(kind: TestKind, { sentences, labels, shapes }: KindEvidence): Clue[] {
  const { signs } = kind;
  if (!signs) return [];
  const clues: Clue[] = [];
  const [naming] = sentences
    .filter((sentence) => namesKind(sentence.text, kind))
    .sort((a, b) => WEIGHT.words[b.source] - WEIGHT.words[a.source]);
  if (naming) clues.push({ weight: WEIGHT.words[naming.source], text: quoted(naming) });
  const standards = signs.standards.filter((standard) => sentences.some((sentence) => citesStandard(sentence.text, standard)));
  const sharing = (standard: string): number => allKinds().filter((other) => other.signs?.standards.includes(standard)).length;
  if (standards.length > 0) clues.push({ weight: WEIGHT.standard / Math.min(...standards.map(sharing)), text: standards });

  const vocabulary = vocabularyOf(kind);
  const known = new Set(labels.map(({ name, unit }) => vocabulary(name, unit)?.name));
  const telling = signs.quantities.find((set) => set.every((name) => known.has(name)));
  const isResult = telling?.every((name) => kind.results.includes(name));
  if (telling)
    clues.push({
      weight: isResult ? WEIGHT.result : WEIGHT.quantities,
      text: text('values of {telling}', 'Werte für {telling}', { telling }),
    });

  const shape = text('the shape of the curves', 'die Form der Kurven');
  const mostAre = (wanted: readonly Shape[] = []): boolean =>
    shapes.filter((own) => wanted.includes(own)).length > shapes.length / 2;
  if (mostAre(signs.shapes)) clues.push({ weight: signs.onlyByShape ? -WEIGHT.against : WEIGHT.shape, text: shape });
  else if (signs.onlyByShape && shapes.length > 0) clues.push({ weight: WEIGHT.against, text: shape });
  const denies = anyStem(signs.against ?? []);
  if (sentences.some((sentence) => sentence.source !== 'note' && denies(sentence.text)))
    clues.push({ weight: WEIGHT.against, text: '' });
  else if (sentences.some((sentence) => denies(sentence.text))) clues.push({ weight: WEIGHT.againstInNote, text: '' });
  return clues;
}

const NO_SIGN = text(
  'nothing in the folder names a kind of test, so only the loads and the values of the table are evaluated',
  'nichts im Ordner nennt eine Versuchsart; ausgewertet werden daher nur die Lasten und die Werte der Tabelle',
);

/** The kind that the folder speaks for. Where two are close, the better one serves until the question is answered. */
export function guessKind(evidence: KindEvidence): Findings & { kind: TestKind } {
  const ranked = allKinds()
    .map((kind) => ({ kind, clues: cluesFor(kind, evidence) }))
    .map((entry) => ({ ...entry, score: entry.clues.reduce((total, { weight }) => total + weight, 0) }))
    .sort((a, b) => b.score - a.score);
  const reasons = ({ clues }: (typeof ranked)[number]): Value =>
    clues.filter(({ weight }) => weight > 0).map((clue) => clue.text);
  const [best] = ranked;
  if (best.score < LEAST.evidence)
    return { ...noFindings(), kind: GENERAL_KIND, guesses: [{ path: ['test'], value: GENERAL_KIND.name, evidence: NO_SIGN }] };
  const close = ranked.filter(({ score }) => score > best.score - LEAST.lead && score >= LEAST.evidence);
  if (close.length === 1)
    return { ...noFindings(), kind: best.kind, guesses: [{ path: ['test'], value: best.kind.name, evidence: reasons(best) }] };
  const choices = [...close.map(({ kind }) => kind), GENERAL_KIND].map(({ name, title }) => ({ value: name, label: title }));
  const question = {
    path: ['test'],
    text: text('What kind of test is this?', 'Um welche Versuchsart handelt es sich?'),
    choices,
  };
  return { ...noFindings(), kind: best.kind, questions: [question] };
}
