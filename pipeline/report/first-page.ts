import type { Notice } from '../core/notice.ts';
import type { Outcome, OutcomeTable } from '../core/result.ts';
import { concat, joined, plain, text, type Value } from '../core/text.ts';
import { figuresOf, type Builder, type Contents, type Section } from './builder.ts';
import { isOpen } from './causes.ts';
import { remarksOf } from './remarks.ts';
import { mergeSummaries } from './summary-tables.ts';

export const SIMULATED = text('Simulated data: these are not measurements.', 'Simulierte Daten: Dies sind keine Messwerte.');

/** What an A4 page holds beside its title and a figure. All else is in the sections. */
const ROOM = { findingLetters: 700, tableLines: 14, remarkLetters: 700 };
/** A table's caption, headings and note. */
const LINES_AROUND_ROWS = 5;

function withScope({ scope }: Outcome, message: Value): Value {
  return scope === undefined ? message : concat({ strong: concat(scope, '.') }, ' ', message);
}

/** The leading items that fit, and always the first. */
function fitting<T>(items: T[], room: number, sizeOf: (item: T) => number): T[] {
  let used = 0;
  return items.filter((item, index) => (used += sizeOf(item)) <= room || index === 0);
}

const lettersOf = (value: Value): number => plain(value).length;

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

/** Every section's first finding comes before any second one. */
function writeFindings(report: Builder, sections: Section[]): void {
  const ranked = sections
    .flatMap(({ outcome }) => outcome.findings.map((finding, rank) => ({ outcome, finding, rank })))
    .toSorted((a, b) => a.rank - b.rank);
  const chosen = fitting(ranked, ROOM.findingLetters, ({ finding }) => lettersOf(finding));
  report.list(
    sections.flatMap(({ outcome }) => {
      const own = chosen.filter((entry) => entry.outcome === outcome).map(({ finding }) => finding);
      report.findingsTold.set(outcome, own.length);
      return own.length > 0 ? [withScope(outcome, joined(own, ' '))] : [];
    }),
  );
}

function summaryTables(sections: Section[]): OutcomeTable[] {
  const summaries = sections.flatMap(({ outcome: { summary, scope } }) =>
    summary && summary.rows.length > 0 ? [{ table: summary, scope }] : [],
  );
  return fitting(mergeSummaries(summaries), ROOM.tableLines, ({ rows }) => rows.length + LINES_AROUND_ROWS);
}

async function writeKeyFigure(report: Builder, sections: Section[]): Promise<void> {
  const all = sections.flatMap(figuresOf);
  const chosen = all.find(({ figure }) => figure.key) ?? all.find(({ figure }) => figure.kind === 'plot');
  if (!chosen) return;
  await report.figure(chosen.figure);
  report.movedFigure = chosen.source;
}

function scopedWarnings({ outcome }: Section, specimens: string[]): Value[] {
  const warnings = outcome.notices.filter(({ level }) => level !== 'info');
  return remarksOf(warnings, specimens).map((remark) => withScope(outcome, remark));
}

/** Exclusions, warnings and what changes the meaning of a result lead. The other remarks describe the tests. */
export function isWeighty({ level, code }: Notice): boolean {
  return level !== 'info' || code === 'excluded' || code === 'load-spreading';
}

/** Returns the remarks on the study as a whole for which the page has no room. */
export async function writeFirstPage(report: Builder, contents: Contents, sections: Section[]): Promise<Value[]> {
  const ofStudy = remarksOf(contents.notices.filter(isWeighty), contents.specimens);
  const remarks = [...ofStudy, ...sections.flatMap((section) => scopedWarnings(section, contents.specimens))];
  const tables = summaryTables(sections);
  if (remarks.length + tables.length === 0 && sections.every(({ outcome }) => outcome.findings.length === 0)) return [];
  report.heading(1, text('Summary', 'Zusammenfassung'));
  writeFindings(report, sections);
  for (const table of tables) report.table(table);
  await writeKeyFigure(report, sections);
  const printed = fitting(remarks, ROOM.remarkLetters, lettersOf);
  const more = text('Further remarks are in the following sections.', 'Weitere Anmerkungen stehen in den folgenden Abschnitten.');
  if (printed.length > 0) report.paragraphs([{ strong: text('Remarks on the results', 'Anmerkungen zu den Ergebnissen') }], true);
  report.list(printed.length < remarks.length ? [...printed, more] : printed, 'small');
  return ofStudy.slice(printed.length);
}
