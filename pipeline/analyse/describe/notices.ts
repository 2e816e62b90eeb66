import { info, warning, type Notice } from '../../core/notice.ts';
import { some, text, type Text, type Value } from '../../core/text.ts';
import type { Group } from '../groups.ts';
import {
  fewestSpecimens,
  LEAST_COV,
  LEAST_UNKNOWN_COV,
  type Characteristic,
  type CharacteristicOptions,
} from './characteristic.ts';

export interface Summary {
  group: Group;
  n: number;
  mean: number;
  sd: number;
  cov: number;
  characteristic: Characteristic;
}

export function characteristicNotices(summaries: Summary[], options: CharacteristicOptions): Notice[] {
  const about = (
    test: (summary: Summary) => boolean,
    make: typeof info,
    code: string,
    message: (groups: Value) => Text,
  ): Notice[] => {
    const groups = summaries.filter(test).map(({ group }) => group.label);
    return groups.length > 0 ? [make(code, message(some(groups)))] : [];
  };
  const unused = text(
    '`known_cov` is not used: it applies only to `characteristic: en1990-normal` or `en1990-lognormal`.',
    '`known_cov` wird nicht verwendet: Es gilt nur für `characteristic: en1990-normal` oder `en1990-lognormal`.',
  );
  const floor = options.method.startsWith('en1990')
    ? { least: 100 * LEAST_UNKNOWN_COV, standard: 'EN 1990' }
    : { least: 100 * LEAST_COV, standard: 'EN 14358' };
  const fewest = fewestSpecimens(options);
  return [
    ...about(
      ({ n }) => n === 1,
      warning,
      'single-value',
      (groups) => text('A single value has no scatter: {groups}.', 'Ein Einzelwert hat keine Streuung: {groups}.', { groups }),
    ),
    ...about(
      ({ n, mean }) => n > 1 && mean === 0,
      info,
      'zero-mean',
      (groups) =>
        text(
          'A mean of 0 has no coefficient of variation: {groups}.',
          'Ein Mittelwert von 0 hat keinen Variationskoeffizienten: {groups}.',
          { groups },
        ),
    ),
    ...(options.known_cov !== undefined && !options.method.startsWith('en1990') ? [warning('unused', unused)] : []),
    ...about(
      ({ characteristic }) => characteristic.remark === 'too-few',
      warning,
      'too-few',
      (groups) =>
        text(
          'The characteristic value needs at least {fewest} specimens: {groups}.',
          'Der charakteristische Wert braucht mindestens {fewest} Prüfkörper: {groups}.',
          { groups, fewest },
        ),
    ),
    ...about(
      ({ characteristic }) => characteristic.remark === 'not-positive',
      warning,
      'not-positive',
      (groups) =>
        text(
          'The characteristic value needs positive values: {groups}.',
          'Der charakteristische Wert braucht positive Werte: {groups}.',
          { groups },
        ),
    ),
    ...about(
      ({ characteristic }) => characteristic.remark === 'below-zero',
      warning,
      'below-zero',
      (groups) =>
        text(
          'There is no characteristic value, because the scatter would put it below zero: {groups}. Test more specimens, or choose a lognormal method.',
          'Es gibt keinen charakteristischen Wert, weil er bei dieser Streuung unter null läge: {groups}. Mehr Prüfkörper prüfen oder ein lognormales Verfahren wählen.',
          { groups },
        ),
    ),
    ...about(
      ({ characteristic }) => characteristic.remark === 'floor',
      info,
      'minimum-scatter',
      (groups) =>
        text(
          'The scatter is below {least} %, so the characteristic value uses the minimum of {least} % from {standard}: {groups}.',
          'Die Streuung liegt unter {least} %; der charakteristische Wert rechnet mit dem Mindestwert von {least} % nach {standard}: {groups}.',
          { groups, ...floor },
        ),
    ),
  ];
}
