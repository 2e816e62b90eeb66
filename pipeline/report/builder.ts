import type { Figure } from '../core/figure.ts';
import type { Notice } from '../core/notice.ts';
import type { Method, Outcome, OutcomeTable } from '../core/result.ts';
import { plain, spans, text, type Language, type Span, type Value } from '../core/text.ts';
import { tableCells } from './cells.ts';

import { drawFigures } from './figures/draw.ts';
import type { Illustrations } from './illustrations.ts';
import { anchorOf, type Heading, type Block, type Captioned, type Logo } from './tree.ts';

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
  illustrations?: Illustrations;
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
export const MOST_WARNINGS = 40;

export function distinct<T>(items: T[], key: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [key(item), item])).values()];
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

  heading(level: 1 | 2, title: Value, paging?: Pick<Heading, 'newPage' | 'opensSheet'>): void {
    const { counts } = this;
    if (level === 1) Object.assign(counts, { chapter: counts.chapter + 1, section: 0 });
    const number = level === 1 ? this.numbered(counts.chapter) : this.numbered(counts.chapter, ++counts.section);
    this.blocks.push({ kind: 'heading', level, number, spans: this.words(title), ...paging });
  }

  paragraphs(values: Value[], small = false): void {
    for (const value of values) this.blocks.push({ kind: 'paragraph', spans: this.words(value), small });
  }

  list(values: Value[], tone?: 'warning' | 'small'): void {
    const items = distinct(values, plain).map((value) => this.words(value));
    if (items.length > 0) this.blocks.push({ kind: 'list', items, tone });
  }

  captioned(kind: 'table' | 'figure', caption: Value): Captioned {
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

  /** Related plots that are passed together stand side by side. */
  async figure(...figures: Figure[]): Promise<void> {
    if (this.contents.tablesOnly) return;
    for (const { caption, ...drawn } of await drawFigures(figures, this.contents.language, this.counts.figure))
      this.blocks.push({ kind: 'figure', ...this.captioned('figure', caption), ...drawn });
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
    const figures = outcome.figures.filter(({ detail }) => !detail || asked('figures'));
    await this.figure(...figures.map((figure, i) => ({ ...figure, caption: captions[`figure_${i + 1}`] ?? figure.caption })));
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
