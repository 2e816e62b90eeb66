import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { EngineError, type Engines, type Typeset } from '../report/engines.ts';
import { rangesIn } from './font-coverage.ts';

/** Every file that Typst sees is in memory; the folder only gives them names. */
const ROOT = path.join(import.meta.dirname, 'in-memory');
const FONTS = ['DejaVuSans', 'DejaVuSans-Bold', 'DejaVuSans-Oblique', 'DejaVuSansMono', 'DejaVuSerif'];
let sharedCompiler: Promise<NodeCompiler> | undefined;

/** The fonts that ship with timberlab, so that figures look the same on every machine. */
function fontFiles(): string[] {
  const { resolve } = createRequire(import.meta.url);
  return FONTS.map((name) => resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));
}

/** A native package may be missing for this system, or barred by its administrator. */
async function loaded<T>(engine: EngineError['engine'], load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    throw new EngineError(engine, error);
  }
}

async function loadCompiler(): Promise<NodeCompiler> {
  const typst = await import('@myriaddreamin/typst-ts-node-compiler');
  return typst.NodeCompiler.create({ workspace: ROOT, fontArgs: [{ fontPaths: [path.dirname(fontFiles()[0])] }] });
}

async function typeset(source: string, files: ReadonlyMap<string, Uint8Array>): Promise<Typeset> {
  const compiler = await (sharedCompiler ??= loaded('PDF', loadCompiler));
  const mainFilePath = path.join(ROOT, 'main.typ');
  compiler.resetShadow();
  for (const [name, content] of files) compiler.mapShadow(path.join(ROOT, name), Buffer.from(content));
  compiler.mapShadow(mainFilePath, Buffer.from(source));
  const compiled = compiler.compile({ mainFilePath });
  const failure = compiled.takeError();
  if (failure || !compiled.result) {
    const diagnostics = failure ? (compiler.fetchDiagnostics(failure) as { message: string }[]) : [];
    return { errors: diagnostics.map(({ message }) => message) };
  }
  const pdf = compiler.pdf(compiled.result, { pdfTags: false });
  compiler.evictCache(0);
  return { pdf };
}

async function rasterise(svg: string, zoom: number): Promise<Uint8Array> {
  const { Resvg } = await loaded('PNG', () => import('@resvg/resvg-js'));
  const font = { fontFiles: fontFiles(), loadSystemFonts: false, defaultFontFamily: 'DejaVu Sans' };
  return new Resvg(svg, { font, fitTo: { mode: 'zoom', value: zoom } }).render().asPng();
}

/** DejaVu Sans has the most letters, and is what text and figures fall back on. */
function lacking(letters: string[]): string[] {
  const ranges = rangesIn(readFileSync(fontFiles()[0]));
  const has = (code = 0): boolean => ranges.some(([first, last]) => first <= code && code <= last);
  return letters.filter((letter) => !has(letter.codePointAt(0)));
}

/** Each native package loads only when a format needs it. */
export const nodeEngines: Engines = { typeset, rasterise, lacking };
