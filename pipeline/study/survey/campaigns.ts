import { text } from '../../core/text.ts';
import type { Inputs } from '../inputs.ts';
import type { Progress } from '../reader.ts';
import { DATA_KEYS } from '../spec/schema.ts';
import type { Findings, Guess } from './findings.ts';
import type { Folder } from './folder.ts';
import { propose, type Proposal } from './propose.ts';
import { isOutdated } from './specimen-table.ts';

/** The part of a folder that lies in one of its subfolders, as if that had been scanned. */
function inside(folder: Folder, name: string): Folder {
  const prefix = `${name}/`;
  const within = <Item extends { file: string }>(items: Item[]): Item[] =>
    items.filter(({ file }) => file.startsWith(prefix)).map((item) => ({ ...item, file: item.file.slice(prefix.length) }));
  const tables = folder.tables.flatMap(({ data, table }) =>
    within([data]).map((own) => ({ data: own, table: { ...table, file: own.file } })),
  );
  const files = folder.files.filter((file) => file.startsWith(prefix)).map((file) => file.slice(prefix.length));
  return { name, tables, records: within(folder.records), notes: within(folder.notes), files, notices: [] };
}

/** The subfolders that each hold a campaign: a specimen table of its own, with nothing of the kind above them. */
export function campaignFolders(folder: Folder): string[] {
  const topOf = (file: string): string => (file.includes('/') ? file.slice(0, file.indexOf('/')) : '');
  const withTables = new Set(folder.tables.map(({ data }) => topOf(data.file)).filter((name) => !isOutdated(name)));
  const withRecords = new Set(folder.records.map(({ file }) => topOf(file)).filter((name) => !isOutdated(name)));
  const isWhole = (name: string): boolean => name !== '' && withTables.has(name);
  // A folder per specimen may have a small table in each, too.
  const isCampaign = (name: string): boolean => inside(folder, name).tables.some(({ table }) => table.length > 2);
  return withTables.size > 1 && [...withTables, ...withRecords].every(isWhole) && [...withTables].every(isCampaign)
    ? [...withTables]
    : [];
}

const isData = ({ path }: Pick<Guess, 'path'>): boolean => DATA_KEYS.some((key) => key === path[0]);

function asEntry({ guesses, questions, notices, specimens }: Proposal, name: string, index: number): Findings {
  const moved = <Item extends Pick<Guess, 'path'>>(item: Item): Item => ({
    ...item,
    path: ['campaigns', String(index), ...item.path],
  });
  const own = [
    { path: ['label'], value: name, evidence: text("the folder's name", 'der Name des Ordners') },
    { path: ['folder'], value: name, evidence: text('{n} specimens', '{n} Prüfkörper', { n: specimens }) },
  ];
  return { guesses: [...own, ...guesses.filter(isData)].map(moved), questions: questions.filter(isData).map(moved), notices };
}

/** One study that compares the campaigns in these subfolders. The first one decides what they share. */
export async function proposeCampaigns(
  folder: Folder,
  names: string[],
  inputs: Inputs,
  test?: string,
  progress?: Progress,
): Promise<Proposal> {
  const first = await propose(inside(folder, names[0]), inputs.beside(names[0]), test, progress);
  const all = [first];
  for (const name of names.slice(1))
    all.push(await propose(inside(folder, name), inputs.beside(name), first.kind.name, progress));
  const entries = all.map((proposal, index) => asEntry(proposal, names[index], index));
  return {
    ...first,
    guesses: [...first.guesses.filter((guess) => !isData(guess)), ...entries.flatMap(({ guesses }) => guesses)],
    questions: [...first.questions.filter((question) => !isData(question)), ...entries.flatMap(({ questions }) => questions)],
    notices: [...folder.notices, ...entries.flatMap(({ notices }) => notices)],
    specimens: all.reduce((total, { specimens }) => total + specimens, 0),
    records: folder.records.length,
  };
}
