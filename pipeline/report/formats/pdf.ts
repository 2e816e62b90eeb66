import { tex2typst } from 'tex2typst';
import { InputError } from '../../core/notice.ts';
import type { Engines } from '../engines.ts';
import { columnWidths, logoWidth, pagedBlocks, printedWidth } from '../paging.ts';
import { textOf, type Block, type FigureBlock, type Report } from '../tree.ts';
import { TEMPLATE } from './pdf-template.ts';

/** In characters. Keeping a longer paragraph with what follows it would leave a gap on the page. */
const LONGEST_LEAD = 500;

async function typeset(source: string, files: Map<string, Uint8Array | string>, engines: Engines): Promise<Uint8Array> {
  const toBytes = (content: Uint8Array | string): Uint8Array =>
    typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const outcome = await engines.typeset(source, new Map([...files].map(([name, content]) => [name, toBytes(content)])));
  if ('pdf' in outcome) return outcome.pdf;
  const messages = outcome.errors.join('; ');
  if (/decode|image/.test(messages) && [...files.keys()].some((name) => name.startsWith('logo'))) {
    throw new InputError('logo', `The logo cannot be read (${messages}). Save it again as PNG or JPEG.`);
  }
  throw new Error(`Typst failed: ${messages}`);
}

/** In Typst's math a decimal comma would be spaced like a list, and a semicolon would separate arguments. */
export function typstMath(tex: string): string {
  return tex2typst(tex.replace(/(\d+)\{,\}(\d+)/g, '\\text{$1,$2}').replaceAll(';', '\\text{;}'), { fracToSlash: false });
}

export function toPdf(report: Report, engines: Engines): Promise<Uint8Array> {
  const files = new Map<string, Uint8Array | string>();
  const prepared = (block: Block, index: number, all: Block[]): object => {
    if (block.kind === 'equation') return { kind: block.kind, math: typstMath(block.tex) };
    if (block.kind === 'table') return { ...block, widths: columnWidths(block.columns) };
    if (block.kind === 'paragraph')
      return {
        ...block,
        leads:
          all[index + 1]?.kind === 'equation' ||
          (all[index - 1]?.kind === 'heading' && textOf(block.spans).length < LONGEST_LEAD),
      };
    if (block.kind !== 'figure') return block;
    files.set(`${index}.svg`, block.svg);
    return { kind: block.kind, label: block.label, caption: block.caption, path: `${index}.svg`, width: printedWidth(block) };
  };
  const { logo, appendix } = report;
  if (logo) files.set(`logo.${logo.type}`, logo.bytes);
  const content = {
    ...report,
    plainTitle: textOf(report.title),
    pagePrefix: appendix ? `${appendix}-` : '',
    banner: report.banner ?? null,
    logo: logo ? { path: `logo.${logo.type}`, width: logoWidth(logo) } : null,
    blocks: pagedBlocks(report).map(prepared),
  };
  return typeset(TEMPLATE, files.set('report.json', JSON.stringify(content)), engines);
}

/** One figure on a page of its own size. */
export function figurePdf(figure: FigureBlock, engines: Engines): Promise<Uint8Array> {
  const source = `#set document(date: none)\n#set page(width: auto, height: auto, margin: 0pt)\n#image("figure.svg", width: ${printedWidth(figure)}mm)`;
  return typeset(source, new Map([['figure.svg', figure.svg]]), engines);
}
