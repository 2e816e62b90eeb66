import type { DataFile, FileTable, Metadata } from '../../core/document.ts';
import type { Notice } from '../../core/notice.ts';
import type { Table } from '../../core/table.ts';

/** A table with a row for each specimen, or one that may be. */
export interface FoundTable {
  data: DataFile;
  table: FileTable;
}

/** One specimen's share of a machine file. */
export interface FoundRecord {
  file: string;
  /** Its sheet, block or pair of columns, where the file holds several. */
  name?: string;
  /** The specimen that its preamble names. */
  stated?: string;
  metadata: Metadata[];
  /** Its channels. A long record may be thinned out. */
  table: Table;
  /** Of its file's bytes. */
  hash?: string;
  /** Where its file does not settle the decimal mark: the one it was read with, and whether its siblings have that one. */
  decimal?: { mark: 'point' | 'comma'; isSettled: boolean };
}

/** A line of text that stands in no specimen table or record: in a sheet of notes, a read-me or a protocol. */
export interface Note {
  file: string;
  sheet?: string;
  line: number;
  /** The cells of a row are joined by tabs. */
  text: string;
}

/** What lies in a lab's folder. Paths count from it, with forward slashes. */
export interface Folder {
  name: string;
  tables: FoundTable[];
  records: FoundRecord[];
  notes: Note[];
  /** Every file, whatever it is. */
  files: string[];
  /** About files that look like data and cannot be read. */
  notices: Notice[];
}
