import { basename, dirname, extname, join, parse } from 'pathe';
import { warning } from '../../../core/notice.ts';
import { text } from '../../../core/text.ts';
import { readerOf } from '../../records/patterns.ts';
import { noFindings } from '../findings.ts';
import type { Folder, FoundRecord } from '../folder.ts';
import { validAttempt } from './attempts.ts';
import { isTrial, labelOf, ownName, unmarked } from './names.ts';
import { proposePreamble } from './preambles.ts';
import { coverOf, wildcardOf, type Ties } from './tie-patterns.ts';

const distinct = (values: string[]): string[] => [...new Set(values)];

/** Sibling folders are specimens if each holds one record, and else series. */
function patternsOf(records: FoundRecord[]): string[] {
  const files = records.filter(({ name }) => name === undefined).map(({ file }) => file);
  const several = distinct(records.filter(({ name }) => name !== undefined).map(({ file }) => file));
  const folders = distinct(files.map((file) => dirname(file)));
  const parents = distinct(folders.map((folder) => dirname(folder)));
  if (folders.length < 2 || folders.includes('.')) return [...distinct(files.map(wildcardOf)), ...several];
  const namesRepeat = distinct(files.map((file) => basename(file).toLowerCase())).length < files.length;
  const patternOf = (file: string): string => {
    const parent = dirname(dirname(file));
    const type = extname(file).toLowerCase();
    if (folders.length > files.length - 1)
      return join(parents.length > 1 ? join(dirname(parent), '{series}') : parent, '{id}', `*${type}`);
    if (parents.length === folders.length)
      return join(dirname(parent), '{series}', basename(dirname(file)), (namesRepeat ? '{id}' : '*') + type);
    return join(parent, '{series}', (namesRepeat ? '{id}' : '*') + type);
  };
  return [...distinct(files.map(patternOf)), ...several];
}

function idIn(patterns: string[]): (record: FoundRecord) => string {
  const readers = patterns.map(readerOf);
  return ({ file, name }) => {
    const { id, series } = readers.flatMap((read) => read(file)).at(0) ?? {};
    return name ?? (id === undefined ? parse(file).name : [series, id].filter(Boolean).join('-'));
  };
}

/** Without a specimen table, each record is a specimen, apart from copies, trials and attempts that were repeated. */
export function tiesWithoutTable({ records, files }: Folder): Ties {
  const ties: Ties = { ...noFindings(), recordOf: new Map() };
  const groups = new Map<string, FoundRecord[]>();
  const namesake = (record: FoundRecord): string => join(dirname(record.file), unmarked(ownName(record)));
  const firstWith = new Map(records.toReversed().map((record) => [record.hash ?? record.file, record]));
  for (const record of records.every(isTrial) ? records : records.filter((other) => !isTrial(other))) {
    const key = record.name === undefined ? namesake(firstWith.get(record.hash ?? record.file) ?? record) : labelOf(record);
    groups.set(key, [...(groups.get(key) ?? []), record]);
  }
  const attempts = [...groups.values()].map((group) => validAttempt(group.map((record) => ({ record, peak: NaN }))));
  // "Test (1)" and "Test (2)" with different contents are specimens.
  const used = attempts.flatMap(({ valid, distinct: all }) => (valid ? [valid] : all)).map(({ record }) => record);
  const twins = records.filter(
    (record) => !used.includes(record) && namesake(record) !== namesake(firstWith.get(record.hash ?? record.file) ?? record),
  );
  const same = text(
    'Not used, as they are byte for byte the record of another specimen: {files}. Check whether the wrong test was exported.',
    'Nicht verwendet, da Byte für Byte die Aufzeichnung eines anderen Prüfkörpers: {files}. Prüfen, ob der falsche Versuch exportiert wurde.',
    { files: twins.map(labelOf) },
  );
  if (twins.length > 0) ties.notices.push(warning('same-record', same));
  const patterns = patternsOf(used);
  const idOf = idIn(patterns);
  for (const record of used) ties.recordOf.set(ties.recordOf.has(idOf(record)) ? labelOf(record) : idOf(record), record);
  const evidence = text('{n} records, and no table of their specimens.', '{n} Aufzeichnungen ohne Tabelle ihrer Prüfkörper.', {
    n: used.length,
  });
  ties.guesses.push({ path: ['curves', 'files'], value: patterns.length === 1 ? patterns[0] : patterns, evidence });
  ties.guesses.push(...proposePreamble(used, patterns));
  const covers = patterns.map(coverOf);
  const usedFiles = new Set(used.map(({ file }) => file));
  const except = files.filter((file) => !usedFiles.has(file) && covers.some((covering) => covering(file)));
  const open = attempts.filter(({ isDoubtful }) => isDoubtful).flatMap(({ valid }) => (valid ? [labelOf(valid.record)] : []));
  const doubt = text(
    'These repeats count in place of the first attempts: {open}.',
    'Diese Wiederholungen gelten anstelle der ersten Versuche: {open}.',
    { open },
  );
  const why = text(
    'Copies, trials, repeated attempts, or no records.',
    'Kopien, Vorversuche, wiederholte Versuche oder keine Aufzeichnungen.',
  );
  if (except.length > 0)
    ties.guesses.push({ path: ['curves', 'except'], value: except, evidence: why, ...(open.length > 0 && { doubt }) });
  return ties;
}
