import { qualifying, warning, type Notice } from '../../core/notice.ts';
import type { Method, OutcomeColumn, OutcomeTable } from '../../core/result.ts';
import { shortName, type Column } from '../../core/table.ts';
import { concat, joined, symbol, text } from '../../core/text.ts';
import type { Section } from '../sections.ts';
import { COLUMNS } from '../words.ts';
import type { Decomposition, Term } from './sums-of-squares.ts';
import { levelSentence, termsFinding, type FindingSetup, type NamedTerm } from './terms-finding.ts';

interface Setup extends FindingSetup {
  covariates: Column[];
  type: 1 | 2 | 3;
}

const TYPES = {
  1: {
    numeral: 'I',
    meaning: text('each term is tested after those listed before it', 'Jeder Term wird nach den vor ihm genannten geprüft'),
  },
  2: {
    numeral: 'II',
    meaning: text(
      'each term is tested after all terms that do not contain it',
      'Jeder Term wird nach allen Termen geprüft, die ihn nicht enthalten',
    ),
  },
  3: {
    numeral: 'III',
    meaning: text(
      'each term is tested after all others, with contrasts that sum to zero',
      'Jeder Term wird nach allen anderen geprüft, mit Kontrasten der Summe null',
    ),
  },
};

function nameTerm(term: Term, { factors, covariates }: Setup): NamedTerm {
  const columns = term.covariate === undefined ? term.factors.map((factor) => factors[factor]) : [covariates[term.covariate]];
  return { ...term, name: columns.map(({ name }) => name).join(':'), label: joined(columns.map(shortName), ' × ') };
}

function scatterNotices({ df, rss }: Decomposition): Notice[] {
  const unreplicated = text(
    'No group has a second specimen, so there is no scatter to test against and no F.',
    'Keine Gruppe hat einen zweiten Prüfkörper; ohne Streuung gibt es kein F.',
  );
  const constant = text(
    'There is no scatter within the groups, so there is no F. Check whether values were copied or rounded.',
    'Innerhalb der Gruppen gibt es keine Streuung, also kein F. Prüfen, ob Werte kopiert oder gerundet wurden.',
  );
  if (df === 0) return [qualifying(warning('no-replicates', unreplicated))];
  return rss === 0
    ? [
        qualifying(
          warning('no-scatter', constant),
          text(
            'There is no scatter within the groups, so there is no F.',
            'Innerhalb der Gruppen gibt es keine Streuung, also kein F.',
          ),
        ),
      ]
    : [];
}

function confoundedNotices(terms: NamedTerm[]): Notice[] {
  const lost = terms.filter(({ df }) => df === 0).map(({ label }) => label);
  const message = text(
    'The tested combinations cannot separate {lost} from the other terms.',
    'Mit den geprüften Kombinationen lässt sich {lost} nicht von den übrigen Termen trennen.',
    { lost },
  );
  return lost.length > 0 ? [qualifying(warning('confounded', message))] : [];
}

function termColumns(terms: NamedTerm[], response: Column): OutcomeColumn[] {
  const unit = response.unit && (/^\p{L}+$/u.test(response.unit) ? `${response.unit}²` : `(${response.unit})²`);
  const labels = new Map([
    ...terms.map(({ name, label }) => [name, label] as const),
    ['Residuals', text('Residuals', 'Residuen')],
  ]);
  return [
    { name: 'term', title: text('Term', 'Term'), labels },
    COLUMNS.df,
    { name: 'ss', unit, title: text('Sum of squares', 'Quadratsumme'), precision: { like: 'ms' } },
    { name: 'ms', unit, title: text('Mean square', 'Mittleres Quadrat') },
    { name: 'F', title: symbol('F'), precision: { decimals: 2 } },
    COLUMNS.p,
    { name: 'partial_eta2', title: text('Partial $eta$²', 'Partielles $eta$²'), precision: { decimals: 2 } },
    { name: 'omega2', title: concat(symbol('omega'), '²'), precision: { decimals: 2 } },
    { name: 'type', hidden: true },
  ];
}

function termTable(terms: NamedTerm[], residual: Decomposition, setup: Setup): OutcomeTable {
  const type = TYPES[setup.type].numeral;
  const rows = terms.map(({ name, df, ss, ms, F, p, partial_eta2, omega2 }) => ({
    term: name,
    df,
    ss,
    ms,
    F,
    p,
    partial_eta2,
    omega2,
    type,
  }));
  return {
    caption: text('ANOVA of {name}, type {type} sums of squares', 'Varianzanalyse von {name}, Quadratsummen vom Typ {type}', {
      name: shortName(setup.response),
      type,
    }),
    keys: 1,
    columns: termColumns(terms, setup.response),
    rows: [...rows, { term: 'Residuals', df: residual.df, ss: residual.rss, ms: residual.rss / residual.df, type }],
  };
}

function methodOf({ type, alpha }: Setup): Method {
  return {
    text: text(
      'The analysis of variance uses type {type} sums of squares: {meaning}. Partial $eta$² is the share of a term in its own and the residual sum of squares; $omega$² estimates its share in the whole variance. {level}',
      'Die Varianzanalyse verwendet Quadratsummen vom Typ {type}: {meaning}. Das partielle $eta$² ist der Anteil eines Terms an seiner und der restlichen Quadratsumme; $omega$² schätzt seinen Anteil an der Gesamtvarianz. {level}',
      { type: TYPES[type].numeral, meaning: TYPES[type].meaning, level: levelSentence(alpha) },
    ),
  };
}

export function reportTerms(decomposition: Decomposition, setup: Setup): Section {
  const terms = decomposition.terms.map((term) => nameTerm(term, setup));
  return {
    tables: { anova: termTable(terms, decomposition, setup) },
    notices: [...scatterNotices(decomposition), ...confoundedNotices(terms)],
    findings: termsFinding(terms, decomposition.df, setup),
    methods: [methodOf(setup)],
  };
}
