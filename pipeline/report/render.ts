import type { Report } from './tree.ts';

export type Files = Map<string, Uint8Array | string>;

/** Each format loads its own libraries, and returns its files by their paths in the report folder. */
const RENDERERS = {
  html: async (report) => new Map([['report.html', (await import('./formats/html.ts')).toHtml(report)]]),
} satisfies Record<string, (report: Report) => Promise<Files>>;

export type Format = keyof typeof RENDERERS;
export const FORMATS = Object.keys(RENDERERS) as Format[];
export const DEFAULT_FORMATS: Format[] = ['html'];

export async function renderFormats(report: Report, formats: readonly Format[]): Promise<Files> {
  const files: Files = new Map();
  for (const format of new Set(formats)) for (const [name, content] of await RENDERERS[format](report)) files.set(name, content);
  return files;
}
