import { nameKey } from '../core/quantities.ts';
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
/** Letters that are summaries only in company: Zwick's x, s and ν. */
const LETTERS = /^(x̄|x|s|v|ν|n|σ)(\s?\[%\])?$/i;

export function isSummaryLabel(label: string): boolean {
  return label.length < 60 && (label === 'x̄' || OPENS_LABEL.test(label) || WORDS.has(nameKey(label.replace(/[[(].*[\])]/, ''))));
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
  labels.forEach((cells, index) => {
    const opensRun = cells[0] === 'x' && labels[index + 1]?.[0] === 's';
    found.push(
      cells.find((cell) => isSummaryLabel(cell) || (LETTERS.test(cell) && (opensRun || found[index - 1] !== undefined))),
    );
  });
  return found;
}
