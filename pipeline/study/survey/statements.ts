import { parseUnit } from '../../core/units.ts';
import type { Meaning, Vocabulary } from './vocabulary.ts';

/** A value that a sentence states, such as "Stützweite 2160 mm". */
export interface Statement extends Pick<Meaning, 'name' | 'by' | 'nominal'> {
  value: number;
  unit: string | null;
  /** The words beside it, which may say what it holds for. */
  beside?: string;
}

interface Amounts {
  /** Several for "45 x 95 mm". */
  values: number[];
  unit: string | null;
  from: number;
  to: number;
}

const NUMBER = String.raw`(?:\d+[ -])?\d{1,2}/(?:2|4|8|16|32)(?!\d)|\d{1,2}[ '\u202f]\d{3}(?![\d.,])|\d+(?:[.,]\d+)?|\.\d+`;
const UNIT = String.raw`(?:\s?-?\s?(?:["″°%]|[\p{L}µ][\p{L}²³/\d]*\.?))?`;
const AMOUNTS = new RegExp(
  String.raw`(?<![\p{L}\d.,_])(?<!\d[-/])(?:${NUMBER})(?:(?:\s?(?:mm|in\.?|"))?\s?[x×/]\s?(?:${NUMBER}))*${UNIT}`,
  'gu',
);
/** A label has at most so many words. */
const LONGEST_LABEL = 5;
const FILLERS =
  /^(ca|approx|about|etwa|je|jeweils|von|of|is|was|were|war|ist|beträgt|betrug|mit|with|at|the|a|an|all|alle|each|nearest|jedem|nominal)$/i;

/** In a sentence, 2.160 mm is a thousands dot in German and 1,800 a thousands comma in English. */
export function numberIn(typed: string, language: string): number {
  const fraction = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(typed);
  if (fraction) return Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]);
  const grouped = language === 'de' ? /^[1-9]\d?\.\d{3}$/ : /^[1-9]\d?,\d{3}$/;
  return Number((grouped.test(typed) ? typed.replace(/[.,]/, '') : typed).replace(/[ '\u202f]/, '').replace(',', '.'));
}

function unitNamed(typed: string): string | null {
  const bare = typed.replace(/^[\s-]+|\.$/g, '');
  return /^["″]$/.test(bare) ? 'in' : (parseUnit(bare)?.name ?? null);
}

/** The numbers of a sentence or a cell, each with its unit. */
export function amountsIn(sentence: string, language: string): Amounts[] {
  const spelt = sentence.replace(/[Ø⌀∅ø]/g, '⌀');
  return [...spelt.matchAll(AMOUNTS)].map((match) => {
    const numbers = [...match[0].matchAll(new RegExp(String.raw`(?<![\p{L}/]\p{L}|\p{L}[²³])(?:${NUMBER})`, 'gu'))];
    const last = numbers.at(-1);
    const end = (last?.index ?? 0) + (last?.[0].length ?? 0);
    // "in" before a word of place is no inch.
    const unit = /^ in$/.test(match[0].slice(end)) && language === 'de' ? null : unitNamed(match[0].slice(end));
    const values = numbers.map(([typed]) => numberIn(typed, language));
    return { values, unit, from: match.index, to: match.index + (unit === null ? end : match[0].length) };
  });
}

/** The meaning of the words nearest to a number: the fewest that have one, or more if they are more particular. */
function meaningNear(words: string[], unit: string | null, before: boolean, vocabulary: Vocabulary): Meaning | undefined {
  const kept = words.filter((word, index) => !FILLERS.test(word) || (before && index === words.length - 1 && word === 'a'));
  const labels = Array.from({ length: Math.min(kept.length, LONGEST_LABEL) }, (_, count) =>
    (before ? kept.slice(-count - 1) : kept.slice(0, count + 1)).join(' '),
  );
  const meanings = labels.map((label) => vocabulary(label, unit));
  const first = meanings.findIndex(Boolean);
  if (first < 0 || first > 1) return undefined;
  // "length" says l_tot, but "screw length" nothing, and "anchorage length" l_ef.
  const longer = meanings.slice(first, first + 3).findLast((meaning) => meaning?.by === 'words');
  const isQualified = before && meanings.length > first + 1 && !meanings[first + 1] && meanings[first]?.by === 'words';
  return longer && longer !== meanings[first] ? longer : isQualified ? undefined : meanings[first];
}

const wordsIn = (part: string): string[] => part.split(/[\s:=≈()]+/).filter(Boolean);

/** For "b x h = 45 x 95 mm" and "45 x 70 x 90 mm (b x l x h)". */
function listedNames(before: string, after: string, count: number): string[] | undefined {
  const list = String.raw`(\p{L}[\p{L}_\d]*(?:\s?[x×/]\s?\p{L}[\p{L}_\d]*?){${count - 1}})`;
  const found =
    new RegExp(String.raw`${list}\)?[\s:=]*$`, 'u').exec(before) ?? new RegExp(String.raw`^\s*\(${list}\)`, 'u').exec(after);
  const names = found?.[1].split(/\s[x×]\s|\s?[×/]\s?|(?<=^\p{L}|x\p{L})x/u);
  return names?.length === count ? names : undefined;
}

const LIST_GOES_ON = /(,|\band|\bund|\bbzw\.?|\bor|\boder|\/)\s*$/;
const SECTION =
  /querschnitt|section|blank|specimen|prüfkörper|probe|abmessung|dimension|size|format|boards|bretter|balken|joists|beams|kvh|bsh|glulam|lumber/i;
const FASTENER = /schraub|dübel|bolzen|nagel|nägel|stange|screw|dowel|bolt|nail|\brods?\b|⌀|\bVG|\bSD[üu]/i;

function stated(meaning: Meaning | undefined, value: number, unit: string | null): Statement[] {
  return meaning ? [{ name: meaning.name, by: meaning.by, nominal: meaning.nominal, value, unit }] : [];
}

function ofSeveral({ values, unit }: Amounts, before: string, after: string, vocabulary: Vocabulary): Statement[] {
  const names = listedNames(before, after, values.length);
  if (names) return names.flatMap((name, index) => stated(vocabulary(name, unit ?? 'mm'), values[index], unit));
  const near = [...wordsIn(before).slice(-LONGEST_LABEL), ...wordsIn(after).slice(0, 3)].join(' ');
  const guessed = (name: string, value: number): Statement => ({ name, value, unit, by: 'symbol', nominal: true });
  // A fastener is sold by its diameter and length, and timber by its width and depth.
  if (values.length === 2 && FASTENER.test(near) && values[1] > 3 * values[0]) return [guessed('d', values[0])];
  return SECTION.test(near) && unit !== null && values.length === 2 ? [guessed('b', values[0]), guessed('h', values[1])] : [];
}

function ofOne({ values: [value], unit: own }: Amounts, before: string, after: string, vocabulary: Vocabulary): Statement[] {
  // "Span [in]" and "72" may stand in two cells.
  const [, label = before, bracketed] = /^(.*?)(?:[[(]([^\])]+)[\])]|\bin (\S+))[\s:=]*$/s.exec(before) ?? [];
  const unit = own ?? unitNamed(bracketed ?? /\bin (\S+)[\s:=]*$/.exec(before)?.[1] ?? '');
  const isAssigned = /[:=≈\t⌀]\s*$/.test(before);
  if (unit === null && !isAssigned) return [];
  const words = wordsIn((unit === own ? before : label).replace('⌀', ' ⌀ '));
  const ahead = meaningNear(isAssigned || words.at(-1) !== 'a' ? words : [], unit, true, vocabulary);
  const behind = isAssigned ? undefined : meaningNear(wordsIn(after), unit, false, vocabulary);
  const meaning = ahead ?? (behind?.by === 'words' ? behind : undefined);
  if (meaning) return stated(meaning, value, unit);
  const beside = [
    ...(wordsIn(after).length === 0 || /schraub|dübel|bolzen|stange/i.test(words.at(-1) ?? '') ? words.slice(-1) : []),
    ...wordsIn(after).slice(0, 3),
  ].join(' ');
  const isDiameter =
    unit !== null &&
    vocabulary('d', unit)?.name === 'd' &&
    FASTENER.test(beside) &&
    !/läng|lang|length|long|tief|abstand|spacing|embed|hole|loch/i.test(beside);
  return isDiameter ? [{ name: 'd', value, unit, by: 'symbol', nominal: true }] : [];
}

/** The values that a sentence states. */
export function statementsIn(sentence: string, vocabulary: Vocabulary, language: string): Statement[] {
  const spelt = sentence
    .replace(/[Ø⌀∅ø]/g, '⌀')
    .replace(/\bdiam?\b\.?/gi, 'diameter')
    .replace(/(?<=\d)\t(?=\S{1,6}(\t|$))/g, ' ');
  const all = amountsIn(spelt, language);
  const statements: Statement[] = [];
  for (const [index, amounts] of all.entries()) {
    const between = spelt.slice(all[index - 1]?.to ?? 0, amounts.from);
    const before = between.replace(/^.*(?:[;|]|[,.]\s(?![\s=:]*$))/s, '');
    const after = spelt.slice(amounts.to, all[index + 1]?.from).replace(/(?:[;|\t]|[,.]\s).*$/s, '');
    // A speed is no size.
    if (/^\.?\s?(\/|per\b|pro\b)/.test(spelt.slice(amounts.to))) continue;
    const own = (amounts.values.length > 1 ? ofSeveral : ofOne)(amounts, before, after, vocabulary);
    // In "F_est was 9 kN for A, 17 kN for B", the label holds for each.
    const last = statements.at(-1);
    const goesOn =
      own.length === 0 &&
      last?.unit === amounts.unit &&
      amounts.values.length === 1 &&
      LIST_GOES_ON.test(between) &&
      !/[.;]\s/.test(between);
    const rest = spelt.slice(amounts.to).replace(/(?:[;|\t]|[,.]\s| and | und ).*$/s, '');
    statements.push(
      ...(goesOn && last.unit !== null ? [{ ...last, value: amounts.values[0] }] : own).map((statement) => ({
        ...statement,
        beside: rest,
      })),
    );
  }
  return statements;
}
