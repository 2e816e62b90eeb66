import { info, InputError, type Notice } from '../../core/notice.ts';
import type { Table } from '../../core/table.ts';
import { some, text } from '../../core/text.ts';
import { specimenFinder } from '../specimens/ids.ts';
import type { Inputs } from '../inputs.ts';
import { expand } from './patterns.ts';
import type { CurveSource, Study } from '../spec/study.ts';

export interface RecordFile {
  file: string;
  /** The specimen that the file's name says it is. */
  id?: string;
  series?: string;
  /** The record itself, where a program passes it in place of a file. */
  table?: Table;
}

/** The files that `curves` names, each tied to its row of the specimen table where its name fits one. */
export function recordFiles(
  study: Study,
  source: CurveSource,
  inputs: Inputs,
  table: Table | undefined,
  notices: Notice[],
): RecordFile[] {
  if (source.given) return source.given;
  // A pattern passes over the specimen table; a workbook that is named for both holds both.
  const named = new Set(source.files.map((file) => inputs.locate(file)));
  const tables = new Set(study.specimens?.map(({ file }) => inputs.locate(file)).filter((file) => !named.has(file)));
  const found = source.files
    .flatMap((pattern) => expand(inputs, pattern))
    .filter(({ file }) => !tables.has(inputs.locate(file)) && !/(^|[\\/])study\.yaml$/.test(file));
  if (found.length === 0) {
    throw new InputError(
      'no-records',
      text(
        'No file matches {pattern}. Check the folder and the extension.',
        'Keine Datei passt zu {pattern}. Ordner und Endung prüfen.',
        { pattern: source.files },
      ),
      study.places?.curves,
    );
  }
  const find = table ? specimenFinder(table) : (): undefined => undefined;
  const similar: string[] = [];
  const files = found.map(({ file, readings }): RecordFile => {
    const [{ id: typed, series }, row] = [readings[0], readings.map(find).find(Boolean)];
    if (row !== undefined && readings.every(({ id }) => id?.toLowerCase() !== row.toLowerCase()))
      similar.push(`${file} → ${row}`);
    return { file, series, id: row ?? (typed !== undefined && series !== undefined ? `${series}-${typed}` : typed) };
  });
  if (similar.length > 0) {
    const message = text(
      'Records are tied to specimens by similar names: {list}.',
      'Aufzeichnungen werden den Prüfkörpern über ähnliche Namen zugeordnet: {list}.',
      { list: some(similar, 4) },
    );
    notices.push(info('similar-names', message));
  }
  return files;
}
