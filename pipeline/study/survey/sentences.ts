import { parse } from 'pathe';
import type { FileTable, Metadata } from '../../core/document.ts';
import type { Place } from '../../core/notice.ts';
import { text, type Value } from '../../core/text.ts';
import type { Folder } from './folder.ts';

/** A line of the lab's own words. */
export interface Sentence {
  text: string;
  /** In falling order of how directly they speak of the specimens. */
  source: 'table' | 'note' | 'name' | 'preamble';
  place: Place;
  /** The specimen table that it stands above or beneath. */
  table?: FileTable;
}

/** The records of a campaign say the same, so a few of them are enough. */
const RECORDS_HEARD = 12;
const LONGEST_QUOTE = 90;

export function quoted({ text: words, place }: Sentence): Value {
  const line = words.replace(/\s+/g, ' ').trim();
  const quote = line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line;
  const where = [place.file, place.sheet].filter((part) => part !== undefined).join(', ');
  return where === line
    ? text('the name "{quote}"', 'Name „{quote}“', { quote })
    : text('"{quote}" ({where})', '„{quote}“ ({where})', { quote, where });
}

function aboutTable(table: FileTable): Sentence[] {
  const { file, sheet } = table;
  return [...table.metadata, ...(table.notes ?? [])].map(({ raw = '', line }) => ({
    text: raw,
    source: 'table',
    place: { file, sheet, line },
    table,
  }));
}

const spaced = (name: string): string => name.replace(/_+/g, ' ');

/** All that the folder says in words, apart from the cells of its specimen tables. */
export function sentencesOf(folder: Folder, tables: FileTable[]): Sentence[] {
  const stride = Math.ceil(folder.records.length / RECORDS_HEARD);
  const records = folder.records.filter((_, index) => index % stride === 0);
  const named = (name: string, table?: FileTable): Sentence => ({
    text: spaced(name),
    source: 'name',
    place: { file: spaced(name) },
    table,
  });
  const inPreamble = (file: string, { raw = '', line }: Metadata): Sentence => ({
    text: raw,
    source: 'preamble',
    place: { file, line },
  });
  const files = new Set([...tables, ...records].map(({ file }) => file.slice(0, file.length - parse(file).ext.length)));
  return [
    ...tables.flatMap(aboutTable),
    ...folder.notes.map(({ text: words, ...place }): Sentence => ({ text: words, source: 'note', place })),
    ...tables.flatMap((table) => (table.sheet === undefined ? [] : [named(table.sheet, table)])),
    ...[folder.name, ...files].map((name) => named(name)),
    ...records.flatMap(({ file, metadata }) => metadata.map((entry) => inPreamble(file, entry))),
  ].filter((sentence) => sentence.text.trim() !== '');
}
