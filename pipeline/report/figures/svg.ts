import { escapeXml } from '../formats/xml.ts';
import { labelWidth, styledContent, wrapped } from './labels.ts';
import type { Look } from './looks.ts';

export interface Picture {
  svg: string;
  /** In CSS pixels. */
  width: number;
  height: number;
}

export const FONT = 'DejaVu Sans, Verdana, sans-serif';
export const FONT_SIZE = 11;
/** The width of a page's text, in CSS pixels. */
export const PAGE_WIDTH = 640;
const LINE_HEIGHT = 14;
const KEY_WIDTH = 28;
const MARGIN = 8;
const GAP = 16;

/** About the origin, and 5.5 pixels across. */
const SYMBOLS: Record<string, string> = {
  circle: 'm-2.7,0a2.7,2.7 0 1 0 5.4,0a2.7,2.7 0 1 0 -5.4,0z',
  square: 'm-2.7,-2.7h5.4v5.4h-5.4z',
  'triangle-up': 'm0,-2.4l2.7,4.8h-5.4z',
  'triangle-down': 'm0,2.4l2.7,-4.8h-5.4z',
  diamond: 'm-2.7,0l2.7,-2.7l2.7,2.7l-2.7,2.7z',
  cross: 'm-2.7,-1h1.7v-1.7h2v1.7h1.7v2h-1.7v1.7h-2v-1.7h-1.7z',
};

export function pixel(value: number): number {
  return Math.round(value * 10) / 10;
}

export function textAt(x: number, y: number, label: string, size: number, attributes = ''): string {
  return `<text${attributes} x="${pixel(x)}" y="${pixel(y)}" font-size="${size}">${styledContent(escapeXml(label), size)}</text>`;
}

/** A look's symbols at these places, or its line or area through them. */
export function pathThrough({ mark }: Look, places: [number, number][]): string {
  const pairs = places.map(([x, y]) => `${pixel(x)},${pixel(y)}`);
  if (pairs.length === 0) return '';
  if (mark.type === 'point') {
    const outline = pairs.map((pair) => `M${pair}${SYMBOLS[mark.shape ?? 'circle']}`).join('');
    return `<path d="${outline}" fill="${mark.fill === 'transparent' ? 'none' : mark.fill}" stroke="${mark.stroke}"/>`;
  }
  const line = `M${pairs.filter((pair, i) => pair !== pairs[i - 1]).join(' ')}`;
  if (mark.type !== 'line')
    return `<path d="${line}z" fill="${mark.fill}" fill-opacity="${mark.fillOpacity ?? 1}" stroke="${mark.stroke ?? 'none'}"/>`;
  const dash = mark.strokeDash?.length ? ` stroke-dasharray="${mark.strokeDash.join()}"` : '';
  return `<path d="${line}" fill="none" stroke="${mark.stroke}" stroke-width="${mark.strokeWidth}" stroke-linejoin="round"${dash}/>`;
}

function keyOf(look: Look, x: number, y: number): string {
  const end = x + KEY_WIDTH - 6;
  if (look.mark.type === 'point') return pathThrough(look, [[(x + end) / 2, y]]);
  if (look.mark.type === 'line')
    return pathThrough(look, [
      [x, y],
      [end, y],
    ]);
  return pathThrough(look, [
    [x, y - 4],
    [end, y - 4],
    [end, y + 4],
    [x, y + 4],
  ]);
}

/** Entries flow like words, and one that is longer than a line wraps. */
function legendOf(looks: Look[], top: number, width: number): { content: string; bottom: number; right: number } {
  const parts: string[] = [];
  let x = MARGIN;
  let y = top;
  let bottom = top;
  let right = 0;
  for (const look of looks) {
    const lines = wrapped(look.label, width - 2 * MARGIN - KEY_WIDTH, FONT_SIZE);
    const needed = KEY_WIDTH + Math.max(...lines.map((line) => labelWidth(line, FONT_SIZE)));
    if (x > MARGIN && x + needed > width - MARGIN) {
      x = MARGIN;
      y = bottom;
    }
    parts.push(
      keyOf(look, x, y + 7),
      ...lines.map((line, i) => textAt(x + KEY_WIDTH, y + 11 + i * LINE_HEIGHT, line, FONT_SIZE)),
    );
    bottom = Math.max(bottom, y + lines.length * LINE_HEIGHT + 2);
    right = Math.max(right, x + needed + MARGIN);
    x += needed + GAP;
  }
  return { content: parts.join(''), bottom, right };
}

/** A finished picture: the content, and its legend beneath. `room` is the width that the legend may take. */
export function withLegend(content: Picture, looks: Look[], room: number): Picture {
  const legend = legendOf(looks, content.height, Math.max(content.width, room));
  const width = Math.ceil(Math.max(content.width, legend.right));
  const height = Math.ceil(legend.bottom + 2);
  const frame = `width="${width}" height="${height}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${frame} viewBox="0 0 ${width} ${height}" font-family="${FONT}"><rect ${frame} fill="white"/>${content.svg}${legend.content}</svg>`;
  return { svg, width, height };
}
