import { InputError } from '../../../core/notice.ts';
import { text } from '../../../core/text.ts';
import { decode, guessEncoding } from '../../../ingest/decode.ts';
import { filled } from '../../../ingest/grid.ts';
import { isWorkbook } from '../../../ingest/read.ts';
import type { Note } from '../folder.ts';

/** A longer text is a log, and says nothing more about the tests. */
const MOST_LINES = 500;
const LARGEST_DOCUMENT_BYTES = 20_000_000;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

async function wordText(bytes: Uint8Array, file: string): Promise<string> {
  const { unzipSync } = await import('fflate');
  try {
    const parts = unzipSync(bytes, {
      filter: ({ name, originalSize }) => name === 'word/document.xml' && originalSize < LARGEST_DOCUMENT_BYTES,
    });
    return new TextDecoder()
      .decode(Object.values(parts).at(0))
      .replace(/<w:(delText|instrText)[^<>]*>[^<]*/g, '')
      .replace(/<\/w:p>\s*<\/w:tc>|<w:tab\/>/g, '\t')
      .replace(/<\/w:p>|<\/w:tr>|<w:br\/>/g, '\n')
      .replace(/<[^<>]*>/g, '')
      .replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
  } catch {
    throw new InputError('binary', text('The document cannot be opened.', 'Das Dokument lässt sich nicht öffnen.'), { file });
  }
}

/** The lines of a text or Word file, or of a workbook's sheets apart from those in `usedSheets`. */
export async function notesIn(bytes: Uint8Array, file: string, usedSheets: string[]): Promise<Note[]> {
  const isWord = /\.docx$/i.test(file);
  if (!isWord && isWorkbook(bytes)) {
    const { sheetsOf } = await import('../../../ingest/workbook.ts');
    return sheetsOf(bytes, file)
      .filter(({ sheet = '', isHidden }) => !isHidden && !usedSheets.includes(sheet))
      .flatMap(({ sheet, rows, lines }) =>
        rows.slice(0, MOST_LINES).map((row, index) => ({ file, sheet, line: lines[index], text: filled(row).join('\t') })),
      )
      .filter((note) => note.text !== '');
  }
  const content = isWord ? await wordText(bytes, file) : decode(bytes, guessEncoding(bytes), file);
  return content
    .split('\n', MOST_LINES)
    .map((line, index) => ({ file, line: index + 1, text: line.trim() }))
    .filter((note) => note.text !== '');
}
