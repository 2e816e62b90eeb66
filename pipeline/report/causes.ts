import { suggest, type Level, type Notice } from '../core/notice.ts';
import { concat, plain, some, text, type Language, type Value } from '../core/text.ts';

/** A study's reason to let the warnings of one code stand, for all specimens or for those named. */
export interface Acceptance {
  reason: Value;
  specimens?: string[];
}

export type Acceptances = Record<string, Acceptance[]>;

/** A notice with the title of the analysis that gave it. */
export interface Raised extends Notice {
  analysis?: Value;
}

/** All that was noticed for one reason. */
export interface Cause<Words = Value> {
  code: string;
  level: Level;
  message: Words;
  /** The titles of the analyses that gave it; none if it is about the study as a whole. */
  analyses: Words[];
  specimens: string[];
  /** The specimens' own figures, where they differ. */
  details: { specimens: string[]; message: Words }[];
  /** The study's reason, or null. */
  accepted: Words | null;
}

interface Case {
  notice: Raised;
  id?: string;
  message: Value;
  acceptance?: Acceptance;
}

export const UNUSED_ACCEPTANCE = 'accept-unused';

export function groupedBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)?.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function isOpen({ level, accepted }: Cause<unknown>): boolean {
  return level !== 'info' && accepted === null;
}

function casesOf(notice: Raised, accept: Acceptances): Case[] {
  const offered = notice.level === 'warning' && Object.hasOwn(accept, notice.code) ? accept[notice.code] : [];
  const forAll = offered.find(({ specimens }) => specimens === undefined);
  const own = notice.details ?? notice.specimens?.map((id) => ({ id, text: notice.text })) ?? [];
  if (own.length === 0) return [{ notice, message: notice.text, acceptance: forAll }];
  return own.map(({ id, text: message }) => ({
    notice,
    id,
    message,
    acceptance: offered.find(({ specimens }) => specimens?.includes(id)) ?? forAll,
  }));
}

function keyOf({ notice, message, acceptance }: Case): string {
  const shared = notice.general ?? (notice.details && notice.remark);
  const withoutFigures = notice.details ? plain(message).replace(/\d+(\.\d+)?/g, '') : plain(message);
  const words = shared === undefined ? withoutFigures : plain(shared);
  return JSON.stringify([notice.level, notice.code, words, acceptance && plain(acceptance.reason)]);
}

function idsOf(cases: Case[]): string[] {
  return [...new Set(cases.flatMap(({ id }) => id ?? []))];
}

function causeOf(cases: Case[]): Cause {
  const [{ notice, message, acceptance }] = cases;
  const wordings = groupedBy(cases, (one) => plain(one.message));
  const example = concat(text('For example: ', 'Zum Beispiel: '), message);
  const analyses = cases.flatMap((one) => (one.notice.analysis === undefined ? [] : [one.notice.analysis]));
  return {
    code: notice.code,
    level: notice.level,
    message: wordings.length === 1 ? message : (notice.general ?? notice.remark ?? example),
    analyses: groupedBy(analyses, plain).map(([title]) => title),
    specimens: idsOf(cases),
    details: wordings.length === 1 ? [] : wordings.map((same) => ({ specimens: idsOf(same), message: same[0].message })),
    accepted: acceptance?.reason ?? null,
  };
}

function unusedMessage(code: string, acceptances: Acceptance[], warned: Case[]): Value | undefined {
  const own = warned.filter(({ notice }) => notice.code === code);
  if (own.length === 0) {
    const codes = [...new Set(warned.map(({ notice }) => notice.code))];
    return text(
      '`accept` names `{code}`, but there is no such warning. Remove or correct that entry. {choices}',
      '`accept` nennt `{code}`, aber eine solche Warnung gibt es nicht. Den Eintrag entfernen oder berichtigen. {choices}',
      { code, choices: codes.length > 0 ? suggest(code, codes) : '' },
    );
  }
  const ids = new Set(idsOf(own));
  const strangers = acceptances.flatMap(({ specimens = [] }) => specimens.filter((id) => !ids.has(id)));
  if (strangers.length === 0) return undefined;
  return text(
    '`accept` names {ids} under `{code}`, but no such warning lists them. Remove or correct them there.',
    '`accept` nennt {ids} unter `{code}`, aber keine solche Warnung führt sie auf. Dort entfernen oder berichtigen.',
    { code, ids: some(strangers) },
  );
}

/** One entry per cause. A cause that is accepted for only some of its specimens is split. */
export function findCauses(notices: Raised[], accept: Acceptances = {}): Cause[] {
  const cases = notices.flatMap((notice) => casesOf(notice, accept));
  const warned = cases.filter(({ notice }) => notice.level === 'warning');
  const unused = Object.entries(accept).flatMap(([code, acceptances]): Cause[] => {
    const message = unusedMessage(code, acceptances, warned);
    if (message === undefined) return [];
    return [{ code: UNUSED_ACCEPTANCE, level: 'warning', message, analyses: [], specimens: [], details: [], accepted: null }];
  });
  return [...unused, ...groupedBy(cases, keyOf).map(causeOf)];
}

/** As data that JSON keeps whole. */
export function plainCause(cause: Cause, language: Language): Cause<string> {
  const words = (value: Value): string => plain(value, language).trim();
  return {
    ...cause,
    message: words(cause.message),
    analyses: cause.analyses.map(words),
    details: cause.details.map(({ specimens, message }) => ({ specimens, message: words(message) })),
    accepted: cause.accepted === null ? null : words(cause.accepted),
  };
}
