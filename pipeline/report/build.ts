import type { Outcome } from '../core/result.ts';
import { concat, joined, plain, text, type Value } from '../core/text.ts';
import { type Contents, FINDINGS_PER_SECTION, MOST_WARNINGS, distinct, Builder } from './builder.ts';
import { addSetup, addSheets } from './sheets.ts';
import { textOf, type Report } from './tree.ts';

function withScope({ scope }: Outcome, message: Value): Value {
  return scope === undefined ? message : concat({ strong: concat(scope, '.') }, ' ', message);
}

function warningsOf({ notices, sections }: Contents): Value[] {
  const all = [
    ...notices,
    ...sections.flatMap(({ outcome }) => outcome.notices.map((notice) => ({ ...notice, text: withScope(outcome, notice.text) }))),
  ];
  const serious = distinct(
    ['error', 'warning'].flatMap((level) => all.filter((notice) => notice.level === level).map((notice) => notice.text)),
    plain,
  );
  const more = text('{n} more warnings are in results.json.', '{n} weitere Warnungen stehen in results.json.', {
    n: serious.length - MOST_WARNINGS,
  });
  return serious.length > MOST_WARNINGS ? [...serious.slice(0, MOST_WARNINGS), more] : serious;
}

export async function buildReport(contents: Contents): Promise<Report> {
  const { language, byline, logo, sections, version } = contents;
  const report = new Builder(contents);
  const findings = sections.flatMap(({ outcome }) =>
    outcome.findings.length > 0 ? [withScope(outcome, joined(outcome.findings.slice(0, FINDINGS_PER_SECTION), ' '))] : [],
  );
  const warnings = warningsOf(contents);
  if (findings.length > 0) report.heading(1, text('Findings', 'Ergebnisse'));
  report.list(findings);
  if (warnings.length > 0) report.heading(1, text('Warnings', 'Warnungen'));
  report.list(warnings, 'warning');
  const notes = contents.notices.filter(({ level }) => level === 'info').map((notice) => notice.text);
  if (contents.paragraphs.length + notes.length > 0) report.heading(1, text('Tests and data', 'Versuche und Daten'));
  report.paragraphs(contents.paragraphs);
  addSetup(report, contents.illustrations);
  report.list(notes.slice(0, MOST_WARNINGS), 'small');
  for (const section of sections) await report.section(section);

  const methods = sections.flatMap(({ outcome }) => outcome.methods);
  if (methods.length > 0) report.heading(1, text('Methods', 'Verfahren'));
  report.methods(methods);
  const sources = [...contents.sources, ...methods.flatMap((method) => method.sources ?? [])];
  if (sources.length > 0) report.heading(1, text('Sources', 'Quellen'));
  report.list(sources);
  report.heading(1, text('Input files', 'Eingabedateien'));
  report.paragraphs([
    text(
      'Made by timberlab {version} from these files, each with its SHA-256 hash.',
      'Erstellt mit timberlab {version} aus diesen Dateien, jeweils mit SHA-256-Prüfsumme.',
      { version },
    ),
  ]);
  report.list(
    contents.inputs.map(({ file, sha256 }) => text('{file}: `{sha256}`', '{file}: `{sha256}`', { file, sha256 })),
    'small',
  );
  await addSheets(report, language, contents.illustrations);

  const simulated = text('Simulated data: these are not measurements.', 'Simulierte Daten: Dies sind keine Messwerte.');
  const appendix = contents.appendix ? text('Appendix {letter}: ', 'Anhang {letter}: ', { letter: contents.appendix }) : '';
  return {
    language,
    title: report.words(concat(appendix, contents.title)),
    byline: byline.map((line) => textOf(report.words(line))),
    logo,
    appendix: contents.appendix,
    banner: contents.simulated ? report.words(simulated) : undefined,
    blocks: report.blocks,
  };
}
