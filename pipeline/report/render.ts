import type { Engines } from './engines.ts';
import { withoutMarkers } from './figures/labels.ts';
import type { Format } from './format-names.ts';
import { figureFile, type FigureBlock, type Report } from './tree.ts';

export type Files = Map<string, Uint8Array | string>;
type Entries = Iterable<readonly [string, Uint8Array | string]>;

/** What journals ask of a raster figure. */
const PRINT_DPI = 300;

async function eachFigure(
  { blocks }: Report,
  extension: string,
  content: (figure: FigureBlock) => Promise<Uint8Array> | string,
): Promise<Entries> {
  const files: Files = new Map();
  for (const block of blocks) if (block.kind === 'figure') files.set(figureFile(block, extension), await content(block));
  return files;
}

const svgFiles = (report: Report): Promise<Entries> => eachFigure(report, 'svg', ({ svg }) => svg);

/** Each format loads its own libraries, and gives its files by their paths in the report folder. */
const RENDERERS: Record<Format, (report: Report, engines: Engines) => Promise<Entries>> = {
  html: async (report) => [['report.html', (await import('./formats/html.ts')).toHtml(report)]],
  pdf: async (report, engines) => [['report.pdf', await (await import('./formats/pdf.ts')).toPdf(report, engines)]],
  docx: async (report, engines) => [['report.docx', await (await import('./formats/docx.ts')).toDocx(report, engines)]],
  xlsx: async (report) => [['report.xlsx', (await import('./formats/xlsx.ts')).toXlsx(report)]],
  csv: async (report) => (await import('./formats/csv.ts')).toCsv(report),
  tex: async (report, engines) => (await import('./formats/tex.ts')).toTex(report, engines),
  md: async (report) => [...(await import('./formats/markdown.ts')).toMarkdown(report), ...(await svgFiles(report))],
  svg: async (report) => svgFiles(report),
  png: async (report, engines) => {
    const { toPng } = await import('./formats/pictures.ts');
    return eachFigure(report, 'png', (figure) => toPng(figure, PRINT_DPI, engines));
  },
  vega: async (report) => eachFigure(report, 'vl.json', ({ spec }) => `${withoutMarkers(JSON.stringify(spec))}\n`),
};

export async function renderFormats(report: Report, formats: readonly Format[], engines: Engines): Promise<Files> {
  const files: Files = new Map();
  for (const format of new Set(formats))
    for (const [name, content] of await RENDERERS[format](report, engines)) files.set(name, content);
  return files;
}
