import { allRows, findColumn, idColumn, idsOf, labelAt, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Guess } from './findings.ts';
import type { Context } from './knowledge.ts';
import { quoted, type Sentence } from './sentences.ts';
import { anyStem, mentions } from './words.ts';

const INVALID =
  /ungültig|ungueltig|(nicht|n\.) ?(zu )?(ge|aus|ausge|ver|be)?(wert|wend|rücksicht|brauch)|nicht gültig|nicht geprüft|fehlversuch|verworfen|verwerfen|ausgeschlossen|ausschlie|gestrichen|entfällt|unbrauchbar|invalid|not valid|\bvoid|discard|exclude|reject|disregard|ignore|omit|scrap|no test|not tested|(do not|don't|not to be|not) (use|count|include|report)/i;
const ABORTED = /abgebrochen|abbruch|abort/i;
/** A test that is stopped at its limit has run its course. */
const AT_LIMIT = /(bei|at|nach|after) (ca\. )?\d+([.,]\d+)? ?(mm|in)|wegbegrenzung|grenze|limit|planm/i;
const COUNTED =
  /(?<!not |nicht |in|un)(\bvalid\b|\bgültig\b|\bgewertet\b)|(not|nicht) (excluded|discarded|ausgeschlossen|verworfen)/i;
const REPEATED =
  /wiederhol|wdh|erneut|neu (gestartet|eingespannt|geprüft)|repeat|re-?test|re-?run|re-?start|redone|second (attempt|run|try)|2\. (versuch|lauf)|2nd/i;
const ASKS_VALIDITY = anyStem('gültig|valid|gewertet|werten|include|accepted');
const ASKS_EXCLUSION = anyStem('ungültig|invalid|ausschluss|ausgeschlossen|exclude|verworfen|reject');
const NO = /^(nein|no|n|0|false|falsch|n\.?i\.?o\.?)$/i;
const YES = /^(ja|yes|j|y|x|1|true|wahr)$/i;

function saysInvalid(words: string): boolean {
  return INVALID.test(words)
    ? !COUNTED.test(words) || REPEATED.test(words)
    : ABORTED.test(words) && !AT_LIMIT.test(words) && !COUNTED.test(words);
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

function noteOn(id: string, sentences: Sentence[], test: (words: string) => boolean): Sentence | undefined {
  // A bare number names a specimen only behind a word that says so.
  const names = /^\d+$/.test(id)
    ? ['Probe', 'Nr.', 'Prüfkörper', 'Versuch', 'specimen', 'sample', 'no.', 'test', 'board', 'Brett'].map(
        (word) => `${word} ${id}`,
      )
    : [id];
  return sentences
    .filter(({ source }) => source === 'table' || source === 'note')
    .flatMap((sentence) => sentence.text.split(/;|(?<=\p{L}{4}|\))\.\s/u).map((part) => ({ ...sentence, text: part.trim() })))
    .find(
      (clause) =>
        test(clause.text) &&
        names.some((name) =>
          mentions(clause.text.replace(/\b(repeated|replaced|wiederholt|ersetzt) (as|by|als|durch) \S+/i, ''), name),
        ),
    );
}

/** Tests that the lab marks as aborted or invalid, each with the lab's remark as its reason. */
export function proposeExclusions(table: Table, { sentences }: Context): Guess[] {
  const ids = idsOf(table);
  const columns = table.columns.filter((column) => column !== idColumn(table));
  return allRows(table).flatMap((row): Guess[] => {
    const id = ids[row];
    const words = wordsOf(columns, row);
    const note = noteOn(id, sentences, saysInvalid);
    const marked = columns.find((column) => isMarkedInvalid(column, row));
    const telling = words.filter(saysInvalid);
    const remark = [...words, note?.text ?? ''].join(' ');
    const stands =
      REPEATED.test(remark) &&
      !hasRepeatRow(id, remark, ids) &&
      !/(nicht|not|keine?|no) (\p{L}+ )?(wiederhol|repeat|re-?test)/iu.test(remark);
    if (ids.indexOf(id) !== ids.lastIndexOf(id) || (!marked && (stands || (telling.length === 0 && !note)))) return [];
    const remarks = findColumn(table, 'remark');
    const own = [...new Set([...telling, (remarks && labelAt(remarks, row)) ?? ''])].filter(Boolean);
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
  const remarks = findColumn(table, 'remark');
  // A table may give the failure as a letter, which a note explains.
  const spelt = (code: string): string =>
    code.length > 3
      ? code
      : (sentences
          .flatMap(
            (sentence) =>
              new RegExp(
                `(?<![\\p{L}\\d])${code.replace(/\W/g, '.')}\\s*[=:–\\t]\\s*([^,;=]+?)(?=\\s+\\S+\\s*=|[,;]|$)`,
                'u',
              ).exec(sentence.text)?.[1] ?? [],
          )
          .at(0) ?? code);
  const modeOf = (row: number): string | null => (failure ? labelAt(failure, row) : null);
  const inMode = (row: number): boolean => otherFailures.test(spelt(modeOf(row) ?? ''));
  const inRemark = (row: number): boolean =>
    modeOf(row) === null &&
    (otherFailures.test((remarks && labelAt(remarks, row)) ?? '') ||
      noteOn(ids[row], sentences, (words) => otherFailures.test(words)) !== undefined);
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
