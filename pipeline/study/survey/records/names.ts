import { dirname, parse } from 'pathe';
import type { Table } from '../../../core/table.ts';
import { PIECES, specimenFinder } from '../../specimens/ids.ts';
import type { FoundRecord } from '../folder.ts';

const DATE =
  /(?<!\d)((19|20)\d\d([-_.]?)[01]\d\3[0-3]\d|[0-3]\d([-_.])[01]\d\4(19|20)\d\d)([T_ -][0-2]\d[-_.:h]?[0-5]\d[-_.:]?[0-5]\d)?(?!\d)/g;
const COPY = /\s*\(\d+\)$|[\s_-]+(kopie|copy)(\s*\(?\d+\)?)?$|^(kopie von|copy of)\s+/gi;
const REPEAT =
  /(?<!\p{L})(wdh|wh|wiederh\p{L}*|rep|repeat\p{L}*|re-?test\p{L}*|redo|rerun|neu|new|nachpr\p{L}*)(?!\p{L})\.?\d?/iu;
const DISCARDED =
  /(?<!\p{L})(alt|old|abbruch|abgebrochen|abort\p{L}*|ung(ü|ue)ltig|invalid|void|fehlversuch|verworfen|bad)(?!\p{L})/iu;
const TRIAL = /vorversuch|probelauf|kalibr|calibr|dummy|trial|pre-?test|leerfahrt|warm-?up|set-?up/i;
const MOST_PIECES = 12;

export const labelOf = ({ file, name }: FoundRecord): string => (name === undefined ? file : `${file}, ${name}`);
export const ownName = ({ file, name }: FoundRecord): string => (name ?? parse(file).name).normalize('NFC');
export const isRepeat = (record: FoundRecord): boolean => REPEAT.test(labelOf(record));
export const isDiscarded = (record: FoundRecord): boolean => DISCARDED.test(labelOf(record));
export const isTrial = (record: FoundRecord): boolean => TRIAL.test(labelOf(record));

/** A name without the marks of a copy or a repeat. */
export function unmarked(name: string): string {
  return name
    .replace(COPY, '')
    .replace(REPEAT, '')
    .replace(/[\s_-]+$/, '');
}

/** Every run of a name's words and numbers, leaving out dates. */
function runsOf(name: string): string[][] {
  const pieces = (name.replace(COPY, '').replace(DATE, ' ').match(PIECES) ?? []).slice(-MOST_PIECES);
  return pieces.flatMap((_, from) => pieces.slice(from).map((__, more) => pieces.slice(from, from + more + 1)));
}

export interface NameMatch {
  id: string;
  /** A mere number in a name may be the machine's counter. */
  isNumber: boolean;
}

function longest(found: { id?: string; pieces: string[] }[]): NameMatch[] {
  const fitting = found.filter(({ id }) => id !== undefined);
  const most = Math.max(...fitting.map(({ pieces }) => pieces.length));
  const best = fitting.filter(({ pieces }) => pieces.length === most);
  return [...new Map(best.map(({ id = '', pieces }) => [id, { id, isNumber: /^\d+$/.test(pieces.join(' ')) }])).values()];
}

/** Gives the specimens that the longest fitting part of a name stands for. The folders around it may hold its series. */
export function nameMatcher(table: Table): (name: string, folders?: string) => NameMatch[] {
  const find = specimenFinder(table);
  return (name, folders = '') => {
    const exact = find({ id: name });
    if (exact !== undefined) return [{ id: exact, isNumber: /^\d+$/.test(name) }];
    const runs = runsOf(name);
    const plain = longest(runs.map((pieces) => ({ pieces, id: find({ id: pieces.join(' ') }) })));
    if (plain.length > 0) return plain;
    const around = [...folders.split('/').flatMap(runsOf), ...runs.filter((run) => !/^\d+$/.test(run.join(' ')))];
    return longest(
      around.flatMap((series) =>
        runs.map((run) => ({ pieces: [...series, ...run], id: find({ id: run.join(' '), series: series.join(' ') }) })),
      ),
    );
  };
}

/** What a record is called, from the nearest name outwards, each with the folders around it. */
export function namesOf({ file, name }: FoundRecord): { name: string; folders: string }[] {
  const steps = [...dirname(file).split('/'), parse(file).name, ...(name === undefined ? [] : [name])];
  return steps.map((step, index) => ({ name: step.normalize('NFC'), folders: steps.slice(0, index).join('/') })).reverse();
}
