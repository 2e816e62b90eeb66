import { warning } from '../../core/notice.ts';
import type { Column, Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Wording } from '../../evaluate/kind.ts';
import { noFindings, together, type Findings, type Guess } from './findings.ts';
import { byHeader, type Context, type Known } from './knowledge.ts';
import { quoted } from './sentences.ts';
import { distinctCells } from './worded-columns.ts';

/** These columns tell what happened, not what was tested. */
const NARRATIVE = ['id', 'remark', 'failure'];

const distinct = (values: string[]): string[] => [...new Set(values)];

/** A lookup from the column whose cells say most. Cells that say nothing stay gaps, which the run reports. */
function fromCells(name: string, { read, doubt }: Wording, columns: Column[]): { guess: Guess; said: string[] } | undefined {
  const readings = columns.map((column) => {
    const cells = distinctCells(column);
    const entries = cells.flatMap((cell) => {
      const values = distinct(read(cell));
      return values.length === 1 ? [[cell, values[0]] as const] : [];
    });
    return { column, entries, share: entries.length / Math.max(1, cells.length) };
  });
  const best = readings.sort((a, b) => b.share - a.share).find(({ share }) => share > 0);
  if (!best) return undefined;
  const header = best.column.name;
  const guess = {
    path: ['lookup', name],
    value: { from: header, values: Object.fromEntries(best.entries) },
    evidence: text('read from the cells of "{header}"', 'aus den Zellen von „{header}“ gelesen', { header }),
    doubt,
  };
  return { guess, said: distinct(best.entries.map(([, value]) => value)) };
}

function unsettled(name: string, { question }: Wording, values: string[]): Findings {
  if (question)
    return { ...noFindings(), questions: [{ path: ['set', name], text: question, choices: values.map((value) => ({ value })) }] };
  const message = text(
    'The folder gives more than one value for `{name}`: {values}. None is taken; give it with `set` or `lookup`.',
    'Der Ordner nennt für `{name}` mehrere Werte: {values}. Keiner wird übernommen; mit `set` oder `lookup` angeben.',
    { name, values },
  );
  return { ...noFindings(), notices: [warning('needs', message)] };
}

function proposeWording(name: string, wording: Wording, table: Table, columns: Column[], { sentences }: Context): Findings {
  const sources = [
    ...sentences.map((sentence) => ({ words: sentence.text, evidence: quoted(sentence) })),
    ...(wording.inHeaders ? table.columns.map((column) => ({ words: column.name, evidence: byHeader(column.name) })) : []),
  ];
  const values = distinct(wording.read(sources.map(({ words }) => words).join('\n')));
  const cells = fromCells(name, wording, columns);
  // A heading may be more exact than cells that all say the same: "nail-predrilled" for "nail".
  const isRefined = values.length === 1 && cells?.said.every((value) => values[0] === value || values[0].startsWith(`${value}-`));
  if (cells && !isRefined) return { ...noFindings(), guesses: [cells.guess] };
  if (values.length > 1) return unsettled(name, wording, values);
  const source =
    sources.find(({ words }) => wording.read(words).includes(values[0])) ??
    sources.find(({ words }) => wording.read(words).length > 0);
  if (values.length === 0 || !source) return noFindings();
  return {
    ...noFindings(),
    guesses: [{ path: ['set', name], value: values[0], evidence: source.evidence, doubt: wording.doubt }],
  };
}

/** What the kind of test reads from words, such as "double shear", in cells, titles and notes. `labels` are the columns found so far. */
export function proposeWordings(table: Table, labels: Guess[], context: Context, known: Known): Findings {
  const narrative = labels.filter(({ path }) => NARRATIVE.includes(path[1])).map(({ value }) => value);
  const columns = table.columns.filter(
    ({ name, numbers, quantity = '' }) => !numbers && !NARRATIVE.includes(quantity) && !narrative.includes(name),
  );
  const open = Object.entries(context.kind.wordings ?? {}).filter(([name]) => !known.has(name));
  return together(...open.map(([name, wording]) => proposeWording(name, wording, table, columns, context)));
}
