import { fromCharCodes } from '../core/bytes.ts';
import type { DataFile, ReadOptions } from '../core/document.ts';
import { refuseBeyond } from '../core/limits.ts';
import { text } from '../core/text.ts';
import { wholeLines } from './cut-off.ts';
import { decode, guessEncoding, statedEncoding } from './decode.ts';
import { splitText } from './delimited.ts';
import type { Encoding } from './encodings.ts';
import { readFast } from './fast.ts';
import { tablesInSheets } from './hidden-sheets.ts';
import { tablesIn } from './structure.ts';

/** A workbook in XML names itself in its first lines. */
const SIGNATURE_BYTES = 400;

/** By content, not by extension: machines write text into files called .xls. */
export function isWorkbook(bytes: Uint8Array): boolean {
  const start = fromCharCodes(bytes.subarray(0, SIGNATURE_BYTES));
  return start.startsWith('PK\x03\x04') || start.startsWith('\xd0\xcf\x11\xe0') || /<\?mso-application|<Workbook/.test(start);
}

function readText(bytes: Uint8Array, file: string, options: ReadOptions, stated?: Encoding): DataFile {
  const remedy = text('Split the file, or export plain numbers only.', 'Die Datei aufteilen oder nur Zahlen exportieren.');
  refuseBeyond('irregularTextBytes', bytes.length, text('Bytes of text', 'Bytes an Text'), remedy, { file });
  const encoding = stated ?? guessEncoding(bytes);
  const grid = splitText(decode(bytes, encoding, file), file, options.separator);
  return { file, encoding: encoding.name, separator: grid.separator ?? null, ...tablesIn([grid], file, options) };
}

/**
 * Reads every table in a text file or workbook. `file` is the name that messages use. From `fastFrom` bytes on, a body of
 * plain numbers is scanned without keeping its cells as typed, which a record never needs and a specimen table may.
 */
export async function readDataFile(input: Uint8Array, file: string, options: ReadOptions = {}, fastFrom = 0): Promise<DataFile> {
  if (isWorkbook(input)) {
    const { sheetsOf } = await import('./workbook.ts');
    return { file, encoding: null, separator: null, ...tablesInSheets(sheetsOf(input, file), file, options) };
  }
  const { bytes, cutOff } = wholeLines(input, file);
  const stated = options.encoding === undefined ? undefined : await statedEncoding(bytes, options.encoding, file);
  const fast =
    bytes.length >= fastFrom ? readFast(bytes, options, (head, settings) => readText(head, file, settings, stated)) : undefined;
  const data = fast ?? readText(bytes, file, options, stated);
  if (cutOff) data.tables.at(-1)?.notices.push(cutOff);
  return data;
}
