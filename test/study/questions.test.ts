import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { askIn } from '../../pipeline/cli/ask.ts';
import { inputsIn } from '../../pipeline/node/host.ts';
import { init } from '../../pipeline/study/survey/init.ts';
import { column, folderWith, resultsOf } from '../helpers.ts';

// The expected strengths are F_max / (d l_ef).

const TABLE = 'Specimen,Density [kg/m³],Fmax\nA1,420,10\nA2,430,11\nA3,440,12\n';
const LACKING = { 'Withdrawal tests.csv': TABLE };
const studyIn = (folder: string) => readFileSync(path.join(folder, 'study.yaml'), 'utf8');
const openIn = (folder: string) => studyIn(folder).match(/\w+(?=: \?\?\?$)/gm) ?? [];
const strengthsIn = async (folder: string) => column((await resultsOf(folder)).specimens.tables.specimens, 'f_ax');

async function initTyping(folder: string, typed: string[]) {
  const output = new PassThrough();
  const ask = askIn(Readable.from(typed.map((line) => `${line}\r\n`)), output);
  await init(inputsIn(folder), { ask });
  ask.close();
  return String(output.read());
}

test('two dimensions and a unit are marked, listed in one error, and answered in one round', async () => {
  const folder = folderWith(LACKING);
  await init(inputsIn(folder));
  expect(openIn(folder)).toEqual(['Fmax', 'd', 'l_ef']);
  const study = studyIn(folder);
  const lineOf = (key: string) => study.split('\n').indexOf(`  ${key}: ???`) + 1;
  const { message } = await resultsOf(folder).catch((error) => error);
  expect(message.split('\n').slice(1)).toEqual([
    expect.stringMatching(`line ${lineOf('Fmax')}, \`units: Fmax\`: In which unit .* Choose from: kN`),
    expect.stringMatching(`line ${lineOf('d')}, \`set: d\`: What is d `),
    expect.stringMatching(`line ${lineOf('l_ef')}, \`set: l_ef\`: What is l_ef `),
  ]);
  const answered = study.replace('Fmax: ???', 'Fmax: kN').replace('d: ???', 'd: 8').replace('l_ef: ???', 'l_ef: 10 cm');
  writeFileSync(path.join(folder, 'study.yaml'), answered);
  expect(await strengthsIn(folder)).toEqual([12.5, 13.75, 15]);
});

test('a terminal takes values and numbered choices, asks again after a bad answer, and writes the answers down', async () => {
  const folder = folderWith(LACKING);
  const shown = await initTyping(folder, ['eight', '8,0', '10 cm', '0', '9', '1']);
  expect(shown).toContain('  1) kN\n');
  expect([shown.match(/Value, or Enter/g).length, shown.match(/Number, or Enter/g).length]).toEqual([3, 3]);
  for (const line of ['d: 8.0', 'l_ef: 10 cm', 'Fmax: kN']) expect(studyIn(folder)).toContain(`${line} # your answer`);
  expect(await strengthsIn(folder)).toEqual([12.5, 13.75, 15]);
});

test('Enter, or the end of the input, leaves a question open', async () => {
  const folder = folderWith(LACKING);
  await initTyping(folder, ['', '100']);
  expect(openIn(folder)).toEqual(['Fmax', 'd']);
});

test('each campaign is asked for by name, and keeps its own answers', async () => {
  const folder = folderWith({ 'autumn/Withdrawal tests.csv': TABLE, 'spring/Withdrawal tests.csv': TABLE });
  const shown = await initTyping(folder, ['8', '100', '1', '8', '50', '1']);
  expect(shown.match(/Folder \w+(?=: What is d )/g)).toEqual(['Folder autumn', 'Folder spring']);
  expect(await strengthsIn(folder)).toEqual([12.5, 13.75, 15, 25, 27.5, 30]);
});
