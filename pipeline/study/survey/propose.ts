import { basename, join } from 'pathe';
import { InputError, info, warning, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { concat, plain } from '../../core/text.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import { GENERAL_KIND, kindNamed, kindNames } from '../../evaluate/kinds.ts';
import { guessGrouping, mainResults } from '../analyses/defaults.ts';
import { execute } from '../analyses/execute.ts';
import { STUDY_FILE, type Inputs } from '../inputs.ts';
import { parseStudy } from '../spec/parse.ts';
import { prepare } from '../prepare.ts';
import type { Progress } from '../reader.ts';
import { guessKind } from './guess-kind.ts';
import { survey, type Survey } from './survey.ts';

function quoted(typed: string): string {
  return /^[\p{L}\p{N}][\p{L}\p{N}_ ./-]*$/u.test(typed) ? typed : `'${typed.replaceAll("'", "''")}'`;
}

const listed = (values: string[]): string => (values.length === 1 ? quoted(values[0]) : `[${values.map(quoted).join(', ')}]`);

function dataLines({ specimens, others, curves, recordCount, channels }: Survey): string[] {
  const sources = (specimens?.sources ?? [{ file: 'specimens.xlsx' }]).map(({ file, table }) =>
    table === undefined ? quoted(file) : `{ file: ${quoted(file)}, table: ${quoted(table)} }`,
  );
  const source = sources.length === 1 ? sources[0] : `[${sources.join(', ')}]`;
  const mapped = [
    ...(specimens?.idHeader === undefined ? [] : [`  id: ${quoted(specimens.idHeader)}`]),
    ...channels.map(
      ({ key, names, among }) =>
        `  ${key}: ${listed(names)} # guessed from: ${among.join(', ')}${names.length > 1 ? '; these are averaged' : ''}`,
    ),
  ];
  return [
    '# One row per specimen. Several tables are stacked, or joined by id.',
    `${specimens || curves.length === 0 ? '' : '# '}specimens: ${source}`,
    ...(others.length > 0 ? [`# Also found, and not used: ${others.join(', ')}`] : []),
    '',
    "# The machine's files. {id} stands for the specimen's id.",
    curves.length > 0 ? `curves: ${listed(curves)} # ${recordCount} found` : "# curves: 'curves/{id}.csv'",
    '',
    '# Headers that timberlab does not recognise, and units that the files lack.',
    ...(mapped.length > 0 ? ['columns:', ...mapped] : ['# columns: { F_max: My header }']),
    '# units: { F_max: kN }',
    '# read: { decimal: comma }',
  ];
}

interface Draft {
  title: string;
  kind: TestKind;
  /** The kind that it will be once `lacking` is given. */
  intended: TestKind;
  lacking: string[];
  by: string[];
  result: string;
}

function studyText(found: Survey, { title, kind, intended, lacking, by, result }: Draft): string {
  const wanted = lacking.map(
    (name) =>
      `#   ${name}: # ${plain(intended.dimensions?.[name]?.title ?? quantity(name)?.title ?? name)}, in ${quantity(name)?.unit}`,
  );
  return [
    '# A timberlab study. Lines that start with # do nothing; remove the # to use one.',
    'format: 1',
    `title: ${quoted(title)}`,
    '# language: de',
    '',
    `# One of: ${kindNames().join(', ')}.`,
    `test: ${kind.name}${kind === intended ? '' : ` # change to ${intended.name} once ${lacking.join(' and ')} are given`}`,
    '',
    ...dataLines(found),
    '',
    `# Values that all specimens share${lacking.length > 0 ? '. STILL NEEDED, here or as columns of the table:' : '.'}`,
    ...(lacking.length > 0 ? ['# set:', ...wanted] : ['# set: { d: 16 mm }']),
    '',
    '# The columns that make a series.',
    by.length > 0 ? `by: ${listed(by)}` : '# by: series',
    '',
    '# A specimen to leave out of the statistics. It stays in the report, with the reason.',
    '# exclude: { A-07: knot at the fastener }',
    '',
    '# Without this list, the usual analyses for the kind of test are run.',
    '# analyses:',
    `#   - describe: ${quoted(result)}`,
    `#   - anova: ${quoted(result)}`,
    '',
  ].join('\n');
}

/** A workbook opens properly in every Excel, which no CSV does. Ids are formatted as text, so that 007 stays 007. */
async function blankSheet(kind: TestKind): Promise<Uint8Array> {
  const XLSX = await import('@e965/xlsx');
  const names = [
    ...kind.needs,
    ...('F_est' in kind.takes ? ['F_est'] : []),
    ...(kind.factors.includes('alpha') ? ['alpha'] : []),
    'rho',
    kind.measured ?? 'F_max',
  ];
  const headers = ['id', 'series', ...names.map((name) => `${name} [${quantity(name)?.unit?.replace(/^N$/, 'kN')}]`), 'failure'];
  const sheet = XLSX.utils.aoa_to_sheet([headers, ...Array.from({ length: 200 }, () => [{ t: 's', v: '', z: '@' }])]);
  sheet['!cols'] = headers.map(() => ({ wch: 14 }));
  return new Uint8Array(XLSX.write(XLSX.utils.book_new(sheet, 'Specimens'), { type: 'array', bookType: 'xlsx' }) as ArrayBuffer);
}

/** Tries a draft out, to find its series and whatever stops it. */
async function triedOut(
  inputs: Inputs,
  found: Survey,
  draft: Draft,
  progress?: Progress,
): Promise<Draft & { problem?: InputError }> {
  const parsed = (current: Draft): ReturnType<typeof parseStudy> =>
    parseStudy(new TextEncoder().encode(studyText(found, current)), STUDY_FILE);
  let better = draft;
  try {
    const { table, notices } = await prepare(parsed(draft), inputs, { progress });
    found.notices.push(
      ...notices
        .filter(({ code }) => code === 'similar-names')
        .map(({ code, text }) => warning(code, concat(text, ' Check this.'))),
    );
    const by = guessGrouping(table, draft.kind);
    better = { ...draft, by, result: mainResults(table, draft.kind, by)[0] ?? draft.result };
    if (found.curves.length === 0) await execute(parsed(better), inputs);
    return better;
  } catch (error) {
    if (error instanceof InputError) return { ...better, problem: error };
    throw error;
  }
}

/** Writes a study for the files in a folder. Returns what it found and what the study still needs. */
export async function init(inputs: Inputs, test?: string, progress?: Progress): Promise<Notice[]> {
  const file = join(inputs.folder, STUDY_FILE);
  if (inputs.has(STUDY_FILE))
    throw new InputError('exists', 'There already is a study here. Edit it, or delete it to start again.', { file });
  const found = await survey(inputs, progress);
  const intended = test === undefined ? guessKind(found) : kindNamed(test);
  const empty = !found.specimens && found.curves.length === 0;
  const complete = empty || (found.curves.length === 0 && intended.results.some((name) => found.known.has(name)));
  const lacking = complete ? [] : intended.needs.filter((name) => !found.known.has(name));
  const kind = test === undefined && lacking.length > 0 && found.curves.length > 0 ? GENERAL_KIND : intended;
  const start = {
    title: basename(inputs.locate('.')) || 'Tests',
    kind,
    intended,
    lacking,
    by: [],
    result: intended.results[0] ?? 'F_max',
  };
  const draft = empty ? { ...start, problem: undefined } : await triedOut(inputs, found, start, progress);
  const sheet = join(inputs.folder, 'specimens.xlsx');
  const blank = empty && !inputs.has('specimens.xlsx');
  if (blank) await inputs.host.create(inputs.locate('specimens.xlsx'), await blankSheet(kind));
  await inputs.host.create(inputs.locate(STUDY_FILE), studyText(found, draft));

  const seen = [
    ...(found.specimens
      ? [
          `${found.specimens.count} specimens in ${[...new Set(found.specimens.sources.map((source) => source.file))].join(' + ')}`,
        ]
      : []),
    ...(found.recordCount > 0 ? [`${found.recordCount} records`] : []),
    ...(draft.by.length > 0 ? [`series by ${draft.by.join(', ')}`] : []),
  ];
  return [
    ...found.notices,
    ...(empty
      ? [warning('needs', `No data were found. Fill in ${sheet}${blank ? '' : ', or mend it'}, one row per specimen.`)]
      : [info('found', concat('Found ', seen, '.'))]),
    ...(test === undefined
      ? [info('guessed', `The kind of test is guessed as "${intended.name}". Change "test:" if that is wrong.`)]
      : []),
    ...(found.others.length > 0
      ? [warning('not-used', concat('Not used: ', found.others, '. To use them, add them to the list under "specimens:".'))]
      : []),
    ...found.channels.map(({ key, names, among }) =>
      warning('guessed', `As ${key}, ${names.join(' and ')} is chosen from ${among.join(', ')}. Check it under "columns:".`),
    ),
    ...(lacking.length > 0
      ? [
          warning(
            'needs',
            concat(`A ${intended.name} test still needs `, lacking, '. Give them under "set:", or as columns of the table.'),
          ),
        ]
      : []),
    ...(draft.problem && !(lacking.length > 0 && draft.problem.code === 'no-input')
      ? [warning('needs', concat('Before the study runs, this needs mending. ', draft.problem.text))]
      : []),
  ];
}
