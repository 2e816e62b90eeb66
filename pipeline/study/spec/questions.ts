import { isPair, isScalar, isSeq, parse, visit, type Document } from 'yaml';
import { InputError } from '../../core/notice.ts';
import { concat, joined, text } from '../../core/text.ts';

/** Stands in a study for a value that `init` could not settle. */
export const OPEN = '???';
/** Starts the comment above it, which asks for the value. Its choices follow as `#   - value # label`. */
export const QUESTION_MARK = '>>>';

export interface OpenQuestion {
  path: string[];
  line: number;
  text: string;
  choices: { value: string; label?: string }[];
}

function askedAbove(lines: string[], line: number): Pick<OpenQuestion, 'text' | 'choices'> {
  const choices: OpenQuestion['choices'] = [];
  for (let above = line - 2; above >= 0; above--) {
    const comment = /^\s*#\s*(.*)$/.exec(lines[above])?.[1] ?? '';
    if (comment.startsWith(QUESTION_MARK)) return { text: comment.slice(QUESTION_MARK.length).trim(), choices };
    const [, value, label] = /^- ('(?:[^']|'')*'|.*?)(?: # (.*))?$/.exec(comment) ?? [];
    if (value === undefined) break;
    choices.unshift({ value: value.startsWith("'") ? String(parse(value)) : value, label });
  }
  return { text: '', choices: [] };
}

export function openQuestions(document: Document, source: string): OpenQuestion[] {
  const lines = source.split(/\r\n|\r|\n/);
  const questions: OpenQuestion[] = [];
  visit(document, {
    Scalar(key, node, ancestors) {
      if (node.value !== OPEN || key === 'key' || node.type !== 'PLAIN') return;
      const way = [...ancestors, node];
      const path = way.flatMap((step, index) => {
        if (isPair(step) && isScalar(step.key)) return [String(step.key.value)];
        return isSeq(step) ? [String(step.items.indexOf(way[index + 1]))] : [];
      });
      const line = source.slice(0, node.range?.[0]).split(/\r\n|\r|\n/).length;
      questions.push({ path, line, ...askedAbove(lines, line) });
    },
  });
  return questions;
}

/** Lists every open question in one error, so that one round of answers is enough. */
export function refuseOpenQuestions(questions: OpenQuestion[], file: string): void {
  if (questions.length === 0) return;
  const entries = questions.map(({ path, line, text: asked, choices }) =>
    concat(
      text('  line {line}, `{key}`: {asked}', '  Zeile {line}, `{key}`: {asked}', { line, key: path.join(': '), asked }),
      choices.length > 0
        ? text(' Choose from: {list}.', ' Zur Auswahl: {list}.', { list: choices.map(({ value }) => value).join(', ') })
        : '',
    ),
  );
  const head = text(
    'The study has open questions. Write the answer in place of each {open}:',
    'Die Studie hat offene Fragen. Jedes {open} durch die Antwort ersetzen:',
    { open: OPEN },
  );
  throw new InputError('open-questions', joined([head, ...entries], '\n'), { file });
}
