import type { Notice } from '../core/notice.ts';
import type { Outcome, OutcomeTable } from '../core/result.ts';
import { joined, plain, text, type Value } from '../core/text.ts';
import { sum } from '../numerics/summary.ts';
import { distinct, figuresOf, type Builder, type Contents, type Section } from './builder.ts';
import { isOpen } from './causes.ts';
import { remarksOf, standsAlone, withScope } from './remarks.ts';
import { mergeSummaries } from './summary-tables.ts';

export const SIMULATED = text('Simulated data: these are not measurements.', 'Simulierte Daten: Dies sind keine Messwerte.');

/** The lines that an A4 page holds beside its title and a figure, and the most that each part takes. All else is in the sections. */
const ROOM = { page: 32, findings: 11, tables: 18, remarks: 8 };
const LETTERS_IN_LINE = { text: 105, small: 120 };
const HEADING_LINES = 3;
const EQUATION_LINES = 2;

/** The leading items that fit, and always the first. */
function fitting<T>(items: T[], room: number, sizeOf: (item: T) => number): T[] {
  let used = 0;
  return items.filter((item, index) => (used += sizeOf(item)) <= room || index === 0);
}

/** By the longer language, so that both print the same. */
function linesOf(value: Value, size: keyof typeof LETTERS_IN_LINE): number {
  return Math.ceil(Math.max(plain(value, 'en').length, plain(value, 'de').length) / LETTERS_IN_LINE[size]);
}

const remarkLines = (remark: Value): number => linesOf(remark, 'small');

function tableLines({ rows, caption, note = '' }: OutcomeTable): number {
  return linesOf(caption, 'text') + HEADING_LINES + rows.length + linesOf(note, 'small');
}

export function writeOpenCount(report: Builder, { causes }: Contents): void {
  const n = causes.filter(isOpen).length;
  const one = text(
    'One warning on this evaluation is still open; see the check sheet.',
    'Eine Warnung zu dieser Auswertung ist noch offen; siehe Kontrollblatt.',
  );
  const several = text(
    '{n} warnings on this evaluation are still open; see the check sheet.',
    '{n} Warnungen zu dieser Auswertung sind noch offen; siehe Kontrollblatt.',
    { n },
  );
  if (n > 0) report.list([n === 1 ? one : several], 'warning');
}

/** A fit's one equation follows its finding. Several stay in their section. */
function leadingEquations({ equations = [] }: Outcome): string[] {
  return equations.length === 1 ? equations : [];
}

/** Every section's first finding comes before any second one. One that has a summary table yields to those that have none. */
function writeFindings(report: Builder, sections: Section[], room: number): void {
  const ranked = sections
    .flatMap(({ outcome }, position) => {
      const delay = position > 0 && outcome.scope === undefined && outcome.summary?.label !== undefined ? 0.5 : 0;
      return outcome.findings.map((finding, index) => ({ outcome, finding, rank: index + delay }));
    })
    .toSorted((a, b) => a.rank - b.rank);
  const chosen = fitting(ranked, room, ({ outcome, finding }) => {
    const equations = finding === outcome.findings[0] ? leadingEquations(outcome).length : 0;
    return linesOf(withScope(outcome, finding), 'text') + equations * EQUATION_LINES;
  });
  const items: Value[] = [];
  for (const { outcome } of sections) {
    const own = chosen.filter((entry) => entry.outcome === outcome).map(({ finding }) => finding);
    report.findingsTold.set(outcome, own.length);
    if (own.length === 0) continue;
    items.push(withScope(outcome, joined(own, ' ')));
    if (leadingEquations(outcome).length === 0) continue;
    report.list(items.splice(0));
    report.equations(leadingEquations(outcome));
  }
  report.list(items);
}

function summaryTables(sections: Section[]): OutcomeTable[] {
  const summaries = sections.flatMap(({ outcome: { summary, scope } }) =>
    summary && summary.rows.length > 0 ? [{ table: summary, scope }] : [],
  );
  return fitting(mergeSummaries(summaries), ROOM.tables, tableLines);
}

async function writeKeyFigure(report: Builder, sections: Section[]): Promise<void> {
  const all = sections.flatMap(figuresOf);
  const chosen = all.find(({ figure }) => figure.key) ?? all.find(({ figure }) => figure.kind === 'plot');
  if (!chosen) return;
  await report.figure(chosen.figure);
  report.movedFigure = chosen.source;
}

function scopedWarnings({ outcome }: Section, specimens: string[]): Value[] {
  const warnings = outcome.notices.filter(standsAlone);
  return remarksOf(warnings, specimens).map((remark) => withScope(outcome, remark));
}

/** Exclusions, warnings and what changes the meaning of a result lead. The other remarks describe the tests. */
export function isWeighty({ level, code }: Notice): boolean {
  return level !== 'info' || code === 'excluded' || code === 'load-spreading';
}

/** Returns the remarks on the study as a whole for which the page has no room. */
export async function writeFirstPage(report: Builder, contents: Contents, sections: Section[]): Promise<Value[]> {
  const ofStudy = remarksOf(contents.notices.filter(isWeighty), contents.specimens);
  const remarks = distinct([...ofStudy, ...sections.flatMap((section) => scopedWarnings(section, contents.specimens))], plain);
  const tables = summaryTables(sections);
  if (remarks.length + tables.length === 0 && sections.every(({ outcome }) => outcome.findings.length === 0)) return [];
  report.heading(1, text('Summary', 'Zusammenfassung'));
  const free = ROOM.page - sum(tables.map(tableLines));
  const printed = fitting(remarks, Math.min(ROOM.remarks, free / 2), remarkLines);
  for (const remark of printed) report.remarksTold.add(plain(remark));
  writeFindings(report, sections, Math.min(ROOM.findings, free - sum(printed.map(remarkLines))));
  for (const table of tables) report.table(table);
  await writeKeyFigure(report, sections);
  const more = text('Further remarks are in the following sections.', 'Weitere Anmerkungen stehen in den folgenden Abschnitten.');
  if (printed.length > 0) report.paragraphs([{ strong: text('Remarks on the results', 'Anmerkungen zu den Ergebnissen') }], true);
  report.list(printed.length < remarks.length ? [...printed, more] : printed, 'small');
  return ofStudy.slice(printed.length);
}
