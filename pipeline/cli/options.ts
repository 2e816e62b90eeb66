import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ReadOptions } from '../core/document.ts';
import { text, type Language } from '../core/text.ts';
import { parseUnit } from '../core/units.ts';
import type { Study } from '../study/spec/study.ts';
import { worded } from './language.ts';

export function list(typed: string, before: string[] = []): string[] {
  return [
    ...before,
    ...typed
      .split(',')
      .map((entry) => entry.trim())
      .filter(Boolean),
  ];
}

/** PowerShell hands on an unquoted `a=1,b=2` as `a=1 b=2`. The word before each further `=` starts a new pair. */
function splitAtSpaces(entry: string): string[] {
  const [, first, rest] = /^([^=]*=\s*\S.*?)\s+([^\s=<>]+\s*=.*)$/s.exec(entry) ?? [];
  return first === undefined ? [entry] : [first, ...splitAtSpaces(rest)];
}

/** `a=1,b=2`. A comma splits only before the next name, so `d=16,5` and `series=A,B` each stay one pair. */
export function pairs(typed: string, before: Record<string, string> = {}): Record<string, string> {
  const entries = typed
    .split(/[,;]\s*(?=[^,;=]*[^,;=<>]=)/)
    .flatMap(splitAtSpaces)
    .map((entry) => /^\s*([^=]*?)\s*=\s*(.+?)\s*$/s.exec(entry)?.slice(1));
  if (entries.some((entry) => !entry?.[0]))
    throw new InvalidArgumentError(worded(text('Write it like a=1,b=2.', 'In der Form a=1,b=2 schreiben.')));
  return { ...before, ...(Object.fromEntries(entries as [string, string][]) as Record<string, string>) };
}

/** In `F=kN Max load=N`, a unit ends with the last word that can belong to it, and the next name begins. */
export function unitPairs(typed: string, before: Record<string, string> = {}): Record<string, string> {
  const separated = typed.replace(/(?<==)[^=,;]+(?==)/g, (between) => {
    const words = between.trim().split(/\s+/);
    const cut = words.findLastIndex((_, at) => at > 0 && parseUnit(words.slice(0, at).join(' ')));
    return cut < 0 ? between : `${words.slice(0, cut).join(' ')},${words.slice(cut).join(' ')}`;
  });
  return pairs(separated, before);
}

export function wholeNumber(typed: string): number {
  if (!/^\d{1,15}$/.test(typed))
    throw new InvalidArgumentError(worded(text('Write a whole number.', 'Eine ganze Zahl angeben.')));
  return Number(typed);
}

export function fraction(typed: string): number {
  const value = Number(typed.replace(',', '.'));
  if (!(value > 0 && value < 1))
    throw new InvalidArgumentError(worded(text('Write a number between 0 and 1.', 'Eine Zahl zwischen 0 und 1 angeben.')));
  return value;
}

export function listFrom<T extends string>(choices: readonly T[]): (typed: string, before?: T[]) => T[] {
  return (typed, before = []) => {
    const entries = list(typed.toLowerCase().replace(/\s+/g, ','));
    if (entries.length === 0 || entries.some((entry) => !choices.includes(entry as T)))
      throw new InvalidArgumentError(
        worded(text('Choose from {choices}.', 'Zur Auswahl: {choices}.', { choices: choices.join(', ') })),
      );
    return [...before, ...(entries as T[])];
  };
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export interface OutputFlags {
  json?: boolean;
  all?: boolean;
  lang?: Language;
}

export function withOutputFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .option('--json', 'print one result object instead of tables')
    .option('--all', 'also print the tables that are left out by default')
    .addOption(choice('--lang <language>', 'language of the wording', ['en', 'de']));
}

export interface ReadFlags extends Omit<ReadOptions, 'keep_summary_rows'> {
  keepSummaryRows?: boolean;
}

export function withReadFlags(command: Command): Command {
  return command
    .optionsGroup('Reading files (all worked out from the file unless given):')
    .addOption(choice('--decimal <mark>', 'decimal mark', ['point', 'comma']))
    .addOption(choice('--separator <name>', 'what separates the cells', ['comma', 'semicolon', 'tab', 'space', 'pipe']))
    .option('--encoding <name>', 'such as windows-1250 or cp850')
    .option('--header <line>', 'line that holds the column names', wholeNumber)
    .option('--table <name>', 'sheet name or table number')
    .option('--missing <list>', 'further cell contents that mean "no value"', list)
    .option('--keep-summary-rows', 'take rows called Mean, Max and the like as specimens');
}

export function readOptions({ decimal, separator, encoding, header, table, missing, keepSummaryRows }: ReadFlags): ReadOptions {
  return { decimal, separator, encoding, header, table, missing, keep_summary_rows: keepSummaryRows };
}

export interface TableFlags extends ReadFlags, OutputFlags {
  test?: string;
  set?: Record<string, string>;
  columns?: Record<string, string>;
  units?: Record<string, string>;
  where?: Record<string, string>;
}

export function withNamingFlags(command: Command): Command {
  return command
    .option('--columns <pairs>', 'headers that are not recognised, as in F_max=Bruch', pairs)
    .option('--units <pairs>', 'units that the file lacks, as in F_max=kN', unitPairs);
}

export function withTableFlags(command: Command): Command {
  command
    .option('--test <kind>', 'kind of test, for derived values such as f_ax')
    .option('--set <pairs>', 'values common to all rows, as in d=16,t=32', pairs)
    .option('--where <pairs>', 'use only these rows, as in series=A or "h=>=250"', pairs);
  return withOutputFlags(withNamingFlags(withReadFlags(command)));
}

export function asLists(record: Record<string, string> | undefined, split = true): Record<string, string[]> | undefined {
  return (
    record &&
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, split && !/^[<>]/.test(value) ? list(value) : [value]]))
  );
}

export function studyOf(file: string, flags: TableFlags): Study {
  const { test, set, units } = flags;
  return {
    commandLine: true,
    specimens: [{ file }],
    read: readOptions(flags),
    test,
    set,
    units,
    columns: asLists(flags.columns, false),
    where: asLists(flags.where),
  };
}
