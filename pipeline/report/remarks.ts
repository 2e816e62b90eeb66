import type { Notice } from '../core/notice.ts';
import { concat, plain, some, text, type Value } from '../core/text.ts';
import { groupedBy } from './causes.ts';

/** Up to this many ids say more than the word "all". */
const FEW_SPECIMENS = 3;
/** The check sheet names every one. */
const MOST_NAMED = 24;

export function subjectOf(ids: string[], everyone: string[], most = MOST_NAMED): Value {
  const named = new Set(ids);
  const isAll = everyone.length > FEW_SPECIMENS && everyone.every((id) => named.has(id));
  return isAll ? text('All specimens', 'Alle Prüfkörper') : some(ids, most);
}

/** What a report says of these notices: one sentence per cause, led by its specimens. */
export function remarksOf(notices: Notice[], everyone: string[]): Value[] {
  const qualifying = notices.flatMap(({ remark, ...notice }) => (remark === undefined ? [] : [{ ...notice, remark }]));
  return groupedBy(qualifying, ({ remark }) => plain(remark)).map((same) => {
    const [{ remark, details }] = same;
    const ids = [...new Set(same.flatMap(({ specimens = [] }) => specimens))];
    const words = plain(remark);
    const namesThem = details === undefined && words === plain(same[0].text) && ids.every((id) => words.includes(id));
    return ids.length === 0 || namesThem ? remark : concat(subjectOf(ids, everyone), ': ', remark);
  });
}
