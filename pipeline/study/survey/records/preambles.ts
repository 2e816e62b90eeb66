import { nameKey, recognise } from '../../../core/quantities.ts';
import { some, text } from '../../../core/text.ts';
import { idEntry, statedUnder } from '../../../evaluate/split.ts';
import { keyOf, type specimenFinder } from '../../specimens/ids.ts';
import type { Guess } from '../findings.ts';
import type { FoundRecord } from '../folder.ts';
import { labelOf, ownName } from './names.ts';

/** An entry that tells fewer of the records apart names their series, or was not kept up. */
const LEAST_SHARE_NAMED = 2 / 3;
const REMARK = /bemerk|anmerk|kommentar|notiz|remark|comment|^notes?$/;

const labelsIn = (records: FoundRecord[]): string[] => [
  ...new Set(records.flatMap(({ metadata }) => metadata.map(({ name }) => name))),
];
const valuesUnder = (records: FoundRecord[], label?: string): string[] =>
  records.flatMap(({ metadata }) => statedUnder(metadata, label) ?? []);

/** The entry of the preambles that holds the table's ids, whatever it is called. Mere numbers could be anything. */
export function labelOfIds(records: FoundRecord[], find: ReturnType<typeof specimenFinder>): string | undefined {
  return labelsIn(records).find((label) => {
    const values = [...new Set(valuesUnder(records, label))];
    const named = values.filter((id) => /\p{L}/u.test(id) && find({ id }) !== undefined);
    return named.length > 1 && named.length >= LEAST_SHARE_NAMED * records.length;
  });
}

/** The preambles name the specimens where the files' names differ only in a counter. */
function idLabel(records: FoundRecord[]): string | undefined {
  const label = idEntry(records[0].metadata)?.name;
  const ids = valuesUnder(records, label).filter((id) => /\p{L}/u.test(id));
  const areCounted = new Set(records.map((record) => ownName(record).replace(/\d+/g, ''))).size <= records.length / 2;
  const alike = records.filter((record) => ` ${keyOf(ownName(record))} `.includes(` ${keyOf(record.stated ?? '')} `));
  const tellApart = new Set(ids).size >= LEAST_SHARE_NAMED * records.length;
  return areCounted && tellApart && alike.length < records.length / 2 ? label : undefined;
}

function repeatDoubt(records: FoundRecord[], label: string | undefined): Guess['doubt'] {
  const ids = records.map(({ metadata }) => statedUnder(metadata, label)?.toLowerCase());
  const repeated = records.filter((_, index) => ids[index] && ids.indexOf(ids[index]) !== ids.lastIndexOf(ids[index]));
  const doubt = text(
    'These records share their id with another, and each counts as a specimen: {files}. List an attempt that does not count under `except` in `curves`.',
    'Diese Aufzeichnungen teilen ihre Bezeichnung mit einer anderen und zählen je als Prüfkörper: {files}. Einen nicht gewerteten Versuch in `curves` unter `except` nennen.',
    { files: some(repeated.map(labelOf)) },
  );
  return repeated.length > 0 ? doubt : undefined;
}

/** Without a specimen table, proposes the entries of the preambles that stand in for its columns. */
export function proposePreamble(records: FoundRecord[], patterns: string[]): Guess[] {
  const labels = labelsIn(records);
  const isInPath = (name: string): boolean => patterns.some((pattern) => pattern.includes(`{${name}}`));
  const isSeries = (label: string): boolean => {
    const count = new Set(valuesUnder(records, label)).size;
    return recognise(label, null)?.name === 'series' && count > 1 && count < records.length;
  };
  const found = {
    id: isInPath('id') || records.some(({ name }) => name !== undefined) ? undefined : idLabel(records),
    series: isInPath('series') ? undefined : labels.find(isSeries),
    remark: labels.find((label) => REMARK.test(nameKey(label)) && valuesUnder(records, label).length > 0),
  };
  const entries = Object.entries(found).flatMap(([name, label]) => (label === undefined ? [] : [[name, label] as const]));
  if (entries.length === 0) return [];
  const evidence = text("The files' heads describe the specimens.", 'Die Dateiköpfe beschreiben die Prüfkörper.');
  return [{ path: ['curves', 'preamble'], value: Object.fromEntries(entries), evidence, doubt: repeatDoubt(records, found.id) }];
}
