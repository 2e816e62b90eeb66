import { info, qualifying, warning, type Notice } from '../../core/notice.ts';
import { some, text, type Text, type Value } from '../../core/text.ts';
import {
  fewestSpecimens,
  followsEn1990,
  LEAST_COV,
  LEAST_UNKNOWN_COV,
  type Characteristic,
  type CharacteristicOptions,
} from './characteristic.ts';
import type { Summary } from './statistics.ts';

type Remark = NonNullable<Characteristic['remark']>;

const REMARKS: Remark[] = ['too-few', 'not-positive', 'below-zero', 'floor'];

/** One notice that lists the groups, or none where there are none. */
function noticeAbout(summaries: Summary[], notice: (groups: Value) => Notice): Notice[] {
  return summaries.length > 0 ? [notice(some(summaries.map(({ group }) => group.label)))] : [];
}

function scatterNotices(summaries: Summary[]): Notice[] {
  const single = summaries.filter(({ n }) => n === 1);
  const aboutZero = summaries.filter(({ n, mean }) => n > 1 && mean === 0);
  const noScatter = (groups: Value): Text =>
    text('A single value has no scatter: {groups}.', 'Ein Einzelwert hat keine Streuung: {groups}.', { groups });
  const noCov = (groups: Value): Text =>
    text(
      'A mean of 0 has no coefficient of variation: {groups}.',
      'Ein Mittelwert von 0 hat keinen Variationskoeffizienten: {groups}.',
      { groups },
    );
  return [
    ...noticeAbout(single, (groups) => qualifying(warning('single-value', noScatter(groups)))),
    ...noticeAbout(aboutZero, (groups) => info('zero-mean', noCov(groups))),
  ];
}

function remarkNotice(remark: Remark, groups: Value, rule: CharacteristicOptions): Notice {
  const floor = followsEn1990(rule)
    ? { least: 100 * LEAST_UNKNOWN_COV, standard: 'EN 1990' }
    : { least: 100 * LEAST_COV, standard: 'EN 14358' };
  const messages = {
    'too-few': text(
      'The characteristic value needs at least {fewest} specimens: {groups}.',
      'Der charakteristische Wert braucht mindestens {fewest} Prüfkörper: {groups}.',
      { groups, fewest: fewestSpecimens(rule) },
    ),
    'not-positive': text(
      'The characteristic value needs positive values: {groups}.',
      'Der charakteristische Wert braucht positive Werte: {groups}.',
      { groups },
    ),
    'below-zero': text(
      'There is no characteristic value, because the scatter would put it below zero: {groups}. Test more specimens, or choose a lognormal method.',
      'Es gibt keinen charakteristischen Wert, weil er bei dieser Streuung unter null läge: {groups}. Mehr Prüfkörper prüfen oder ein lognormales Verfahren wählen.',
      { groups },
    ),
    floor: text(
      'The scatter is below {least} %, so the characteristic value uses the minimum of {least} % from {standard}: {groups}.',
      'Die Streuung liegt unter {least} %; der charakteristische Wert rechnet mit dem Mindestwert von {least} % nach {standard}: {groups}.',
      { groups, ...floor },
    ),
  };
  const belowZero = text(
    'There is no characteristic value, because the scatter would put it below zero: {groups}.',
    'Es gibt keinen charakteristischen Wert, weil er bei dieser Streuung unter null läge: {groups}.',
    { groups },
  );
  const notice = remark === 'floor' ? info('minimum-scatter', messages.floor) : warning(remark, messages[remark]);
  return qualifying(notice, remark === 'below-zero' ? belowZero : notice.text);
}

export function summaryNotices(summaries: Summary[], rule: CharacteristicOptions): Notice[] {
  const unused = text(
    '`known_cov` is not used: it applies only to `characteristic: en1990-normal` or `en1990-lognormal`.',
    '`known_cov` wird nicht verwendet: Es gilt nur für `characteristic: en1990-normal` oder `en1990-lognormal`.',
  );
  const having = (remark: Remark): Summary[] => summaries.filter(({ characteristic }) => characteristic.remark === remark);
  return [
    ...scatterNotices(summaries),
    ...(rule.known_cov !== undefined && !followsEn1990(rule) ? [warning('unused', unused)] : []),
    ...REMARKS.flatMap((remark) => noticeAbout(having(remark), (groups) => remarkNotice(remark, groups, rule))),
  ];
}
