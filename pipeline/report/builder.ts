import type { Figure, Plot } from '../core/figure.ts';
import type { Notice } from '../core/notice.ts';
import type { Method, Outcome, OutcomeTable } from '../core/result.ts';
import { concat, plain, spans, text, type Language, type Span, type Value } from '../core/text.ts';
import { tableCells } from './cells.ts';

import { PANELS_PER_ROW, panelsSpec, plotSpec, scaleOf, type Spec } from './figures/spec.ts';
import { anchorOf, type Block, type Captioned, type Logo } from './tree.ts';

export interface Section {
  outcome: Outcome;
  /** The study's own words. */
  paragraphs?: Value[];
  /** By table name, or `figure_1`, `figure_2`, … */
  captions?: Record<string, Value>;
  /** Tables, `figures` or `all`: what is otherwise printed only on request. */
  show?: string[];
}

export interface Contents {
  /** No format needs the figures, which take longest. */
  tablesOnly?: boolean;
  language: Language;
  title: Value;
  byline: string[];
  logo?: Logo;
  /** A letter to put before every number. */
  appendix?: string;
  simulated: boolean;
  paragraphs: Value[];
  sections: Section[];
  /** About the study as a whole. */
  notices: Notice[];
  sources: string[];
  inputs: { file: string; sha256: string }[];
  version: string;
}

export const FINDINGS_PER_SECTION = 3;
const PANELS_PER_FIGURE = 4 * PANELS_PER_ROW;
/** More points than these only cover each other. */
const MOST_POINTS = 3000;
/** At each end, as outliers are what a reader looks for. */
const KEPT_EXTREMES = 10;
export const MOST_WARNINGS = 40;

export function distinct<T>(items: T[], key: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [key(item), item])).values()];
}

/** Tens of thousands of points make a report heavy without showing more. The extremes are always kept. */
function withFewerPoints(plot: Plot): Plot {
  const stride = Math.ceil(
    plot.layers.reduce((count, { mark, points }) => count + (mark === 'point' ? points.length : 0), 0) / MOST_POINTS,
  );
  if (stride <= 1) return plot;
  const layers = plot.layers.map((layer) =>
    layer.mark === 'point'
      ? {
          ...layer,
          points: layer.points
            .toSorted((a, b) => a.y - b.y)
            .filter((_, i, all) => i % stride === 0 || i < KEPT_EXTREMES || i >= all.length - KEPT_EXTREMES),
        }
      : layer,
  );
  return {
    ...plot,
    layers,
    caption: concat(
      plot.caption,
      text(' (one point in {stride}, and the extremes)', ' (einer von {stride} Punkten und die Extremwerte)', { stride }),
    ),
  };
}

export class Builder {
  readonly blocks: Block[] = [];
  private readonly counts = { chapter: 0, section: 0, table: 0, figure: 0 };
  private readonly plotted: Set<string>;

  constructor(private readonly contents: Contents) {
    const figures = contents.sections
      .flatMap(({ outcome }) => [outcome, ...(outcome.parts ?? [])])
      .flatMap((outcome) => outcome.figures);
    this.plotted = new Set(figures.flatMap((figure) => (figure.kind === 'panels' ? figure.panels.map(({ id }) => id) : [])));
  }

  words(value: Value): Span[] {
    return spans(value, this.contents.language);
  }

  private numbered(...numbers: number[]): string {
    return [this.contents.appendix, ...numbers].filter(Boolean).join('.');
  }

  heading(level: 1 | 2, title: Value): void {
    const { counts } = this;
    if (level === 1) Object.assign(counts, { chapter: counts.chapter + 1, section: 0 });
    const number = level === 1 ? this.numbered(counts.chapter) : this.numbered(counts.chapter, ++counts.section);
    this.blocks.push({ kind: 'heading', level, number, spans: this.words(title) });
  }

  paragraphs(values: Value[], small = false): void {
    for (const value of values) this.blocks.push({ kind: 'paragraph', spans: this.words(value), small });
  }

  list(values: Value[], tone?: 'warning' | 'small'): void {
    const items = distinct(values, plain).map((value) => this.words(value));
    if (items.length > 0) this.blocks.push({ kind: 'list', items, tone });
  }

  private captioned(kind: 'table' | 'figure', caption: Value): Captioned {
    const number = this.numbered(++this.counts[kind]);
    const word = kind === 'table' ? text('Table', 'Tabelle') : text('Figure', 'Bild');
    return { number, label: `${plain(word, this.contents.language)} ${number}`, caption: this.words(caption) };
  }

  table(table: OutcomeTable, caption = table.caption): void {
    const cells = tableCells(table, this.contents.language, 'page');
    table.rows.forEach(({ id }, row) => {
      if (table.links && this.plotted.has(String(id))) cells.rows[row][0].link = anchorOf(String(id));
    });
    this.blocks.push({
      kind: 'table',
      ...this.captioned('table', caption),
      ...cells,
      note: table.note === undefined ? undefined : this.words(table.note),
    });
  }

  private async picture(spec: Spec, caption: Value, anchors?: string[]): Promise<void> {
    if (this.contents.tablesOnly) return;
    const { renderSpec } = await import('./figures/render.ts');
    this.blocks.push({ kind: 'figure', ...this.captioned('figure', caption), spec, ...(await renderSpec(spec, anchors)) });
  }

  async figure(figure: Figure): Promise<void> {
    const { language } = this.contents;
    if (figure.kind === 'plot') {
      const plot = withFewerPoints(figure);
      return this.picture(plotSpec(plot, language), plot.caption);
    }
    const layers = figure.panels.flatMap((panel) => panel.layers);
    const x = scaleOf(figure.x, layers, 'x');
    const y = scaleOf(figure.y, layers, 'y');
    for (let first = 0; first < figure.panels.length; first += PANELS_PER_FIGURE) {
      const panels = figure.panels.slice(first, first + PANELS_PER_FIGURE);
      const flagged = panels.some((panel) => panel.flagged) ? text('; ⚠ see the warnings', '; ⚠ siehe Warnungen') : '';
      const caption = text('{caption}. {y} against {x}{flagged}', '{caption}. {y} über {x}{flagged}', {
        caption: figure.caption,
        y: y.title,
        x: x.title,
        flagged,
      });
      await this.picture(
        panelsSpec({ ...figure, panels }, [x, y], language),
        caption,
        panels.map(({ id }) => anchorOf(id)),
      );
    }
  }

  async section({ outcome, paragraphs = [], captions = {}, show = [] }: Section, level: 1 | 2 = 1): Promise<void> {
    const asked = (name: string): boolean => show.includes(name) || show.includes('all');
    this.heading(level, outcome.title);
    this.paragraphs([...paragraphs, ...outcome.findings.slice(FINDINGS_PER_SECTION)]);
    this.list(
      outcome.notices.filter((notice) => notice.level === 'error').map((notice) => notice.text),
      'warning',
    );
    for (const [name, table] of Object.entries(outcome.tables)) {
      if (!table.hidden && table.rows.length > 0 && (!table.detail || asked(name))) this.table(table, captions[name]);
    }
    this.paragraphs(outcome.remarks);
    this.list(
      outcome.notices
        .filter((notice) => notice.level === 'info')
        .map((notice) => notice.text)
        .slice(0, MOST_WARNINGS),
      'small',
    );
    for (const [index, figure] of outcome.figures.filter(({ detail }) => !detail || asked('figures')).entries()) {
      await this.figure({ ...figure, caption: captions[`figure_${index + 1}`] ?? figure.caption });
    }
    for (const part of outcome.parts ?? []) await this.section({ outcome: part }, 2);
  }

  methods(methods: Method[]): void {
    for (const method of distinct(methods, ({ text: words, equations = [] }) => plain(words) + equations.join())) {
      this.paragraphs([method.text]);
      for (const tex of (method.equations ?? []).flatMap((line) => line.split(' \\qquad '))) {
        this.blocks.push({
          kind: 'equation',
          tex: this.contents.language === 'de' ? tex.replace(/(\d)\.(?=\d)/g, '$1{,}') : tex,
        });
      }
    }
  }
}
