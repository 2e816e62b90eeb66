import { nameKey } from '../core/quantities.ts';
import { mean } from '../numerics/summary.ts';
import { textOf, type GridCell } from './grid.ts';
import { readingsOf } from './numbers.ts';

const WORDS = new Set(
  (
    'mittelwert,mittelwerte,mittel,mittelw,mw,durchschnitt,standardabweichung,standardabw,stabw,stdabw,variationskoeffizient,varkoeff,vark,' +
    'vk,summe,gesamt,anzahl,5fraktile,5quantil,charakteristischerwert,mean,meanvalue,average,avg,median,standarddeviation,stddev,stdev,std,' +
    'sd,coefficientofvariation,cov,cv,sum,total,count,min,max,minimum,maximum,moyenne,ecarttype,media,promedio,desviacionestandar'
  ).split(','),
);
const OPENS_LABEL = /^(mittelwerte?|mw|mean|average|standardabweichung|standard deviation|variationskoeffizient|cov)[\s:(]/i;
/** "Mittel B" sums up a series, but "Mittel 1" may be a specimen. */
const ABBREVIATED =
  /^(?:[Øø⌀∅]$|x̄$|mittel \D|var(?:iations|\.? ?)koeff|standardabw|char(?:\.|akt\.|akteristisch|acteristic)|5 ?%)/i;
/** Letters that are summaries only in company: Zwick's x, s and ν. */
const LETTERS = /^(x̄|x|s|v|ν|n|σ)(\s?\[%\])?$/i;

export function isSummaryLabel(label: string): boolean {
  return (
    label.length < 60 &&
    (ABBREVIATED.test(label) || OPENS_LABEL.test(label) || WORDS.has(nameKey(label.replace(/[[(].*[\])]/, ''))))
  );
}

/** Whether each number of a row is the mean of those above it, to 0.5 %, with either decimal mark. */
function holdsMeans(row: GridCell[], above: readonly GridCell[][]): boolean {
  return (['point', 'comma'] as const).some((decimal) =>
    row.every((cell, column) => {
      const own = readingsOf(cell)?.[decimal];
      const values = above.flatMap((other) => readingsOf(other[column] ?? '')?.[decimal] ?? []);
      return own === undefined || (values.length > 1 && Math.abs(own - mean(values)) <= 0.005 * Math.abs(own));
    }),
  );
}

/** The label of each row that sums up others. It stands where the id would, or ahead of the first number. */
export function summaryLabels(rows: readonly GridCell[][], idColumn: number): (string | undefined)[] {
  const labels = rows.map((row) => {
    const id = textOf(row[idColumn]);
    if (id) return [id];
    const firstNumber = row.findIndex((cell) => readingsOf(cell) !== undefined);
    return row
      .slice(0, firstNumber < 0 ? 1 : idColumn >= 0 ? row.length : firstNumber)
      .map(textOf)
      .filter(Boolean);
  });
  const found: (string | undefined)[] = [];
  let [numbered, first] = [idColumn >= 0, 0];
  labels.forEach((cells, index) => {
    const follows = found[index - 1] !== undefined;
    const opensRun = cells[0] === 'x' && labels[index + 1]?.[0] === 's';
    // Where every specimen's name has a digit, one without is a summary if it follows one, or holds the means.
    const odd = numbered && index > 1 && cells.length === 1 && !/\d/.test(cells[0]) && rows[index].some(readingsOf);
    const label =
      cells.find((cell) => isSummaryLabel(cell) || (LETTERS.test(cell) && (opensRun || follows))) ??
      (odd && (follows || holdsMeans(rows[index], rows.slice(first, index))) ? cells[0] : undefined);
    found.push(label);
    if (label !== undefined) first = index + 1;
    else if (rows[index].some(readingsOf)) numbered &&= /\d/.test(textOf(rows[index][idColumn]));
  });
  return found;
}
