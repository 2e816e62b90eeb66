import type { Layer, Plot } from '../../core/figure.ts';
import { given } from '../../core/format.ts';
import { InputError, warning, type Notice } from '../../core/notice.ts';
import type { OutcomeColumn, OutcomeTable } from '../../core/result.ts';
import { settingBeside, type Settings } from '../../core/settings.ts';
import { shortName, type Column } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import { evenlySpaced, extent, mean } from '../../numerics/summary.ts';
import type { Group } from '../groups.ts';
import { bandLayers, pointLayers } from '../plots.ts';
import { WORDS } from '../words.ts';
import type { Ordinary } from './ordinary.ts';
import type { Regressor } from './regressors.ts';

export function predictionTable(
  fit: Ordinary,
  regressors: Regressor[],
  points: Settings[],
  { unit }: Column,
  notices: Notice[],
): OutcomeTable {
  const rows = points.map((point) => {
    const x = regressors.map(({ column, level, values }) => {
      const setting = point[column.name] ?? point[column.quantity ?? ''];
      if (setting === undefined || (level !== undefined && !column.texts?.includes(String(setting)))) {
        throw new InputError(
          'no-input',
          text(
            'Each entry of `predict` needs a valid value of {name}.',
            'Jeder Eintrag unter `predict` braucht einen gültigen Wert für {name}.',
            { name: column.name },
          ),
        );
      }
      const value = level === undefined ? settingBeside(column.name, setting, column.unit, values) : Number(setting === level);
      const [least, most] = extent(values);
      if (value < least || value > most)
        notices.push(
          warning(
            'outside-range',
            text(
              'The prediction at {name} = {value} lies outside the tested range.',
              'Die Vorhersage bei {name} = {value} liegt außerhalb des geprüften Bereichs.',
              { name: shortName(column), value: given(value, column.unit) },
            ),
          ),
        );
      return value;
    });
    const { fitted, confidence, prediction } = fit.predict(x);
    const at = Object.entries(point)
      .map((pair) => pair.join(' = '))
      .join(', ');
    return {
      at,
      fitted,
      lower: fitted - confidence,
      upper: fitted + confidence,
      lower_single: fitted - prediction,
      upper_single: fitted + prediction,
    };
  });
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
    rows,
  };
}

/** Along the first measured regressor. The others are held at their means, and the tests are shifted there. */
export function linePlot(
  fit: Ordinary,
  regressors: Regressor[],
  response: Column,
  groups: Group[],
  residualAt: (row: number) => { index: number; residual: number; id: string },
): Plot[] {
  const axis = regressors.findIndex(({ level }) => level === undefined);
  if (axis < 0) return [];
  const { values, title, column } = regressors[axis];
  const held = regressors.map((regressor) => mean(regressor.values));
  const curve = evenlySpaced(...extent(values), 41).map((x) => ({ x, ...fit.predict(held.with(axis, x)) }));
  const points: Layer[] = pointLayers(groups, (row) => {
    const { index, residual, id } = residualAt(row);
    return { x: values[index], y: fit.predict(held.with(axis, values[index])).fitted + residual, id };
  });
  const shifted =
    regressors.length > 1
      ? text(
          '; tests shifted to the means of the other regressors',
          '; Versuche auf die Mittelwerte der übrigen Einflussgrößen verschoben',
        )
      : '';
  const caption = text('Regression of {y} on {x}{shifted}', 'Regression von {y} auf {x}{shifted}', {
    y: shortName(response),
    x: title,
    shifted,
  });
  return [
    {
      kind: 'plot',
      caption,
      x: { title, unit: column.unit },
      y: { title: shortName(response), unit: response.unit },
      layers: [...bandLayers(curve), ...points],
    },
  ];
}
