import { InputError, warning } from '../../core/notice.ts';
import type { Table } from '../../core/table.ts';
import { concat, text, type Language } from '../../core/text.ts';
import { candidatesFor, likelyDisplacements } from '../../evaluate/channels.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import { GENERAL_KIND, kindNamed } from '../../evaluate/kinds.ts';
import { glanceAt } from '../../evaluate/shape.ts';
import { STUDY_FILE, type Inputs } from '../inputs.ts';
import { prepare } from '../prepare.ts';
import type { Progress } from '../reader.ts';
import { parseStudy } from '../spec/parse.ts';
import type { Study } from '../spec/study.ts';
import { withNamesAndUnits } from '../specimens/columns.ts';
import { withSeriesInIds } from '../specimens/ids.ts';
import { mayNeed } from '../../evaluate/needs.ts';
import { noFindings, together, type Findings } from './findings.ts';
import type { Folder, FoundRecord } from './folder.ts';
import { guessKind } from './guess-kind.ts';
import { guessLanguage, guessTitle } from './heading.ts';
import { inBaseUnits, type Context } from './knowledge.ts';
import { proposePhotos } from './photos.ts';
import { proposeChannels } from './records/channels.ts';
import { proposeTies } from './records/ties.ts';
import { proposeCensoring, proposeExclusions } from './remarks.ts';
import { sentencesOf } from './sentences.ts';
import { proposeSeries } from './series.ts';
import { chooseSpecimenTable } from './specimen-table.ts';
import { proposeSpecimens } from './specimens.ts';
import { studyText } from './study-text.ts';
import { vocabularyOf } from './vocabulary.ts';

/** A study for a folder, with what is still open. */
export interface Proposal extends Findings {
  kind: TestKind;
  language: Language;
  /** How many were found. */
  specimens: number;
  records: number;
}

/** Enough records to see what their curves are like. */
const RECORDS_GLANCED_AT = 12;

function glancesAt(records: FoundRecord[]): ReturnType<typeof glanceAt>[] {
  const stride = Math.ceil(records.length / RECORDS_GLANCED_AT);
  return records.flatMap(({ table }, index) => {
    const [force] = index % stride === 0 ? candidatesFor(table, 'force') : [];
    const [displacement] = force ? likelyDisplacements(candidatesFor(table, 'displacement')) : [];
    const u = displacement?.numbers?.map((value) => inBaseUnits(value, displacement.unit));
    return u && force.numbers ? [glanceAt({ u, F: force.numbers })] : [];
  });
}

/** The study as far as it is settled. While dimensions are open, only the loads are evaluated. */
function draftOf({ guesses, questions }: Findings, kind: TestKind): Study {
  const isOpen = questions.some(({ path }) => mayNeed(kind, path[1]));
  const settled = guesses.filter(({ path }) => path[0] !== 'test' && !(isOpen && path[0] === 'adjust'));
  const test = { path: ['test'], value: (isOpen ? GENERAL_KIND : kind).name, evidence: '' };
  return parseStudy(new TextEncoder().encode(studyText({ ...noFindings(), guesses: [test, ...settled] }, 'en')), STUDY_FILE);
}

/** The specimen table as the study will have it; without the records if they stand in the way, which is then said. */
async function triedOut(
  found: Findings,
  kind: TestKind,
  inputs: Inputs,
  progress?: Progress,
): Promise<Findings & { table?: Table }> {
  const notices: Findings['notices'] = [];
  for (const withRecords of [true, false]) {
    try {
      const draft = draftOf(found, kind);
      const study = withRecords
        ? draft
        : { ...draft, curves: undefined, records: undefined, adjust: undefined, derive: undefined };
      const { table } = await prepare(study, inputs, { progress });
      return { ...noFindings(), notices, table: table.length > 0 ? table : undefined };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const mend = text('Before the study runs, this needs mending. ', 'Bevor die Studie läuft, ist dies zu beheben. ');
      if (withRecords && found.questions.length === 0) notices.push(warning('needs', concat(mend, error.text)));
    }
  }
  return { ...noFindings(), notices };
}

/** The table under the names and units that have been proposed, by which records are tied to it. */
function asProposed(table: Table, { guesses }: Findings): Table {
  const entries = (key: string): [string, string[]][] =>
    guesses.filter(({ path }) => path[0] === key).map(({ path, value }) => [path[1], [value].flat().map(String)]);
  const units = Object.fromEntries(entries('units').map(([header, [unit]]) => [header, unit]));
  return withSeriesInIds(withNamesAndUnits(table, { columns: Object.fromEntries(entries('columns')), units }), []);
}

function aboutSpecimens(table: Table, context: Context): Findings {
  const exclusions = proposeExclusions(table, context);
  const censoring = proposeCensoring(
    table,
    context,
    exclusions.map(({ path }) => path[1]),
  );
  return { ...noFindings(), guesses: [...proposeSeries(table, context.kind), ...exclusions, ...censoring] };
}

const AS_ASKED = text('as asked for', 'wie verlangt');

/** Reads a whole folder as evidence, and proposes its study. `test` is the kind of test, if the user has named it. */
export async function propose(folder: Folder, inputs: Inputs, test?: string, progress?: Progress): Promise<Proposal> {
  const chosen = await chooseSpecimenTable(folder, inputs);
  const tables = [...chosen.parts, ...chosen.joined.map(({ table }) => table)];
  const sentences = sentencesOf(folder, tables);
  const glances = glancesAt(folder.records);
  const labels = [
    ...tables.flatMap(({ columns }) => columns),
    ...(folder.records[0]?.metadata ?? []),
    ...(folder.records[0]?.table.columns ?? []),
  ];
  const { kind, ...ofKind } =
    test === undefined
      ? guessKind({ sentences, labels, shapes: glances.map(({ shape }) => shape) })
      : { ...noFindings(), kind: kindNamed(test), guesses: [{ path: ['test'], value: test, evidence: AS_ASKED }] };
  const language = guessLanguage(
    sentences,
    tables,
    folder.records.map(({ table }) => table),
  );
  const context = { kind, vocabulary: vocabularyOf(kind), language: language.value, sentences };
  const heading = { ...noFindings(), guesses: [guessTitle(sentences, kind, folder.name), language], notices: folder.notices };
  const counts = { kind, language: language.value, specimens: chosen.table?.length ?? 0, records: folder.records.length };
  if (!chosen.table && folder.records.length === 0) return { ...together(heading, ofKind, chosen), ...counts };

  const hasSlack = glances.filter((glance) => glance.hasSlack).length > glances.length / 4;
  const specimens = together(chosen, proposeSpecimens(chosen, folder, context, hasSlack));
  const records =
    folder.records.length > 0
      ? together(proposeTies(folder, chosen.table && asProposed(chosen.table, specimens)), proposeChannels(folder, kind))
      : noFindings();
  const data = together(heading, ofKind, specimens, records);
  const { table, ...trial } = await triedOut(data, kind, inputs, progress);
  return {
    ...together(
      data,
      trial,
      table ? together(aboutSpecimens(table, context), proposePhotos(folder.files, inputs, table)) : noFindings(),
    ),
    ...counts,
    specimens: table?.length ?? counts.specimens,
  };
}
