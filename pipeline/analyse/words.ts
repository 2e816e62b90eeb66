import type { OutcomeColumn } from '../core/result.ts';
import { concat, symbol, text, type Value } from '../core/text.ts';

/** Result columns that several analyses share. */
export const COLUMNS = {
  id: { name: 'id', title: text('Specimen', 'Prüfkörper') },
  n: { name: 'n', title: symbol('n'), precision: 'given' },
  cov: { name: 'cov', title: text('CoV', 'Var.-Koeff.'), precision: 'percent' },
  df: { name: 'df', title: text('df', 'FG'), precision: 'given' },
  p: { name: 'p', title: symbol('p'), precision: 'p' },
  r2: { name: 'r2', title: concat(symbol('R'), '²'), precision: { decimals: 3 } },
  model: { name: 'model', title: text('Model', 'Modell') },
} satisfies Record<string, OutcomeColumn>;

export const TWO_DECIMALS = { precision: { decimals: 2 } };

/** Holds each model's name, and prints its label. */
export function modelColumn(models: readonly { name: string; label: Value }[]): OutcomeColumn {
  return { ...COLUMNS.model, labels: new Map(models.map(({ name, label }) => [name, label])) };
}

export const WORDS = {
  mean: text('Mean', 'Mittelwert'),
  sd: text('Std. dev.', 'Std.-Abw.'),
  min: text('Min', 'Min'),
  max: text('Max', 'Max'),
  characteristic: text('Characteristic', 'Charakt. Wert'),
  lower: text('Lower limit', 'Untere Grenze'),
  upper: text('Upper limit', 'Obere Grenze'),
  test: text('Test', 'Versuch'),
  model: text('Model', 'Modell'),
  value: text('Value', 'Wert'),
  unit: text('Unit', 'Einheit'),
  meaning: text('Meaning', 'Bedeutung'),
  difference: text('Difference', 'Differenz'),
  gain: text('Gain', 'Steigerung'),
  residual: text('Residual', 'Residuum'),
  quality: text('Quality of the fit', 'Güte der Anpassung'),
  residualSd: text('Residual std. dev.', 'Reststreuung'),
  confidence: text('The limits are those of the 95 % confidence interval.', 'Die Grenzen sind die des 95-%-Vertrauensbereichs.'),
  ratio: text('Test / model', 'Versuch / Modell'),
};

/** Smaller ones rest on the far tail of an assumed distribution, so their digits mean nothing. */
const SMALLEST_P = 0.0001;

/** "p = 0.018", or "p < 0.0001". */
export function pValue(p: number): Value {
  if (p < SMALLEST_P) return concat(symbol('p'), ' < ', SMALLEST_P);
  // Two digits would print 0.050 on both sides of the 5 % level.
  const nearLevel = p > 0.0495 && p < 0.0505;
  return concat(symbol('p'), ' = ', { amount: p, digits: nearLevel ? 3 : 2 });
}
