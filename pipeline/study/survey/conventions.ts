import { namesIn, parseExpression } from '../../core/formula/parse.ts';
import { evaluateExpression } from '../../core/formula/evaluate.ts';
import { quantity } from '../../core/quantities.ts';
import { concat, text } from '../../core/text.ts';
import type { Convention, Evidence } from '../../evaluate/kind.ts';
import { neededWith } from '../../evaluate/needs.ts';
import { noFindings, type Findings, type Question } from './findings.ts';
import type { Context, Known } from './knowledge.ts';
import { quoted } from './sentences.ts';
import { titleOf } from './stated.ts';

function applies({ path: [section, name], value, when }: Convention, evidence: Evidence, known: Known): boolean {
  if (section !== 'adjust' && known.has(name)) return false;
  const isCalculable = section !== 'derive' || namesIn(parseExpression(String(value))).every((used) => known.has(used));
  return isCalculable && (when?.(evidence) ?? true);
}

/** What goes without saying in this kind of test, such as loads at the third points. It adds what they give to `known`. */
export function proposeConventions(
  { kind, sentences }: Context,
  known: Known,
  { hasSlack, hasRecords }: Pick<Evidence, 'hasSlack' | 'hasRecords'>,
): Findings {
  const found = noFindings();
  const typical = (name: string): number => known.get(name) ?? NaN;
  for (const convention of kind.conventions ?? []) {
    const { path, value, words, why, doubtful } = convention;
    const sentence = words && sentences.find((candidate) => words.test(candidate.text));
    const evidence = {
      typical,
      has: (name: string): boolean => known.has(name),
      hasSlack,
      hasRecords,
      says: (pattern: RegExp): boolean => sentences.some((other) => pattern.test(other.text)),
    };
    if ((words && !sentence) || !applies(convention, evidence, known)) continue;
    found.guesses.push({
      path,
      value,
      evidence: sentence ? concat(why, ': ', quoted(sentence)) : why,
      doubt: doubtful ? why : undefined,
    });
    known.set(path[1], path[0] === 'derive' ? evaluateExpression(parseExpression(String(value)), typical) : Number(value));
  }
  return found;
}

/** Asks for the dimensions that the kind of test needs and the folder does not give. */
export function askForMissing(context: Context, known: Known): Question[] {
  return neededWith(context.kind, (name) => known.has(name))
    .filter((name) => !known.has(name))
    .map((name) => ({
      path: ['set', name],
      text: text(
        'What is {name} ({title}), in {unit}? The folder does not say.',
        'Wie groß ist {name} ({title}), in {unit}? Der Ordner nennt es nicht.',
        { name, title: titleOf(name, context), unit: quantity(name)?.unit ?? '' },
      ),
      choices: [],
    }));
}
