import { amount, given } from '../../core/format.ts';
import type { Method, OutcomeColumn, OutcomeTable } from '../../core/result.ts';
import { concat, joined, symbol, text, type Value } from '../../core/text.ts';
import { keyColumns, type Grouping } from '../groups.ts';
import type { Section } from '../sections.ts';
import { COLUMNS, TWO_DECIMALS } from '../words.ts';
import { assignClass, PROPERTIES, type Assignment, type GradedWood, type GradeValues, type Property } from './classes.ts';
import { FEWEST_PIECES, gradeValues, subsampleFactor, type Subsample } from './grade-values.ts';

export interface Grading {
  grouping: Grouping;
  /** One for each group. */
  subsamples: Subsample[];
  values: GradeValues;
  wood?: GradedWood;
}

export const TITLE = text('Strength class', 'Festigkeitsklasse');
export const MEASURED: Record<Property, string> = { f_k: 'f_m', E_0_mean: 'E_0', rho_k: 'rho' };
const UNITS: Record<Property, string> = { f_k: 'N/mm²', E_0_mean: 'N/mm²', rho_k: 'kg/m³' };
const DECIMALS: Record<Property, number> = { f_k: 2, E_0_mean: 0, rho_k: 1 };
const NAMES: Record<Property, Value> = {
  f_k: text('bending strength', 'Biegefestigkeit'),
  E_0_mean: text('modulus', 'Elastizitätsmodul'),
  rho_k: text('density', 'Rohdichte'),
};

const METHOD: Method = {
  text: text(
    'Characteristic values follow EN 384. Each subsample $i$ gives the 5 % fractiles of EN 14358 (strength lognormal, density normal, exact $k_s$) and the mean modulus. For 1, 2, 3, 4 and more subsamples, $k_n$ is 0.70, 0.80, 0.90, 0.95 and 1 for strength, and 0.88, 0.91, 0.94, 0.97 and 1 otherwise. The class is the highest of EN 338 whose three values are all reached. The rules come from secondary sources and were not checked against the texts of the standards; the list of D classes is incomplete.',
    'Die charakteristischen Werte sind in Anlehnung an EN 384 bestimmt. Jede Teilstichprobe $i$ liefert die 5-%-Quantile nach EN 14358 (Festigkeit lognormal-, Rohdichte normalverteilt, $k_s$ exakt) und den mittleren Modul. Für 1, 2, 3, 4 und mehr Teilstichproben beträgt $k_n$ bei der Festigkeit 0,70; 0,80; 0,90; 0,95 und 1, sonst 0,88; 0,91; 0,94; 0,97 und 1. Die Klasse ist die höchste der EN 338, deren drei Werte alle erreicht werden. Die Regeln stammen aus Sekundärquellen und wurden nicht an den Normtexten geprüft; die Liste der D-Klassen ist unvollständig.',
  ),
  equations: [
    String.raw`f_k = k_n \min\left(1.2\, f_{05,\min};\ \frac{\sum n_i f_{05,i}}{n}\right)`,
    String.raw`E_{0,\text{mean}} = \frac{k_n}{0.95} \min\left(1.1\, E_{\min};\ \frac{\sum n_i E_i}{n}\right)`,
    String.raw`\rho_k = k_n \min\left(1.1\, \rho_{05,\min};\ \frac{\sum n_i \rho_{05,i}}{n}\right)`,
  ],
  sources: ['EN 384', 'EN 338', 'EN 14358'],
};

export function fewestPieces(subsample: Subsample): number {
  return Math.min(...PROPERTIES.map((property) => subsample[property].n));
}

export function classAlone(subsample: Subsample, wood: GradedWood | undefined): string | null {
  return (wood && assignClass(gradeValues([subsample]), wood).reached?.name) ?? null;
}

function valueColumn(property: Property, name: string = property): OutcomeColumn {
  return { name, unit: UNITS[property], title: symbol(name), precision: { decimals: DECIMALS[property] } };
}

function gradeTable({ values, subsamples }: Grading, assignment: Assignment | undefined): OutcomeTable {
  const limiting = assignment?.limiting ?? [];
  const limitedBy = limiting.join(', ');
  const labels = new Map([
    [
      limitedBy,
      joined(
        limiting.map((property) => NAMES[property]),
        ', ',
      ),
    ],
  ]);
  return {
    caption: text('Characteristic values and strength class', 'Charakteristische Werte und Festigkeitsklasse'),
    keys: 0,
    columns: [
      ...PROPERTIES.map((property) => valueColumn(property)),
      { name: 'k_n_strength', title: text('$k_n$, strength', '$k_n$, Festigkeit'), ...TWO_DECIMALS },
      { name: 'k_n_others', title: text('$k_n$, others', '$k_n$, übrige'), ...TWO_DECIMALS },
      { name: 'class', title: text('Class', 'Klasse') },
      { name: 'limited_by', title: text('Limited by', 'Maßgebend'), labels },
    ],
    rows: [
      {
        ...values,
        k_n_strength: subsampleFactor('f_k', subsamples.length),
        k_n_others: subsampleFactor('rho_k', subsamples.length),
        class: assignment?.reached?.name ?? null,
        limited_by: limitedBy || null,
      },
    ],
  };
}

function subsamplesTable({ grouping, subsamples, wood }: Grading): OutcomeTable {
  const columns = [
    COLUMNS.n,
    valueColumn('f_k', 'f_05'),
    valueColumn('E_0_mean', 'E_mean'),
    valueColumn('rho_k', 'rho_05'),
    { name: 'class_alone', title: text('Class alone', 'Klasse für sich'), hidden: subsamples.length === 1 },
  ];
  const keys = keyColumns(
    grouping.columns,
    columns.map(({ name }) => name),
  );
  return {
    caption: text('Subsamples, before the reduction by $k_n$', 'Teilstichproben vor der Abminderung mit $k_n$'),
    keys: keys.columns.length,
    columns: [...keys.columns, ...columns],
    rows: subsamples.map((subsample, index) => ({
      ...keys.cells(grouping.groups[index]),
      n: subsample.f_k.n,
      f_05: subsample.f_k.value,
      E_mean: subsample.E_0_mean.value,
      rho_05: subsample.rho_k.value,
      class_alone: classAlone(subsample, wood),
    })),
  };
}

function limitFinding({ next, limiting }: Assignment): Value {
  if (!next) return '';
  const needs = limiting.map((property) => concat(NAMES[property], ' ', given(next[property], UNITS[property])));
  return text(' Not reached for {next}: {needs}.', ' Für {next} nicht erreicht: {needs}.', { next: next.name, needs });
}

function finding({ values, subsamples }: Grading, assignment: Assignment | undefined): Value {
  const stated = PROPERTIES.filter((property) => !Number.isNaN(values[property])).map((property) =>
    concat(symbol(property), ' = ', { ...amount(values[property], UNITS[property]), decimals: DECIMALS[property] }),
  );
  const verdict = assignment?.reached
    ? text('The timber reaches strength class {name}', 'Das Holz erreicht die Festigkeitsklasse {name}', {
        name: assignment.reached.name,
      })
    : assignment
      ? text('The timber reaches no strength class', 'Das Holz erreicht keine Festigkeitsklasse')
      : text('No strength class can be assigned', 'Es lässt sich keine Festigkeitsklasse zuordnen');
  const isIndication = assignment && subsamples.some((subsample) => fewestPieces(subsample) < FEWEST_PIECES);
  return concat(
    verdict,
    stated.length > 0 ? concat(' (', joined(stated, '; '), ').') : '.',
    assignment ? limitFinding(assignment) : '',
    isIndication
      ? text(' With so few pieces this is only an indication.', ' Bei so wenigen Prüfkörpern ist das nur ein Anhaltswert.')
      : '',
  );
}

export function reportGrade(grading: Grading): Section {
  const { values, wood } = grading;
  const isComplete = PROPERTIES.every((property) => !Number.isNaN(values[property]));
  const assignment = wood && isComplete ? assignClass(values, wood) : undefined;
  const grade = gradeTable(grading, assignment);
  const note = text(
    'Following EN 384, at its reference conditions; strength lognormal and density normal (EN 14358); classes of EN 338.',
    'In Anlehnung an EN 384, bei deren Bezugsbedingungen; Festigkeit lognormal-, Rohdichte normalverteilt (EN 14358); Klassen nach EN 338.',
  );
  const hasValues = PROPERTIES.some((property) => !Number.isNaN(values[property]));
  return {
    tables: { grade: { ...grade, hidden: !hasValues }, subsamples: subsamplesTable(grading) },
    summary: hasValues ? { ...grade, columns: grade.columns.filter(({ name }) => !name.startsWith('k_n')), note } : undefined,
    findings: [finding(grading, assignment)],
    methods: [METHOD],
  };
}
