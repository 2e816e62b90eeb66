import { spawnSync } from 'node:child_process';
import * as XLSX from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';

export const hasPdfToText = spawnSync('pdftotext', ['-v']).status === 0;

const unescaped = (xml: string) =>
  xml
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&apos;', "'")
    .replaceAll('&amp;', '&');

/** The words that a reader sees in each format, read back without the code that wrote them. */
export const wordsIn = {
  html: (files) =>
    unescaped(
      files
        .get('report.html')
        .replace(/<(svg|style|script|nav)\b.*?<\/\1>/gs, '')
        .replace(/<\/t[dh]>/g, ' ')
        .replace(/<[^>]*>/g, ''),
    ),
  md: (files) =>
    unescaped(
      files
        .get('report.md')
        .replace(/<[^>]*>/g, '')
        .replace(/\\(\W|_)/g, '$1'),
    ),
  docx: (files) =>
    unescaped(
      strFromU8(unzipSync(files.get('report.docx'))['word/document.xml'])
        .replaceAll('</w:p>', ' ')
        .replace(/<[^>]*>/g, ''),
    ),
  pdf: (files) => spawnSync('pdftotext', ['-raw', '-', '-'], { input: files.get('report.pdf'), encoding: 'utf8' }).stdout,
  tex: (files) => files.get('report.tex').replace(/\\input\{(.*?)\}/g, (_, name) => files.get(name)),
};

export function sheetsIn(files) {
  const book = XLSX.read(Buffer.from(files.get('report.xlsx')), { dense: true });
  return new Map(book.SheetNames.map((name) => [name, book.Sheets[name]['!data']]));
}
