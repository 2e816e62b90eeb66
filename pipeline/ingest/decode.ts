import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError } from '../core/notice.ts';
import { text } from '../core/text.ts';

const BYTE_ORDER_MARKS: [string, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** A byte-order mark decides, then the setting, then the bytes: what is neither UTF-16 nor valid UTF-8 is Windows-1252. */
export function encodingOf(bytes: Uint8Array, file: string, setting?: string): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  if (setting !== undefined) {
    if (iconv.encodingExists(setting)) return setting;
    const unknown = text(
      'The encoding "{setting}" is not known. Examples: windows-1250, cp850, macintosh, utf-8.',
      'Die Kodierung „{setting}“ ist unbekannt. Beispiele: windows-1250, cp850, macintosh, utf-8.',
      { setting },
    );
    throw new InputError('encoding', unknown, { file });
  }
  const head = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (head.includes(0) && zerosAt(1) > head.length / 4) return 'utf-16le';
  if (head.includes(0) && zerosAt(0) > head.length / 4) return 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';
  // A stray byte does not make the rest of a UTF-8 file another encoding.
  const letters = new TextDecoder().decode(bytes.subarray(0, 20_000)).match(/\P{ASCII}/gu) ?? [];
  return letters.filter((letter) => letter !== '\ufffd').length > letters.length / 2 ? 'utf-8' : 'windows-1252';
}

/** Text with \n line ends, without byte-order mark or end-of-file padding. */
export function decode(bytes: Uint8Array, encoding: string, file: string): string {
  const decoded = iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);
  let end = decoded.length;
  while (end > 0 && '\0\x1a'.includes(decoded[end - 1])) end--;
  const content = decoded.slice(0, end);
  if (content.includes('\0') || content.startsWith('%PDF')) {
    const binary = text(
      'This is neither text nor a workbook. Export it as CSV or xlsx from the program that wrote it.',
      'Das ist weder Text noch eine Arbeitsmappe. Aus dem erzeugenden Programm als CSV oder xlsx exportieren.',
    );
    throw new InputError('binary', binary, { file });
  }
  return content.replace(/\r+\n|\r|[\u0085\u2028]/g, '\n').normalize('NFC');
}
