import { at, info, type Notice } from '../../core/notice.ts';
import { allRows, findColumn, idColumn, idsOf, labelAt, placeOf, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Reading } from '../records/patterns.ts';

/** The words and numbers in a name. */
export const PIECES = /\p{L}+|\d+/gu;

const SPELT_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };

/** A-1, a_01 and A1 have one key, as have LÄ and LAE; 1.1 and 1.10 have two. */
export function keyOf(name: string): string {
  const spelt = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[äöüß]/g, (letter) => SPELT_OUT[letter]);
  return (spelt.match(PIECES) ?? []).map((piece) => piece.replace(/^0+(?=\d)/, '')).join(' ');
}

/** Where the numbering restarts with each series, specimen 1 of series A becomes A-1. */
export function withSeriesInIds(table: Table, notices: Notice[]): Table {
  const [column, series, ids] = [idColumn(table), findColumn(table, 'series'), idsOf(table)];
  if (!column || !series || new Set(ids).size === ids.length) return table;
  const texts = ids.map((id, row) => [labelAt(series, row), id].filter(Boolean).join('-'));
  if (new Set(texts).size < texts.length) return table;
  const message = text(
    'The ids repeat in each series, so the series is put in front of them, as in {first}.',
    'Die Bezeichnungen wiederholen sich in jeder Serie; deshalb wird die Serie vorangestellt, etwa {first}.',
    { first: texts[0] },
  );
  notices.push(info('series-in-ids', at(placeOf(table), message)));
  const renamed = { ...column, texts, numbers: undefined, flaws: undefined };
  return { ...table, columns: table.columns.map((other) => (other === column ? renamed : other)) };
}

/** Gives the id of the one specimen that a file's name fits, if there is one. */
export function specimenFinder(table: Table): (reading: Reading) => string | undefined {
  const [ids, series] = [idsOf(table), findColumn(table, 'series')];
  const index = new Map<string, Set<string>>();
  for (const row of allRows(table)) {
    const [id, own] = [ids[row], keyOf((series && labelAt(series, row)) ?? '')];
    const pieces = keyOf(id).split(' ');
    const tails = pieces.map((_, from) => `${own}/${pieces.slice(from).join(' ')}`);
    for (const key of [`=${id.toLowerCase()}`, keyOf(id), ...tails]) index.set(key, (index.get(key) ?? new Set()).add(id));
  }
  return ({ id, series: folder }) => {
    if (id === undefined || !/[\p{L}\d]/u.test(id)) return undefined;
    const plainKeys = [`=${id.toLowerCase()}`, keyOf(id)];
    const keys =
      folder === undefined
        ? plainKeys
        : [`${keyOf(folder)}/${keyOf(id)}`, `${keyOf(folder)} ${keyOf(id)}`, ...(/\p{L}/u.test(id) ? plainKeys : [])];
    const fitting = keys.map((key) => index.get(key)).find(Boolean);
    return fitting?.size === 1 ? [...fitting][0] : undefined;
  };
}
