import { withoutMarkers } from './figures/labels.ts';
import type { Format } from './format-names.ts';
import { figureFile, type FigureBlock, type Report } from './tree.ts';

export type Files = Map<string, Uint8Array | string>;
type Entries = Iterable<readonly [string, Uint8Array | string]>;

function eachFigure({ blocks }: Report, extension: string, content: (figure: FigureBlock) => Uint8Array | string): Entries {
  return blocks.flatMap((block) => (block.kind === 'figure' ? [[figureFile(block, extension), content(block)] as const] : []));
}

const svgFiles = (report: Report): Entries => eachFigure(report, 'svg', ({ svg }) => svg);

/** Each format loads its own libraries, and gives its files by their paths in the report folder. */
const RENDERERS: Record<Format, (report: Report) => Promise<Entries>> = {
  html: async (report) => [['report.html', (await import('./formats/html.ts')).toHtml(report)]],
  pdf: async (report) => [['report.pdf', (await import('./formats/pdf.ts')).toPdf(report)]],
  docx: async (report) => [['report.docx', await (await import('./formats/docx.ts')).toDocx(report)]],
  xlsx: async (report) => [['report.xlsx', (await import('./formats/xlsx.ts')).toXlsx(report)]],
  csv: async (report) => (await import('./formats/csv.ts')).toCsv(report),
  tex: async (report) => (await import('./formats/tex.ts')).toTex(report),
  md: async (report) => [...(await import('./formats/markdown.ts')).toMarkdown(report), ...svgFiles(report)],
  svg: async (report) => svgFiles(report),
  png: async (report) => {
    const { toPng } = await import('./formats/pictures.ts');
    return eachFigure(report, 'png', (figure) => toPng(figure, 300));
  },
  vega: async (report) => eachFigure(report, 'vl.json', ({ spec }) => `${withoutMarkers(JSON.stringify(spec))}\n`),
};

export async function renderFormats(report: Report, formats: readonly Format[]): Promise<Files> {
  const files: Files = new Map();
  for (const format of new Set(formats)) for (const [name, content] of await RENDERERS[format](report)) files.set(name, content);
  return files;
}
