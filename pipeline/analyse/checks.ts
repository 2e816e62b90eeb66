import { given } from '../core/format.ts';
import { info, warning, type Notice } from '../core/notice.ts';
import type { Outcome, Row } from '../core/result.ts';
import { some, text, type Value } from '../core/text.ts';
import { brownForsythe, grubbs } from '../numerics/group-tests.ts';
import { shapiroWilk } from '../numerics/shapiro-wilk.ts';
import { valuesOf, type Group } from './groups.ts';
import { COLUMNS, pValue } from './words.ts';

export type Rule = 'normality' | 'equal-variances' | 'outlier' | 'sample-size';

export interface Check {
  rule: Rule;
  /** Absent where the rule covers all groups. */
  group?: Group;
  statistic: number;
  p: number;
  outcome: 'passed' | 'failed' | 'not-run';
  /** The specimen that an outlier check looked at. */
  id?: string;
}

const LEVEL = 0.05;
const FEWEST = 5;

function decided(rule: Rule, { statistic, p }: { statistic: number; p: number }, group?: Group): Check {
  return { rule, group, statistic, p, outcome: Number.isNaN(p) ? 'not-run' : p < LEVEL ? 'failed' : 'passed' };
}

export function checkNormality(values: readonly number[], group?: Group): Check {
  return decided('normality', values.length < FEWEST ? { statistic: NaN, p: NaN } : shapiroWilk(values), group);
}

export function checkVariances(groups: readonly Group[], values: ArrayLike<number>): Check {
  return decided('equal-variances', brownForsythe(groups.map((group) => valuesOf(group, values))));
}

export function checkOutlier(group: Group, values: ArrayLike<number>, ids: readonly string[]): Check {
  // Among three values, two that happen to be equal make the third a certain outlier.
  const result = group.rows.length > 3 ? grubbs(valuesOf(group, values)) : { statistic: NaN, p: NaN, index: -1 };
  return { ...decided('outlier', result, group), id: ids[group.rows[result.index]] };
}

export function checkSize(group: Group): Check {
  const n = group.rows.length;
  return { rule: 'sample-size', group, statistic: n, p: NaN, outcome: n < FEWEST ? 'failed' : 'passed' };
}

const RULES = new Map<string, Value>([
  ['normality', text('Normality (Shapiro-Wilk)', 'Normalverteilung (Shapiro-Wilk)')],
  ['equal-variances', text('Equal variances (Brown-Forsythe)', 'Gleiche Varianzen (Brown-Forsythe)')],
  ['outlier', text('No outlier (Grubbs)', 'Kein Ausreißer (Grubbs)')],
  ['sample-size', text('At least {n} specimens', 'Mindestens {n} Prüfkörper', { n: FEWEST })],
]);

const OUTCOMES = new Map<string, Value>([
  ['passed', text('passed', 'erfüllt')],
  ['failed', text('failed', 'nicht erfüllt')],
  ['not-run', text('not testable', 'nicht prüfbar')],
]);

function noticeFor(rule: Rule, failed: Check[], name: Value): Notice {
  const cases = some(
    failed.map(({ group, p, id, statistic }): Value => {
      const subject = rule === 'outlier' ? (id ?? '') : (group?.label ?? text('residuals', 'Residuen'));
      return text('{subject} ({figure})', '{subject} ({figure})', {
        subject,
        figure: Number.isNaN(p) ? given(statistic) : pValue(p),
      });
    }),
  );
  const values = { name, cases, p: pValue(failed[0].p), n: FEWEST };
  switch (rule) {
    case 'normality':
      return warning(
        rule,
        text(
          '{name} may not follow the assumed distribution: {cases}.',
          '{name} folgt womöglich nicht der angenommenen Verteilung: {cases}.',
          values,
        ),
      );
    case 'equal-variances':
      return warning(
        rule,
        text(
          "The groups scatter unequally ({p}). Rely on Welch's test and on Games-Howell comparisons.",
          'Die Gruppen streuen ungleich ({p}). Maßgebend sind dann der Welch-Test und die Vergleiche nach Games-Howell.',
          values,
        ),
      );
    case 'outlier':
      return warning(
        rule,
        text(
          'Possible outlier in {name}, kept in the analysis: {cases}. Exclude a specimen only for a physical reason.',
          'Möglicher Ausreißer bei {name}, in der Auswertung belassen: {cases}. Einen Prüfkörper nur aus sachlichem Grund ausschließen.',
          values,
        ),
      );
    case 'sample-size':
      return info(
        rule,
        text(
          'With fewer than {n} specimens, scatter and fractiles are very uncertain: {cases}.',
          'Bei weniger als {n} Prüfkörpern sind Streuung und Quantile sehr unsicher: {cases}.',
          values,
        ),
      );
  }
}

/** Stores every check, prints one line per rule, and says in words which failed. */
export function reportChecks(checks: Check[], name: Value): Partial<Outcome> {
  const rules = [...new Set(checks.map(({ rule }) => rule))];
  const rule = { name: 'rule', title: text('Rule', 'Regel'), labels: RULES };
  const having = (wanted: Rule, outcome: Check['outcome']): Check[] =>
    checks.filter((check) => check.rule === wanted && check.outcome === outcome);
  const rows = checks.map(({ group, id, ...check }): Row => ({ ...check, group: group?.key || null, id: id ?? null }));
  const tally = rules.flatMap((wanted) => {
    const counts = (['passed', 'failed', 'not-run'] as const).filter((outcome) => having(wanted, outcome).length > 0);
    const single =
      checks.filter((check) => check.rule === wanted).length === 1 ? checks.find((check) => check.rule === wanted) : undefined;
    const outcomes = counts.map((outcome): Value => ({
      parts: [single ? '' : `${having(wanted, outcome).length} × `, OUTCOMES.get(outcome) ?? ''],
    }));
    return {
      parts: [
        RULES.get(wanted) ?? '',
        ': ',
        outcomes,
        single && !Number.isNaN(single.p) ? { parts: [' (', pValue(single.p), ')'] } : '',
        '. ',
      ],
    };
  });
  return {
    tables: {
      checks: {
        caption: text('Checks', 'Prüfung der Voraussetzungen'),
        detail: true,
        keys: 2,
        columns: [
          rule,
          { name: 'group', title: text('Group', 'Gruppe') },
          { name: 'statistic', title: text('Statistic', 'Prüfgröße') },
          COLUMNS.p,
          COLUMNS.id,
          { name: 'outcome', title: text('Outcome', 'Ergebnis'), labels: OUTCOMES },
        ],
        rows,
      },
    },
    remarks: [{ parts: tally }],
    notices: rules.flatMap((wanted) =>
      having(wanted, 'failed').length > 0 ? [noticeFor(wanted, having(wanted, 'failed'), name)] : [],
    ),
    methods: [
      {
        text: text(
          "Checks are made at the 5 % level: normality by Shapiro-Wilk in Royston's approximation from five values on, equal variances by Brown-Forsythe, outliers by Grubbs' two-sided test from four specimens on. No specimen is removed because of a check.",
          'Die Voraussetzungen werden auf dem 5-%-Niveau geprüft: Normalverteilung nach Shapiro-Wilk in Roystons Näherung ab fünf Werten, Varianzgleichheit nach Brown-Forsythe, Ausreißer zweiseitig nach Grubbs ab vier Prüfkörpern. Keine Prüfung entfernt einen Prüfkörper.',
        ),
      },
    ],
  };
}
