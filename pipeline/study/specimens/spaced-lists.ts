import type { Filter } from '../../core/filter.ts';
import { InputError } from '../../core/notice.ts';
import { foldLabel } from '../../core/spelling.ts';
import { allRows, findColumn, labelAt, type Table } from '../../core/table.ts';
import { isHeader } from './columns.ts';
import type { Inputs } from '../inputs.ts';
import { expand } from '../records/patterns.ts';
import type { Analysis, Study } from '../spec/study.ts';

// PowerShell hands on an unquoted a,b as "a b". Only the data can tell that from one name with a space in it.

const MOST_WORDS = 16;
const isSpaced = (entry: string): boolean => /\s/.test(entry);

function knownParts(words: string[], isKnown: (part: string) => boolean): string[] | undefined {
  if (words.length === 0) return [];
  for (let length = words.length; length > 0; length--) {
    const first = words.slice(0, length).join(' ');
    const rest = isKnown(first) ? knownParts(words.slice(length), isKnown) : undefined;
    if (rest) return [first, ...rest];
  }
  return undefined;
}

/** An entry that is unknown, but consists of known ones, becomes those. */
function splitUnknown(entries: string[], isKnown: (part: string) => boolean): string[] {
  return entries.flatMap((entry) => {
    const words = entry.split(/\s+/);
    const whole = words.length === 1 || words.length > MOST_WORDS || isKnown(entry);
    return (whole ? undefined : knownParts(words, isKnown)) ?? [entry];
  });
}

/** "series=A Failure mode=shear" was cut before its last word; the words that belong to the name go back to it. */
function withWholeNames(table: Table, filter: Filter): [string, string[]][] {
  const conditions = Object.entries(filter).map(([name, wanted]) => ({ name, values: [wanted].flat().map(String) }));
  conditions.forEach((condition, index) => {
    const before = conditions[index - 1]?.values ?? [];
    const words = before.at(-1)?.split(/\s+/) ?? [];
    const nameFrom = (cut: number): string => [...words.slice(cut), condition.name].join(' ');
    const cut = words.findIndex((_, at) => at > 0 && findColumn(table, nameFrom(at)));
    if (cut < 0) return;
    condition.name = nameFrom(cut);
    before[before.length - 1] = words.slice(0, cut).join(' ');
  });
  return conditions.map(({ name, values }) => [name, values]);
}

export function splitFilter(table: Table, filter: Filter): Filter {
  const conditions = withWholeNames(table, filter).map(([name, values]): [string, string[]] => {
    const column = findColumn(table, name);
    const labels = new Set(allRows(table).map((row) => foldLabel((column && labelAt(column, row)) ?? '')));
    const isKnown = (part: string): boolean =>
      labels.has(foldLabel(part)) ||
      labels.has(foldLabel(part).replace(/^not /, '')) ||
      !!column?.numbers?.includes(Number(part));
    return [name, splitUnknown(values, isKnown)];
  });
  return Object.fromEntries(conditions);
}

/** For the lists that name columns of the specimen table, or its values. */
export function splitAnalysisLists(table: Table, analysis: Analysis): Analysis {
  const columns = (names?: string[]): string[] | undefined => names && splitUnknown(names, (name) => !!findColumn(table, name));
  if (analysis.kind === 'anova') {
    const { by, covariates } = analysis.options;
    return { ...analysis, options: { ...analysis.options, by: columns(by), covariates: columns(covariates) } };
  }
  if (analysis.kind !== 'describe') return analysis;
  const { by, censored } = analysis.options;
  return { ...analysis, options: { ...analysis.options, by: columns(by), censored: censored && splitFilter(table, censored) } };
}

async function tablesOfFirstFile({ specimens, curves, read }: Study, inputs: Inputs): Promise<Table[]> {
  const file = specimens?.[0].file ?? curves?.files.flatMap((pattern) => expand(inputs, pattern)).at(0)?.file;
  try {
    return file === undefined
      ? []
      : (await inputs.readTables(file, { ...read, missing: undefined }, specimens ? Infinity : 0)).tables;
  } catch (error) {
    // The reading proper reports it.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** For the lists that steer the reading of files. */
export async function splitReadingLists(study: Study, inputs: Inputs): Promise<Study> {
  const missing = study.read?.missing;
  const displacement = study.columns?.displacement;
  if (!study.commandLine || ![...(missing ?? []), ...(displacement ?? [])].some(isSpaced)) return study;
  const columns = (await tablesOfFirstFile(study, inputs)).flatMap((table) => table.columns);
  const cells = new Set(columns.flatMap(({ texts }) => texts?.map((cell) => foldLabel(cell ?? '')) ?? []));
  const markers = missing && [...missing, ...splitUnknown(missing, (part) => !isSpaced(part) || cells.has(foldLabel(part)))];
  const isChannel = (name: string): boolean =>
    columns.some((column) => isHeader(column, name) || foldLabel(column.name) === foldLabel(name));
  return {
    ...study,
    read: { ...study.read, missing: markers && [...new Set(markers)] },
    columns: displacement ? { ...study.columns, displacement: splitUnknown(displacement, isChannel) } : study.columns,
  };
}
