import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { plain, text, type Language, type Value } from '../core/text.ts';
import { parseMeasure } from '../core/units.ts';
import type { Question } from '../study/survey/findings.ts';
import type { Ask } from '../study/survey/init.ts';
import { printable } from './print.ts';

const CHOOSE = text('Number, or Enter to leave it open: ', 'Nummer, oder Eingabetaste, um es offen zu lassen: ');
const TYPE = text('Value, or Enter to leave it open: ', 'Wert, oder Eingabetaste, um es offen zu lassen: ');

function answerTo({ choices }: Question, typed: string): string | undefined {
  if (choices.length === 0) return parseMeasure(typed) ? typed.replace(',', '.') : undefined;
  return (/^\d+$/.test(typed) ? choices[Number(typed) - 1] : choices.find(({ value }) => value === typed))?.value;
}

/** Asks in a terminal, with numbered choices, until each answer is one that can be used. */
export function askIn(input: Readable, output: Writable, asked?: Language): Ask & { close(): void } {
  let terminal: ReturnType<typeof createInterface> | undefined;
  let lines: AsyncIterator<string> | undefined;
  const ask: Ask = async (questions, language) => {
    terminal ??= createInterface({ input, terminal: false });
    lines ??= terminal[Symbol.asyncIterator]();
    const say = (words: Value): string => printable(plain(words, asked ?? language));
    const answers: (string | undefined)[] = [];
    for (const question of questions) {
      const choices = question.choices.map(
        ({ value, label }, index) => `  ${index + 1}) ${say(value)}${label === undefined ? '' : `: ${say(label)}`}\n`,
      );
      output.write(`\n${say(question.text)}\n${choices.join('')}`);
      let typed;
      do {
        output.write(say(choices.length > 0 ? CHOOSE : TYPE));
        typed = String((await lines.next()).value ?? '').trim();
      } while (typed !== '' && answerTo(question, typed) === undefined);
      answers.push(answerTo(question, typed));
    }
    return answers;
  };
  return Object.assign(ask, { close: () => terminal?.close() });
}
