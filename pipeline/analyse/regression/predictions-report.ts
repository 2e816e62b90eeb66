import { given } from '../../core/format.ts';
import { qualifying, warning, type Notice } from '../../core/notice.ts';
import type { OutcomeColumn, OutcomeTable } from '../../core/result.ts';
import type { Settings } from '../../core/settings.ts';
import { shortName, type Column } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import type { Section } from '../sections.ts';
import { WORDS } from '../words.ts';
import type { PointPrediction } from './predictions.ts';
import type { Regressor } from './regressors.ts';

/** With the point as the study gave it. */
export type AskedPrediction = PointPrediction & { point: Settings };

function pointName(point: Settings): string {
  return Object.entries(point)
    .map((pair) => pair.join(' = '))
    .join(', ');
}

function predictionTable(predictions: AskedPrediction[], { unit }: Column): OutcomeTable {
  const limit = (name: string, title: Value): OutcomeColumn => ({ name, unit, title, precision: { like: 'fitted' } });
  return {
    caption: text('Predictions with their 95 % intervals', 'Vorhersagen mit ihren 95-%-Bereichen'),
    keys: 1,
    columns: [
      { name: 'at', title: text('At', 'Bei') },
      { name: 'fitted', unit, title: WORDS.model },
      limit('lower', text('Mean from', 'Mittelwert von')),
      limit('upper', text('Mean to', 'Mittelwert bis')),
      limit('lower_single', text('Single value from', 'Einzelwert von')),
      limit('upper_single', text('Single value to', 'Einzelwert bis')),
    ],
    rows: predictions.map(({ point, interval }) => ({ at: pointName(point), ...interval })),
  };
}

function outsideNotice({ column }: Regressor, value: number): Notice {
  const message = text(
    'The prediction at {name} = {value} lies outside the tested range.',
    'Die Vorhersage bei {name} = {value} liegt außerhalb des geprüften Bereichs.',
    { name: shortName(column), value: given(value, column.unit) },
  );
  return qualifying(warning('outside-range', message));
}

export function reportPredictions(predictions: AskedPrediction[], regressors: Regressor[], response: Column): Section {
  return {
    tables: { predictions: predictionTable(predictions, response) },
    notices: predictions.flatMap(({ x, outside }) => outside.map((index) => outsideNotice(regressors[index], x[index]))),
  };
}
