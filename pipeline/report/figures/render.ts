import * as vega from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import { labelWidth, PANEL, styledContent } from './labels.ts';
import type { Spec } from './spec.ts';

export interface Picture {
  svg: string;
  /** In CSS pixels. */
  width: number;
  height: number;
}

const internals = vega as unknown as {
  textMetrics: { width: (item: { fontSize?: number }, label: unknown) => number };
  resetSVGDefIds(): void;
};

// Without a canvas Vega guesses 0.8 em for every letter, which clips some labels and strands others.
internals.textMetrics.width = (item, label) => labelWidth(String(label ?? ''), item.fontSize ?? 11);

/** `anchors` are the ids for the titles of the panels, in order. */
export async function renderSpec(spec: Spec, anchors: string[] = []): Promise<Picture> {
  const compiled = compile(spec as unknown as TopLevelSpec).spec;
  const view = new vega.View(vega.parse(compiled), { renderer: 'none', logLevel: vega.Error });
  const failures: unknown[] = [];
  // Vega logs a failure and then draws an empty chart.
  Object.assign(view, { error: (failure: unknown) => failures.push(failure) });
  internals.resetSVGDefIds();
  const raw = await view.toSVG();
  view.finalize();
  if (failures.length > 0) throw new Error('A figure could not be drawn', { cause: failures[0] });

  let panel = 0;
  const svg = raw
    .replace(/<path aria-label="([^"]*)"([^>]*?)\/>/g, '<path$2><title>$1</title></path>')
    .replace(/<text([^>]*)>([^<]*)<\/text>/g, (_, attributes: string, content: string) => {
      const id = content.startsWith(PANEL) ? ` id="${anchors[panel++]}"` : '';
      return `<text${id}${attributes}>${styledContent(content, Number(/font-size="([\d.]+)/.exec(attributes)?.[1] ?? 11))}</text>`;
    })
    .replace(/<path class="(?:background|foreground)"[^>]* d="(?:M0,0h0v0h0Z|M0\.5,0\.5h0v0h0Z)?"[^>]*\/>/g, '')
    .replace(/<(?:g|path|line|svg)\b[^>]*>/g, (tag) =>
      tag.replace(/ (?:class|role|aria-[a-z]+|pointer-events)="[^"]*"/g, '').replace(/(\.\d\d)\d+(?![\de])/g, '$1'),
    );
  const sizeOf = (name: string): number => Number(new RegExp(` ${name}="([\\d.]+)"`).exec(svg)?.[1]);
  return { svg, width: sizeOf('width'), height: sizeOf('height') };
}
