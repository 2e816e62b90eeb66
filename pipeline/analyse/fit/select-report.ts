import { amount } from '../../core/format.ts';
import { qualifying, warning, type Notice } from '../../core/notice.ts';
import { emptyOutcome, type Outcome, type OutcomeTable } from '../../core/result.ts';
import { concat, some, spans, text, type Value } from '../../core/text.ts';
import { COLUMNS } from '../words.ts';
import { scatterColumn } from './parameter-table.ts';
import type { FitProblem } from './problem.ts';
import { MOST_SERIES, type Candidate, type Ranking, type Score } from './ranking.ts';

type Ranked = Score & { model: string; label: Value };

function candidateTable(ranked: Ranked[], { rows, weights, response: { unit } }: FitProblem): OutcomeTable {
  const n = rows.length;
  return {
    caption: text(
      'Candidates, each fitted to the same {n} observations',
      'Kandidaten, jeweils an dieselben {n} Beobachtungen angepasst',
      { n },
    ),
    keys: 1,
    columns: [
      { ...COLUMNS.model, labels: new Map(ranked.map(({ model, label }) => [model, label])) },
      { name: 'parameters', title: text('Parameters', 'Parameter'), precision: 'given' },
      scatterColumn(weights !== undefined, unit),
      { name: 'aic', title: 'AIC', precision: { decimals: 1 } },
      { name: 'delta_aic', title: 'ΔAIC', precision: { decimals: 1 } },
      { name: 'held_out', unit, title: text('Error for a series left out', 'Fehler für eine ausgelassene Serie') },
      { name: 'status', hidden: true },
    ],
    rows: ranked.map(({ model, parameters, s, aic, delta_aic, held_out, status }) => ({
      model,
      parameters,
      s,
      aic,
      delta_aic,
      held_out,
      status,
    })),
    note: text(
      'A ΔAIC below 2 is no real difference. The error is the root mean square over all series.',
      'Ein ΔAIC unter 2 ist kein echter Unterschied. Der Fehler ist das quadratische Mittel über alle Serien.',
    ),
  };
}

function quoted(label: Value): Value {
  const isQuoted = spans(label, 'en')[0]?.text.startsWith('“');
  return isQuoted ? label : { page: text('“{label}”', '„{label}“', { label }), plain: label };
}

function choiceFindings(ranked: Ranked[], { bestByAic, bestByError }: Ranking, unit: string | null): Value[] {
  if (bestByAic === undefined) return [];
  const byAic = ranked[bestByAic];
  const byError = bestByError === undefined ? undefined : ranked[bestByError];
  const predicts = byError
    ? text(
        ' The candidate {model} best predicts a series that it was not fitted to, with an error of {error}.',
        ' Eine nicht zur Anpassung verwendete Serie sagt der Ansatz {model} am besten vorher, mit einem Fehler von {error}.',
        { model: quoted(byError.label), error: amount(byError.held_out, unit) },
      )
    : '';
  return [
    concat(
      text('The candidate {model} has the lowest AIC.', 'Der Ansatz {model} hat das kleinste AIC.', {
        model: quoted(byAic.label),
      }),
      predicts,
    ),
  ];
}

function unrankedNotices(ranked: Ranked[]): Notice[] {
  const failed = ranked.filter((row) => Number.isNaN(row.aic + row.held_out)).map(({ label }) => label);
  const incomplete = text(
    'Figures are missing for {failed}. Each needs a fit that converges, 2 to {most} series in `by`, and parameters that the other series determine.',
    'Für {failed} fehlen Werte. Nötig sind eine konvergierende Anpassung, 2 bis {most} Serien unter `by` und Parameter, die die übrigen Serien bestimmen.',
    { failed: some(failed), most: MOST_SERIES },
  );
  return failed.length > 0
    ? [
        qualifying(
          warning('not-ranked', incomplete),
          text('{failed} could not be ranked in full.', 'Für {failed} ließen sich nicht alle Gütemaße bestimmen.', {
            failed: some(failed),
          }),
        ),
      ]
    : [];
}

export function reportRanking(candidates: Candidate[], ranking: Ranking, labels: Value[]): Outcome {
  const ranked = ranking.scores.map((score, k) => ({
    ...score,
    model: `${k + 1}: ${candidates[k].options.fit}`,
    label: labels[k],
  }));
  const [{ problem: first }] = candidates;
  const { response } = first;
  return {
    ...emptyOutcome(text('Choice of a model for {name}', 'Modellwahl für {name}', { name: response.title })),
    tables: { candidates: candidateTable(ranked, first) },
    findings: choiceFindings(ranked, ranking, response.unit),
    notices: unrankedNotices(ranked),
    methods: candidates.map(({ problem }) => problem.method),
  };
}
