import { amount, percent } from '../../core/format.ts';
import { warning, type Notice } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import { shortName, type Column } from '../../core/table.ts';
import { concat, joined, symbol, text, type Value } from '../../core/text.ts';
import { COLUMNS, pValue } from '../words.ts';
import type { Decomposition, Term } from './sums-of-squares.ts';

interface Setup {
  response: Column;
  factors: Column[];
  covariates: Column[];
  type: 1 | 2 | 3;
  alpha: number;
}

type NamedTerm = Term & { name: string; label: Value };

function finding(terms: NamedTerm[], { df }: Decomposition, { response, alpha }: Setup): Value[] {
  const tested = terms.filter(({ p }) => !Number.isNaN(p));
  const name = shortName(response);
  const cited = ({ label, F, p, df: own }: NamedTerm): Value =>
    concat(
      label,
      ' (',
      tested.length === 1 ? text('$F$({own}, {df}) = {F}, ', '$F$({own}; {df}) = {F}; ', { own, df, F: amount(F) }) : '',
      pValue(p),
      ')',
    );
  const found = tested.filter(({ p }) => p < alpha).map(cited);
  const absent = tested.filter(({ p, factors }) => p >= alpha && factors.length < 2).map(cited);
  const values = { name, found, absent, level: percent(alpha, alpha < 0.01 ? 1 : 0) };
  const sentences = [
    found.length > 0
      ? [
          text(
            'Significant for {name} at the {level} level: {found}.',
            'Signifikant für {name} auf dem Niveau von {level}: {found}.',
            values,
          ),
        ]
      : [],
    absent.length > 0
      ? [
          text(
            'No significant effect on {name} was found for {absent}.',
            'Kein signifikanter Einfluss auf {name} zeigte sich für {absent}.',
            values,
          ),
        ]
      : [],
  ].flat();
  return sentences.length > 0 ? [joined(sentences, ' ')] : [];
}

function noticesOf(terms: NamedTerm[], { df, rss }: Decomposition): Notice[] {
  const notices: Notice[] = [];
  const lost = terms.filter((term) => term.df === 0).map(({ label }) => label);
  if (df === 0)
    notices.push(
      warning(
        'no-replicates',
        text(
          'No group has a second specimen, so there is no scatter to test against and no F.',
          'Keine Gruppe hat einen zweiten Prüfkörper; ohne Streuung gibt es kein F.',
        ),
      ),
    );
  else if (rss === 0)
    notices.push(
      warning(
        'no-scatter',
        text(
          'There is no scatter within the groups, so there is no F. Check whether values were copied or rounded.',
          'Innerhalb der Gruppen gibt es keine Streuung, also kein F. Prüfen, ob Werte kopiert oder gerundet wurden.',
        ),
      ),
    );
  if (lost.length > 0) {
    notices.push(
      warning(
        'confounded',
        text(
          'The tested combinations cannot separate {lost} from the other terms.',
          'Mit den geprüften Kombinationen lässt sich {lost} nicht von den übrigen Termen trennen.',
          { lost },
        ),
      ),
    );
  }
  return notices;
}

export function reportTerms(decomposition: Decomposition, setup: Setup): Partial<Outcome> {
  const { df, rss, total } = decomposition;
  const terms = decomposition.terms.map((term): NamedTerm => {
    const columns =
      term.covariate === undefined ? term.factors.map((factor) => setup.factors[factor]) : [setup.covariates[term.covariate]];
    return { ...term, name: columns.map(({ name }) => name).join(':'), label: joined(columns.map(shortName), ' × ') };
  });
  const error = rss / df;
  const unit =
    setup.response.unit && (/^\p{L}+$/u.test(setup.response.unit) ? `${setup.response.unit}²` : `(${setup.response.unit})²`);
  const type = ['I', 'II', 'III'][setup.type - 1];
  const rows = terms.map(({ name, df: own, ss, F, p }) => {
    const omega2 = Number.isNaN(F) ? NaN : Math.max(0, (ss - own * error) / (total + error));
    return { term: name, df: own, ss, ms: ss / own, F, p, partial_eta2: Number.isNaN(F) ? NaN : ss / (ss + rss), omega2, type };
  });
  return {
    tables: {
      anova: {
        caption: text('ANOVA of {name}, type {type} sums of squares', 'Varianzanalyse von {name}, Quadratsummen vom Typ {type}', {
          name: shortName(setup.response),
          type,
        }),
        keys: 1,
        columns: [
          {
            name: 'term',
            title: text('Term', 'Term'),
            labels: new Map([
              ...terms.map(({ name, label }) => [name, label] as const),
              ['Residuals', text('Residuals', 'Residuen')],
            ]),
          },
          COLUMNS.df,
          { name: 'ss', unit, title: text('Sum of squares', 'Quadratsumme') },
          { name: 'ms', unit, title: text('Mean square', 'Mittleres Quadrat') },
          { name: 'F', title: symbol('F'), precision: { decimals: 2 } },
          COLUMNS.p,
          { name: 'partial_eta2', title: text('Partial $eta$²', 'Partielles $eta$²'), precision: { decimals: 2 } },
          { name: 'omega2', title: concat(symbol('omega'), '²'), precision: { decimals: 2 } },
          { name: 'type', hidden: true },
        ],
        rows: [...rows, { term: 'Residuals', df, ss: rss, ms: error, type }],
      },
    },
    notices: noticesOf(terms, decomposition),
    findings: finding(terms, decomposition, setup),
    methods: [
      {
        text: text(
          'The analysis of variance uses type {type} sums of squares: {meaning}. Partial $eta$² is the share of a term in its own and the residual sum of squares; $omega$² estimates its share in the whole variance.',
          'Die Varianzanalyse verwendet Quadratsummen vom Typ {type}: {meaning}. Das partielle $eta$² ist der Anteil eines Terms an seiner und der restlichen Quadratsumme; $omega$² schätzt seinen Anteil an der Gesamtvarianz.',
          {
            type,
            meaning: [
              text('each term is tested after those listed before it', 'Jeder Term wird nach den vor ihm genannten geprüft'),
              text(
                'each term is tested after all terms that do not contain it',
                'Jeder Term wird nach allen Termen geprüft, die ihn nicht enthalten',
              ),
              text(
                'each term is tested after all others, with contrasts that sum to zero',
                'Jeder Term wird nach allen anderen geprüft, mit Kontrasten der Summe null',
              ),
            ][setup.type - 1],
          },
        ),
      },
    ],
  };
}
