import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { MODELS } from '../../pipeline/models/catalogue.ts';
import { CHOICE_WORDS } from '../../pipeline/models/choice-words.ts';
import { textOf } from '../../pipeline/report/tree.ts';
import { reportOf } from '../../pipeline/study/run.ts';
import { calculate, calculatedStudy, folderWith, init, SHARED, sharedTest, STUDIES } from '../helpers.ts';

/** Frequent English words and those of the trade, none of which is also German. */
const ENGLISH =
  'the and of with from for is are not by at to or than each mean specimen specimens series load density strength ' +
  'softwood hardwood spruce beech dowel rod screw fastener plate planes threaded splitting table assumed passed failed none yes ' +
  'true false fit model value values shear bending withdrawal embedding width depth length moisture species wood ratio gain ' +
  'capacity slip stress joint curve predicted measured characteristic own point uniform tension compression';

const FAULTS = {
  'model id': new RegExp(MODELS.flatMap(({ name }) => (name.includes('-') ? name : [])).join('|')),
  'study key': /\b[a-z_]+=[a-z]|\b(set|by|where|fix|start|lookup|exclude|columns|adjust): |--[a-z]{3}/,
  'file-handling advice':
    /\.(ya?ml|json|csv|xlsx?|txt)\b|SHA-256|\b(angeben|umbenennen|berichtigen|eintragen|festlegen|vorgeben)\./,
  'English word': new RegExp(`(?<![\\p{L}\\d-])(${ENGLISH.replaceAll(' ', '|')})(?![\\p{L}\\d]|-\\d)`, 'u'),
};

/** Every run of spans in a report, but for its list of sources. */
function passagesOf({ title, blocks }) {
  const passages = [title];
  let inSources = false;
  for (const block of blocks) {
    if (block.kind === 'heading') inSources = textOf(block.spans) === 'Quellen';
    if (inSources) continue;
    passages.push(block.spans, block.caption, block.note, ...(block.items ?? []));
    if (block.kind !== 'table') continue;
    passages.push(...block.columns.map((column) => column.title));
    passages.push(...[...block.rows, ...block.footer].flat().map((cell) => cell.spans));
  }
  return passages.filter(Array.isArray);
}

/** The lab's own words: the sources that its study cites. */
function ownWords({ study }) {
  return (study.sources ?? []).filter((source) => typeof source === 'string');
}

async function faultsIn(calculated) {
  const own = ownWords(calculated);
  const faults = passagesOf(await reportOf(calculated, 'de', true)).flatMap((spans) => {
    // The index of a symbol, as in E_0,mean, is the standards' own.
    const printed = textOf(
      spans.map((span) => (span.style === 'subscript' ? { text: span.text.replace(/\bmean\b/, 'm') + ' ' } : span)),
    );
    const words = own.reduce((rest, word) => rest.replaceAll(word, '…'), printed);
    const found = Object.entries(FAULTS).flatMap(
      ([fault, pattern]) =>
        pattern
          .exec(words)
          ?.slice(0, 1)
          .map((hit) => `${fault} "${hit}"`) ?? [],
    );
    const code = spans.filter(({ style }) => style === 'code').map((span) => `code "${span.text}"`);
    return [...found, ...code].map((fault) => `${fault} in: ${printed}`);
  });
  return [...new Set(faults)];
}

test.each(STUDIES)('the German report of %s speaks to its reader', async (name) => {
  expect(await faultsIn(await calculatedStudy(name))).toEqual([]);
});

for (const name of ['B_Lochleibung', 'D_PushOut']) {
  sharedTest(`the German report of ${name} speaks to its reader`, async () => {
    const original = path.join(SHARED, 'campaigns', name);
    const files = readdirSync(original, { recursive: true, encoding: 'utf8' }).filter(
      (file) => statSync(path.join(original, file)).isFile() && !/\.(jpe?g|png)$/i.test(file),
    );
    const folder = folderWith(Object.fromEntries(files.map((file) => [file, readFileSync(path.join(original, file))])));
    await init(folder);
    expect(await faultsIn(await calculate(folder))).toEqual([]);
  });
}

test('every choice of a model has words for each of its options', () => {
  const options = MODELS.flatMap(({ choices = {} }) =>
    Object.entries(choices).flatMap(([choice, sets]) => Object.keys(sets).map((option) => [choice, option])),
  );
  expect(options.filter(([choice, option]) => !CHOICE_WORDS[choice]?.options[option])).toEqual([]);
});

test('a fit is printed as its equation, with the digits that reproduce it', async () => {
  // The points lie on y = 1000.25 − 2.5 x, which three digits would miss by a tenth of a step.
  const folder = folderWith({
    'study.yaml': 'format: 1\nspecimens: data.csv\nanalyses:\n  - fit: y ~ p + q*x\n',
    'data.csv': 'id,x,y\nA,1,997.75\nB,2,995.25\nC,3,992.75\nD,4,990.25\n',
  });
  const report = await reportOf(await calculate(folder), 'de', true);
  expect(passagesOf(report).map(textOf).join('\n')).toContain('Die Anpassung an 4 Werte von y erreicht R² = 1,000');
  expect(report.blocks).toContainEqual({ kind: 'equation', tex: 'y = 1000{,}25 - 2{,}5 \\cdot x' });
});
