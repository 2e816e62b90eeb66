import type { Notice } from './notice.ts';
import type { Table } from './table.ts';

/** A name and value from the lines above a table, such as a specimen's thickness. */
export interface Metadata {
  name: string;
  text: string;
  /** NaN if the value is no number. */
  value: number;
  unit: string | null;
  line: number;
  /** The line as it stands, with its cells joined by tabs. */
  raw?: string;
}

export interface FileTable extends Table {
  /** The sheet's name, or the table's number in the file. */
  name: string;
  headerLine: number | null;
  metadata: Metadata[];
  /** The lines of text between its rows. */
  notes?: { raw: string; line: number }[];
  /** What was left out of this table or filled in. */
  notices: Notice[];
}

/** All that was read from one file, and how. */
export interface DataFile {
  file: string;
  tables: FileTable[];
  encoding: string | null;
  separator: string | null;
  decimal: 'point' | 'comma' | null;
}

/** Overrides for what the reader works out by itself. */
export interface ReadOptions {
  encoding?: string;
  separator?: 'comma' | 'semicolon' | 'tab' | 'space' | 'pipe';
  decimal?: 'point' | 'comma';
  /** The line that holds the column names. */
  header?: number;
  /** Which table of the file: a sheet's name or a number from 1. */
  table?: string;
  /** Further cell contents that mean "no value". */
  missing?: string[];
  /** Keeps rows called Mean, Max and the like as specimens. */
  keep_summary_rows?: boolean;
  /** The headers that the study's `columns` name. These are read even if hidden. */
  named?: string[];
}
