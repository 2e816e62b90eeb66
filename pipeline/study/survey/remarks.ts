import { allRows, findColumn, idColumn, idsOf, labelAt, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Guess } from './findings.ts';
import type { Context } from './knowledge.ts';
import { quoted, type Sentence } from './sentences.ts';
import { anyStem, mentions } from './words.ts';

const INVALID =
  /ungültig|ungueltig|(nicht|n\.) ?(zu )?(ge|aus|ausge|ver|be)?(wert|wend|rücksicht|brauch)|nicht gültig|nicht geprüft|fehlversuch|verworfen|verwerfen|ausgeschlossen|ausschlie|gestrichen|entfällt|unbrauchbar|invalid|not valid|\bvoid|discard|\bcull|exclude|reject|disregard|ignore|omit|scrap|no test|not tested|(do not|don't|not to be|not) (use|count|include|report)/i;
const ABORTED = /abgebrochen|abbruch|abort/i;
/** A test that is stopped at its limit has run its course. */
const AT_LIMIT = /(bei|at|nach|after) (ca\. )?\d+([.,]\d+)? ?(mm|in)|wegbegrenzung|grenze|limit|planm/i;
const COUNTED =
  /(?<!not |nicht |in|un)(\bvalid\b|\bgültig\b|\bgewertet\b)|(not|nicht) (excluded|discarded|ausgeschlossen|verworfen)/i;
const REPEATED =
  /wiederhol|wdh|erneut|neu (gestartet|eingespannt|geprüft)|repeat|re-?test|re-?run|re-?start|redone|second (attempt|run|try)|2\. (versuch|lauf)|2nd/i;
/** What did not happen, or only once the peak was past. */
const NOT_THE_FAILURE =
  /\b(no|not|without|keine?[nr]?|ohne|dann|danach|then)\b[^,;]*|[^,;]*(after (the )?peak|nach (der )?höchstlast)/gi;
const BEFORE_A_NUMBER = ['Probe', 'Nr.', 'Prüfkörper', 'Versuch', 'Brett', 'specimen', 'sample', 'no.', 'test', 'board'];
const ASKS_VALIDITY = anyStem('gültig|valid|gewertet|werten|include|accepted');
const ASKS_EXCLUSION = anyStem('ungültig|invalid|ausschluss|ausgeschlossen|exclude|verworfen|reject');
const NO = /^(nein|no|n|0|false|falsch|n\.?i\.?o\.?)$/i;
const YES = /^(ja|yes|j|y|x|1|true|wahr)$/i;

function saysInvalid(words: string): boolean {
  return INVALID.test(words)
    ? !COUNTED.test(words) || REPEATED.test(words)
    : ABORTED.test(words) && !AT_LIMIT.test(words) && !COUNTED.test(words);
}

/** A table may give a failure as a letter, or a remark as a footnote mark, which a note explains. */
function spelt(code: string, sentences: Sentence[]): string {
  if (code.length > 3 || !/[\p{L}\d*†]/u.test(code)) return code;
  const mark = code.replace(/[^\p{L}\d]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
  const footnote = new RegExp(String.raw`^${mark}\)?\s+(?![=:–])(\p{L}.*)$`, 'u');
  const legend = new RegExp(String.raw`(?<![\p{L}\d])${mark}\s*[=:–\t]\s*([^,;=]+?)(?=\s+\S+\s*=|[,;]|$)`, 'u');
  const lines = sentences.filter(({ source }) => source === 'table' || source === 'note').map((sentence) => sentence.text);
  return (
    lines.flatMap((line) => (/\W/.test(code) ? footnote.exec(line)?.[1] : undefined) ?? legend.exec(line)?.[1] ?? []).at(0) ??
    code
  );
}

function wordsOf(columns: Column[], row: number): string[] {
  return columns.flatMap((column) => {
    const cell = labelAt(column, row);
    // A word in a column of numbers, such as "aborted" for the load, is a remark too.
    return cell !== null && (!column.numbers || column.flaws?.[row]) ? [cell] : [];
  });
}

function isMarkedInvalid(column: Column, row: number): boolean {
  const cell = labelAt(column, row) ?? '';
  return ASKS_EXCLUSION(column.name) ? YES.test(cell) : ASKS_VALIDITY(column.name) && NO.test(cell);
}

/** Whether the repeat of a test has a row of its own. If not, the row stands for the repeat, and counts. */
function hasRepeatRow(id: string, remark: string, ids: string[]): boolean {
  const isRepeat = (other: string): boolean => other.startsWith(id) && /^[-_ .]?\p{L}/u.test(other.slice(id.length));
  return ids.some((other) => other !== id && (isRepeat(other) || (/\p{L}/u.test(other) && mentions(remark, other))));
}

function namesSpecimen(words: string, id: string): boolean {
  // A bare number names a specimen only behind a word that says so.
  const names = /^\d+$/.test(id) ? BEFORE_A_NUMBER.map((word) => `${word} ${id}`) : [id];
  return names.some((name) =>
    mentions(words.replace(/\b(repeated|replaced|wiederholt|ersetzt) (as|by|als|durch) \S+/i, ''), name),
  );
}

/** What a note says of a specimen: the whole line if it names no other, else the clause that names it. */
function noteOn(id: string, ids: string[], sentences: Sentence[], test: (words: string) => boolean): Sentence | undefined {
  const clausesOf = (line: Sentence): Sentence[] =>
    ids.some((other) => other !== id && namesSpecimen(line.text, other))
      ? line.text.split(/;|(?<=\p{L}{4}|\))\.\s/u).map((part) => ({ ...line, text: part.trim() }))
      : [line];
  return sentences
    .filter((line) => (line.source === 'table' || line.source === 'note') && test(line.text) && namesSpecimen(line.text, id))
    .flatMap(clausesOf)
    .find((clause) => test(clause.text) && namesSpecimen(clause.text, id));
}

/** Tests that the lab marks as aborted or invalid, each with the lab's remark as its reason. */
export function proposeExclusions(table: Table, { sentences }: Context): Guess[] {
  const ids = idsOf(table);
  const columns = table.columns.filter((column) => column !== idColumn(table));
  return allRows(table).flatMap((row): Guess[] => {
    const id = ids[row];
    const words = wordsOf(columns, row).map((cell) => spelt(cell, sentences));
    const note = noteOn(id, ids, sentences, saysInvalid);
    const marked = columns.find((column) => isMarkedInvalid(column, row));
    const telling = words.filter(saysInvalid);
    const remark = [...words, note?.text ?? ''].join(' ');
    const stands =
      REPEATED.test(remark) &&
      !hasRepeatRow(id, remark, ids) &&
      !/(nicht|not|keine?|no) (\p{L}+ )?(wiederhol|repeat|re-?test)/iu.test(remark);
    if (ids.indexOf(id) !== ids.lastIndexOf(id) || (!marked && (stands || (telling.length === 0 && !note)))) return [];
    const remarks = findColumn(table, 'remark');
    const own = [...new Set([...telling, spelt((remarks && labelAt(remarks, row)) ?? '', sentences)])].filter(Boolean);
    const reason = own.length > 0 ? own.join(': ') : (note?.text ?? `${marked?.name}: ${marked && labelAt(marked, row)}`);
    const evidence =
      note && own.length === 0
        ? quoted(note)
        : text('marked so in line {line}', 'so vermerkt in Zeile {line}', { line: table.lines[row] || row + 1 });
    return [{ path: ['exclude', id], value: reason, evidence }];
  });
}

/** Specimens that failed in another way than the one tested for, whose strength is only a lower bound. */
export function proposeCensoring(table: Table, { kind, sentences }: Context, excluded: string[]): Guess[] {
  const { otherFailures } = kind;
  if (!otherFailures) return [];
  const ids = idsOf(table);
  const failure = findColumn(table, 'failure');
  const remarks = table.columns.filter(({ quantity }) => quantity === undefined || quantity === 'remark');
  const isOther = (words: string): boolean => otherFailures.test(words.replace(NOT_THE_FAILURE, ''));
  const modeOf = (row: number): string | null => (failure ? labelAt(failure, row) : null);
  const inMode = (row: number): boolean => isOther(spelt(modeOf(row) ?? '', sentences));
  const inRemark = (row: number): boolean =>
    modeOf(row) === null &&
    (wordsOf(remarks, row).some((cell) => isOther(spelt(cell, sentences))) ||
      noteOn(ids[row], ids, sentences, isOther) !== undefined);
  const rows = allRows(table).filter((row) => !excluded.includes(ids[row]) && (inMode(row) || inRemark(row)));
  // Where most fail so, that is what was tested for.
  if (rows.length === 0 || rows.length > table.length / 2) return [];
  const evidence = text(
    '{ids} failed in another way than the one tested for, so the strength is a lower bound',
    '{ids}: anderes Versagen als das geprüfte; die Festigkeit ist eine untere Schranke',
    { ids: rows.map((row) => ids[row]) },
  );
  const modes = [...new Set(rows.map((row) => modeOf(row) ?? ''))];
  const isByMode = rows.every(inMode);
  const values = isByMode ? modes : rows.map((row) => ids[row]);
  return [{ path: ['censored', isByMode ? 'failure' : 'id'], value: values.length === 1 ? values[0] : values, evidence }];
}
