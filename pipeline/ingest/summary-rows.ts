import { nameKey } from '../core/quantities.ts';
import { mean } from '../numerics/summary.ts';
import { textOf, type GridCell } from './grid.ts';
import { readingsOf } from './numbers.ts';

/** A longer text that mentions a mean is a remark. */
const LONGEST_LABEL = 60;
/** A mean that is written with three digits is off by up to this share. */
const ROUNDING_OF_MEAN = 0.005;
const WORDS = new Set(
  (
    'mittelwert,mittelwerte,mittel,mittelw,mw,durchschnitt,standardabweichung,standardabw,stabw,stdabw,variationskoeffizient,varkoeff,vark,' +
    'vk,summe,gesamt,anzahl,5fraktile,5quantil,charakteristischerwert,mean,meanvalue,average,avg,median,standarddeviation,stddev,stdev,std,' +
    'sd,coefficientofvariation,cov,cv,sum,total,count,min,max,minimum,maximum,moyenne,ecarttype,media,promedio,desviacionestandar,' +
    'soll,sollwert,nennwert'
  ).split(','),
);
const OPENS_LABEL = /^(mittelwerte?|mw|mean|average|standardabweichung|standard deviation|variationskoeffizient|cov)[\s:(]/i;
/** "Mittel B" sums up a series, but "Mittel 1" may be a specimen. */
const ABBREVIATED =
  /^(?:[Øø⌀∅]$|x̄$|mittel \D|var(?:iations|\.? ?)koeff|standardabw|char(?:\.|akt\.|akteristisch|acteristic)|5 ?%)/i;
const FRACTILE = /fra[kc]til|quantil|cuantil|per[cz]entil/i;
/** Letters that are summaries only in company: Zwick's x, s and ν. */
const LETTERS = /^(x̄|x|s|v|ν|n|σ)(\s?\[%\])?$/i;
/** x05 or F0,05, unless specimen 06 comes next. */
const LOW_TAIL = /^[xfr]_?(?:0[.,]?)?05$/i;

export function isSummaryLabel(label: string): boolean {
  return (
    label.length < LONGEST_LABEL &&
    (ABBREVIATED.test(label) ||
      FRACTILE.test(label) ||
      OPENS_LABEL.test(label) ||
      WORDS.has(nameKey(label.replace(/[[(].*[\])]/, ''))))
  );
}

/** Whether each number of a row is the mean of those above it, but for rounding, with either decimal mark. */
function holdsMeans(row: GridCell[], above: readonly GridCell[][]): boolean {
  return (['point', 'comma'] as const).some((decimal) =>
    row.every((cell, column) => {
      const own = readingsOf(cell)?.[decimal];
      const values = above.flatMap((other) => readingsOf(other[column] ?? '')?.[decimal] ?? []);
      return own === undefined || (values.length > 1 && Math.abs(own - mean(values)) <= ROUNDING_OF_MEAN * Math.abs(own));
    }),
  );
}

/** A1 and BS12 have one shape, "Rk 5" another. */
const shapeOf = (id: string): string => id.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9');

export interface Summary {
  label: string;
  /** Its label says that it is one, and its values or its place beneath the specimens agree. */
  certain: boolean;
}

const MIDDLE = /^(?:mittel|medi[ao]|average|mean)(?:$|\s)/i;
const ENDS_OF_SCALE =
  /^(?:niedrig|gering|hoch|klein|gro(?:ß|ss)|leicht|schwer|kurz|lang|fein|grob|schwach|stark|low|high|poor|good|small|large|baj[ao]|alt[ao])(?:$|\s)/i;

const mayLabelSummary = (word: string): boolean => isSummaryLabel(word) || LETTERS.test(word);

/** Whether a row holds the means of the rows just above it, of all above it, or of those that share one of its words. */
function sumsUp(rows: readonly GridCell[][], index: number): boolean {
  const isSummary = (row: GridCell[]): boolean => row.some((cell) => !readingsOf(cell) && mayLabelSummary(textOf(cell)));
  const above = rows.slice(0, index);
  const specimens = above.filter((row) => !isSummary(row));
  const sharing = rows[index].flatMap((cell, column) =>
    cell === '' || readingsOf(cell) ? [] : [specimens.filter((row) => row[column] === cell)],
  );
  const candidates = [above.slice(above.findLastIndex(isSummary) + 1), specimens, ...sharing];
  return rows[index].some(readingsOf) && candidates.some((group) => holdsMeans(rows[index], group));
}

/** Whether a word such as "mittel" or "max" names a group: it is used as the other words of its column are. */
function namesGroup(rows: readonly GridCell[][], label: string, column: number): boolean {
  const words = rows.map((row) => textOf(row[column]));
  const own = words.flatMap((word, index) => (word === label ? [index] : []));
  const others = words.filter((word) => word !== '' && word !== label);
  const kinds = new Set(others).size;
  const runs = words.filter((word, index) => word !== '' && !mayLabelSummary(word) && word !== words[index - 1]).length;
  const plain = new Set(others.filter((word) => !mayLabelSummary(word))).size;
  const inBlock = own.some((index) => words[index + 1] === label);
  const inTurns = own.length > 1 && runs > plain && own.length >= others.length / kinds / 2 && !sumsUp(rows, own[0]);
  const onScale = MIDDLE.test(label) && others.some((word) => ENDS_OF_SCALE.test(word));
  const isFactor = kinds <= others.length / 2;
  return (onScale || (isFactor && (inBlock || inTurns))) && !own.every((index) => sumsUp(rows, index));
}

/** A run of summaries is beyond doubt at the foot of a table with ids, or if one of them holds the means. */
function withCertaintyChecked(
  found: (Summary | undefined)[],
  rows: readonly GridCell[][],
  hasIds: boolean,
): (Summary | undefined)[] {
  if (found.length === 0) return found;
  const lastSpecimen = rows.findLastIndex((row, index) => !found[index] && row.some(readingsOf));
  const isRecord = readingsOf(rows[0][0] ?? '') !== undefined;
  let confirmed = false;
  return found.map((summary, index) => {
    if (!summary) return undefined;
    if (!found[index - 1]) confirmed = index > lastSpecimen && (hasIds || isRecord);
    for (let row = index; !confirmed && found[row]; row++) confirmed = sumsUp(rows, row);
    return { ...summary, certain: summary.certain && (confirmed || !rows[index].some(readingsOf)) };
  });
}

/** Each row that sums up others. Its label stands where the id would, or ahead of the first number. */
export function summaryLabels(rows: readonly GridCell[][], idColumn: number): (Summary | undefined)[] {
  const labels = rows.map((row) => {
    const id = textOf(row[idColumn]);
    if (id) return [id];
    const firstNumber = row.findIndex((cell) => readingsOf(cell) !== undefined);
    return row
      .slice(0, firstNumber < 0 ? 1 : idColumn >= 0 ? row.length : firstNumber)
      .map(textOf)
      .filter(Boolean);
  });
  const ids = rows.map((row) => textOf(row[idColumn]));
  const found: (Summary | undefined)[] = [];
  const shapes = new Set<string>();
  let numbered = idColumn >= 0;
  let first = 0;
  const groups = new Map<string, boolean>();
  const isGroup = (label: string, index: number): boolean => {
    if (ids[index]) return false;
    const column = rows[index].findIndex((cell) => textOf(cell) === label);
    if (!groups.has(label)) groups.set(label, !found[index - 1] && namesGroup(rows, label, column));
    return groups.get(label) ?? false;
  };
  labels.forEach((cells, index) => {
    const follows = found[index - 1] !== undefined;
    const opensRun = cells[0] === 'x' && labels[index + 1]?.[0] === 's';
    const hasNumber = rows[index].some(readingsOf);
    const label = cells.find(
      (cell) => (isSummaryLabel(cell) && !isGroup(cell, index)) || (LETTERS.test(cell) && (opensRun || follows)),
    );
    // Where every specimen's name has a digit, a row without one is a summary if it follows one, or holds the means.
    const unnumbered = numbered && index > 1 && !/\d/.test(ids[index]);
    // So is a row after a summary whose name is built like neither the ids above nor the next one.
    const shape = shapeOf(ids[index]);
    const unlike = follows && /\s|[.,]\d|%/.test(ids[index]) && !shapes.has(shape) && shapeOf(ids[index + 1] ?? '') !== shape;
    const fractile = follows && LOW_TAIL.test(ids[index]) && !ids[index + 1]?.endsWith('06');
    const isUnlabelledSummary = (): boolean =>
      unlike || fractile || (unnumbered && (follows || holdsMeans(rows[index], rows.slice(first, index))));
    if (label !== undefined) found[index] = { label, certain: true };
    else if (hasNumber && isUnlabelledSummary()) found[index] = { label: ids[index] || cells[0] || '–', certain: false };
    if (found[index]) first = index + 1;
    else if (hasNumber) {
      numbered &&= /\d/.test(ids[index]);
      shapes.add(shape);
    }
  });
  return withCertaintyChecked(found, rows, idColumn >= 0);
}
