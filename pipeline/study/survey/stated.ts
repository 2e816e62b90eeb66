import type { FileTable } from '../../core/document.ts';
import { quantity } from '../../core/quantities.ts';
import { idColumn, type Table } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import { angleIn, speciesIn } from '../../core/timber-words.ts';
import { conversion } from '../../core/units.ts';
import { statedValues } from '../../evaluate/record.ts';
import { mayNeed } from '../../evaluate/needs.ts';
import { noFindings, type Findings, type Guess } from './findings.ts';
import type { FoundRecord } from './folder.ts';
import { inBaseUnits, type Context, type Known } from './knowledge.ts';
import { quoted, type Sentence } from './sentences.ts';
import { statementsIn, type Statement } from './statements.ts';
import { distinctCells } from './worded-columns.ts';
import { mentions, stemOfId } from './words.ts';

/** A value as a study writes it, and the sentence that gave it. */
interface Said {
  setting: string;
  base: number;
  sentence: Sentence;
  isSure: boolean;
  beside?: string;
}

export interface Stated extends Findings {
  /** Values that differ by sheet. */
  bySheet: Map<FileTable, Guess[]>;
}

/** What the records' preambles give under names that only the survey understands. It adds all that they give to `known`. */
export function proposePreambleNames(records: FoundRecord[], { kind, vocabulary }: Context, known: Known): Findings {
  const found = noFindings();
  for (const name of [...kind.needs, ...Object.keys(kind.takes), 'rho', 'alpha', 'moisture'].filter(
    (other) => !known.has(other),
  )) {
    const entries = records.flatMap(
      ({ metadata }) =>
        metadata.find(({ name: label, unit, value }) => unit !== null && value > 0 && vocabulary(label, unit)?.name === name) ??
        [],
    );
    if (entries.length === 0 || entries.length < records.length / 2) continue;
    const [first] = entries;
    known.set(name, inBaseUnits(first.value, first.unit));
    const evidence = text('"{label}" above each record', '„{label}“ über jeder Aufzeichnung', { label: first.name });
    if (!(name in statedValues([first]))) found.guesses.push({ path: ['columns', name], value: first.name, evidence });
  }
  return found;
}

function saidBy({ name, value, unit: typed, by, nominal, beside }: Statement, sentence: Sentence, metric: boolean): Said[] {
  const { unit: base = null, plausible = [0, Infinity] } = quantity(name) ?? {};
  const unit = typed ?? (base === 'mm' && metric ? 'mm' : base === '°' || base === null ? base : undefined);
  const inBase = unit === undefined ? NaN : value * (conversion(unit, base) ?? NaN);
  if (!(inBase >= plausible[0] && inBase <= plausible[1])) return [];
  return [{ setting: `${value} ${unit ?? ''}`.trim(), base: inBase, sentence, beside, isSure: by === 'words' || !nominal }];
}

/** The parts of a sentence that each speak of one series: "A: d = 8 mm; B: d = 10 mm". */
function clausesOf(sentence: Sentence): Sentence[] {
  return sentence.text
    .split(/;|(?<=\p{L}{2})\.\s|(?=\b(?:Serie|Reihe|Series|Gruppe|Group)\s)/u)
    .map((part) => ({ ...sentence, text: part }));
}

function allSaid(name: string, sentences: Sentence[], { vocabulary, language }: Context, metric: boolean): Said[] {
  return sentences.flatMap((sentence) => {
    const said = statementsIn(sentence.text, vocabulary, language).flatMap((statement) =>
      statement.name === name && (sentence.source !== 'name' || statement.by === 'words' || !statement.nominal)
        ? saidBy(statement, sentence, metric)
        : [],
    );
    const angle = name === 'alpha' && said.length === 0 && sentence.source !== 'preamble' ? directionIn(sentence) : undefined;
    return angle === undefined ? said : [{ setting: String(angle), base: angle, sentence, isSure: false }];
  });
}

function directionIn({ text: words, table, source }: Sentence): number | undefined {
  const phrases = words.match(
    /(parallel|rechtwinklig|senkrecht|quer|längs|perpendicular|perp\.?|along|across)(?=\s+(zur|zum|der|to|the)?\s*(the\s+)?(faser|grain))|end[ -]grain|side[ -]grain|hirnholz/gi,
  );
  const angles = new Set(
    (phrases ?? (source === 'name' && table ? words.split(/\s+/).filter((word) => !/^\d+$/.test(word)) : [])).flatMap(
      (phrase) => angleIn(phrase) ?? [],
    ),
  );
  return angles.size === 1 ? [...angles][0] : undefined;
}

/** The distinct values among those that are said most directly. */
function distinct(all: Said[]): Said[] {
  const sure = all.some(({ isSure }) => isSure) ? all.filter(({ isSure }) => isSure) : all;
  const nearest = sure.filter(({ sentence }) => sentence.source === sure[0].sentence.source);
  // 0.5 in and 12.7 mm are one value, and so are 3/8 in and 9.5 mm.
  return nearest.filter(({ base }, index) => nearest.findIndex((other) => Math.abs(other.base - base) <= 0.01 * base) === index);
}

/** One value for each of several things, or nothing. */
function eachOwn<Key>(keys: Key[], saidOf: (key: Key) => Said[]): Map<Key, Said> | undefined {
  const own = keys.map((key) => distinct(saidOf(key)));
  const differ = new Set(own.map(([said]) => said?.base)).size > 1;
  return differ && own.every(({ length }) => length === 1) ? new Map(keys.map((key, index) => [key, own[index][0]])) : undefined;
}

/** A column's cells, or the ids' stems, as a lookup names them and as a sentence does. */
interface Grouping {
  from: string;
  keys: Map<string, string>;
}

function groupingsOf(table: Table): Grouping[] {
  const worded = table.columns.filter((column) => !column.numbers && distinctCells(column).length <= table.length / 2);
  const stems = [...new Set(idColumn(table)?.texts?.map((id) => stemOfId(id ?? '') ?? '*'))];
  return [
    ...worded.map((column) => ({ from: column.name, keys: new Map(distinctCells(column).map((cell) => [cell, cell])) })),
    { from: 'id', keys: new Map(stems.map((stem) => [`${stem}*`, stem.replace(/[-_. /]+$/, '')])) },
  ];
}

/** A value for each group, from "9 kN for A" or from "A: 9 kN". */
function lookupGuess(name: string, groupings: Grouping[], all: Said[], clauses: Said[]): Guess | undefined {
  for (const { from, keys } of groupings) {
    const labelOf = (key: string): string => keys.get(key) ?? key;
    const own =
      eachOwn([...keys.keys()], (key) => all.filter(({ beside = '' }) => mentions(beside, labelOf(key)))) ??
      eachOwn([...keys.keys()], (key) => clauses.filter(({ sentence }) => mentions(sentence.text, labelOf(key))));
    if (!own) continue;
    const values = Object.fromEntries([...own].map(([key, { setting }]) => [key, setting]));
    return { path: ['lookup', name], value: { from, values }, evidence: quoted([...own.values()][0].sentence) };
  }
  return undefined;
}

export function titleOf(name: string, { kind }: Context): Value {
  return kind.dimensions?.[name]?.title ?? quantity(name)?.title ?? name;
}

function speciesGuesses(parts: FileTable[], sentences: Sentence[], found: Stated): void {
  const speciesOf = (some: Sentence[]): Guess[] => {
    const named = some.flatMap((sentence) => speciesIn(sentence.text).map(({ wood }) => ({ wood, sentence })));
    const isOne = new Set(named.map(({ wood }) => wood)).size === 1;
    return isOne ? [{ path: ['set', 'wood'], value: named[0].wood, evidence: quoted(named[0].sentence) }] : [];
  };
  const common = speciesOf(sentences.filter(({ source }) => source !== 'preamble'));
  const bySheet = parts.map((part) => speciesOf(sentences.filter(({ table }) => table === part)));
  if (common.length > 0) found.guesses.push(...common);
  else if (bySheet.every(({ length }) => length > 0))
    parts.forEach((part, index) => found.bySheet.get(part)?.push(...bySheet[index]));
}

/** The values that titles and notes state once: for all specimens, for each sheet, or for each series. It adds them to `known`. */
export function proposeStated(
  parts: FileTable[],
  labels: { table: Table; hasSpecies: boolean },
  context: Context,
  known: Known,
): Stated {
  const { kind, sentences } = context;
  const found: Stated = { ...noFindings(), bySheet: new Map(parts.map((part) => [part, []])) };
  const metric = !sentences.some((sentence) => /\d\s?(in\b|inch|")/.test(sentence.text) && context.language === 'en');
  const names = new Set([
    ...kind.needs,
    ...Object.keys({ ...kind.takes, ...kind.dimensions }),
    ...kind.factors.filter((name) => quantity(name)?.unit),
    'b',
    'h',
    't',
    'l_tot',
  ]);
  for (const name of [...names].filter((other) => !known.has(other))) {
    const all = allSaid(name, sentences, context, metric);
    if (all.length === 0) continue;
    const asGuess = ({ setting, sentence, isSure }: Said): Guess => ({
      path: ['set', name],
      value: setting,
      evidence: quoted(sentence),
      doubt:
        isSure || !mayNeed(kind, name)
          ? undefined
          : text('{name} = {setting}, as read from {source}.', '{name} = {setting}, gelesen aus {source}.', {
              name,
              setting,
              source: quoted(sentence),
            }),
    });
    const bySheet = eachOwn(parts, (part) => all.filter(({ sentence }) => sentence.table === part));
    const clauses = allSaid(name, sentences.flatMap(clausesOf), context, metric);
    const bySeries = lookupGuess(name, groupingsOf(labels.table), all, clauses);
    const values = distinct(all);
    if (bySheet) for (const [part, said] of bySheet) found.bySheet.get(part)?.push(asGuess(said));
    else if (bySeries) found.guesses.push(bySeries);
    else if (values.length === 1) found.guesses.push(asGuess(values[0]));
    else if (mayNeed(kind, name)) {
      const asked = text(
        'The folder gives more than one value for {name} ({title}). Which holds?',
        'Der Ordner nennt mehrere Werte für {name} ({title}). Welcher gilt?',
        { name, title: titleOf(name, context) },
      );
      found.questions.push({
        path: ['set', name],
        text: asked,
        choices: values.map(({ setting, sentence }) => ({ value: setting, label: quoted(sentence) })),
      });
    } else continue;
    known.set(name, values[0].base);
  }
  if (!labels.hasSpecies && kind.factors.includes('alpha')) speciesGuesses(parts, sentences, found);
  return found;
}
