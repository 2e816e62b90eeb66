import { at, info, qualifying, warning, type Notice } from '../../core/notice.ts';
import { idsOf, placeOf, type Table } from '../../core/table.ts';
import { concat, some, symbol, text, type Value } from '../../core/text.ts';
import type { FitProblem } from './problem.ts';
import type { ParameterState, Solution } from './solve.ts';

function unevaluableRows(table: Table, problem: FitProblem, { unevaluable, usable }: Solution): Notice[] {
  if (unevaluable.length === 0) return [];
  const ids = idsOf(table);
  const rows = unevaluable.map((index) => problem.rows[index]);
  const cells = problem.inputs.map(({ name, values }) => concat(name, ' = ', values[unevaluable[0]]));
  const seen = text(
    'At the start values, row {rows} cannot be evaluated (first at {cells}), for instance as the logarithm or a fractional power of a negative number. ',
    'Mit den Startwerten lässt sich Zeile {rows} nicht auswerten (zuerst bei {cells}), etwa als Logarithmus oder gebrochene Potenz einer negativen Zahl. ',
    { rows: some(rows.map((row) => ids[row])), cells },
  );
  const next = usable
    ? text('The fit went on from other start values.', 'Die Anpassung ging von anderen Startwerten aus.')
    : text(
        'Give other start values or bounds, or exclude the row.',
        'Andere Startwerte oder Grenzen angeben oder die Zeile ausschließen.',
      );
  return [
    { level: usable ? 'warning' : 'error', code: 'cannot-evaluate', text: at(placeOf(table, rows[0]), concat(seen, next)) },
  ];
}

function failure(problem: FitProblem, { fit }: Solution): Notice {
  const failed = text(
    'The fit of {model} found no minimum. Give start values or bounds, or try a simpler model.',
    'Die Anpassung von {model} fand kein Minimum. Startwerte oder Grenzen angeben oder ein einfacheres Modell versuchen.',
    { model: problem.name },
  );
  return {
    level: 'error',
    code: fit.status,
    text: failed,
    remark: text(
      'The fit found no minimum, so there are no parameters.',
      'Die Anpassung fand kein Minimum; es gibt daher keine Parameter.',
    ),
  };
}

function undetermined(lost: Value[]): Notice {
  const message =
    lost.length > 1
      ? text(
          '{lost} cannot be told apart: other values fit these data just as well. Fix one of them with `fix`.',
          '{lost} lassen sich nicht voneinander trennen: Andere Werte passen ebenso gut. Einen davon mit `fix` festhalten.',
          { lost },
        )
      : text(
          'These data cannot determine {lost}: it does not change the fit. Fix it with `fix`.',
          'Diese Daten können {lost} nicht bestimmen: Der Wert ändert die Anpassung nicht. Mit `fix` festhalten.',
          { lost },
        );
  return qualifying(
    warning('not-determined', message),
    text(
      'These data cannot determine {lost}: other values fit just as well.',
      'Diese Daten können {lost} nicht bestimmen: Andere Werte passen ebenso gut.',
      { lost },
    ),
  );
}

function atBound(bounded: Value[]): Notice {
  return qualifying(
    warning(
      'at-bound',
      text(
        'At a bound, and so without a standard error: {bounded}. The data would take it further.',
        'An einer Grenze und daher ohne Standardfehler: {bounded}. Die Daten würden den Wert weiter verschieben.',
        { bounded },
      ),
    ),
  );
}

function keptAsPublished(unused: Value[]): Notice {
  return qualifying(
    info(
      'unused',
      text(
        'Kept as published, as they play no part here: {unused}.',
        'Wie veröffentlicht belassen, da hier ohne Einfluss: {unused}.',
        { unused },
      ),
    ),
  );
}

function poorlyDetermined(problem: FitProblem, vague: Value[]): Notice {
  return qualifying(
    warning(
      'poorly-determined',
      text(
        'In {model}, these data cannot determine {vague}: the 95 % interval includes 0. Widen the range of the tests, or fix the value.',
        'In {model} können diese Daten {vague} nicht bestimmen: Der 95-%-Vertrauensbereich schließt 0 ein. Den Versuchsbereich erweitern oder den Wert festhalten.',
        { model: problem.name, vague },
      ),
    ),
    text(
      'The 95 % interval of {vague} includes 0, so such an estimate says little on its own. The confidence band shows how well the curve is determined.',
      'Der 95-%-Vertrauensbereich von {vague} schließt 0 ein; für sich allein sagt ein solcher Schätzwert wenig. Wie genau die angepasste Kurve bestimmt ist, zeigt ihr Vertrauensband.',
      { vague },
    ),
  );
}

const NO_FREEDOM = qualifying(
  warning(
    'no-df',
    text(
      'There are no more observations than parameters, so there are no standard errors.',
      'Es gibt nicht mehr Beobachtungen als Parameter und daher keine Standardfehler.',
    ),
  ),
);

/** Says in words what is wrong with a fit or its parameters. */
export function diagnose(table: Table, problem: FitProblem, solution: Solution, startsGiven: boolean): Notice[] {
  const { fit, estimates, usable } = solution;
  const notices = startsGiven || !usable ? unevaluableRows(table, problem, solution) : [];
  const label = ({ name }: { name: string }): Value => {
    const { symbol: letter, title } = problem.parameters.find((parameter) => parameter.name === name) ?? {};
    return { page: concat(symbol(letter ?? name), title ? concat(' (', title, ')') : ''), plain: name };
  };
  const named = (state: ParameterState): Value[] => estimates.filter((estimate) => estimate.state === state).map(label);
  if (!usable) return [...notices, failure(problem, solution)];
  const about = (names: Value[], notice: (names: Value[]) => Notice): Notice[] => (names.length > 0 ? [notice(names)] : []);
  const vague = estimates.filter(({ lower, upper }) => lower < 0 && upper > 0).map(label);
  return [
    ...notices,
    ...about(named('not-determined'), undetermined),
    ...about(named('at-bound'), atBound),
    ...about(named('unused'), keptAsPublished),
    ...(fit.df > 0 ? [] : [NO_FREEDOM]),
    ...about(vague, (names) => poorlyDetermined(problem, names)),
  ];
}
