import type { Command } from 'commander';
import { text } from '../core/text.ts';
import { loadInputs } from './inputs.ts';
import { worded } from './language.ts';
import type { Study } from '../study/spec/study.ts';
import { runAndPrint } from './analysis-commands.ts';
import { studyOf, wholeNumber, withTableFlags, type TableFlags } from './options.ts';

interface ModelFlags extends TableFlags {
  rows?: string;
  from?: string;
  runs?: number;
  seed?: number;
}

const UNITS = '\nBare numbers are in N, mm, kg/m³ and degrees.\n\nExample:\n  ';

const studyFor = (flags: ModelFlags): Study =>
  flags.rows === undefined ? {} : { ...studyOf(flags.rows, flags), set: undefined };
const ownData = ({ from }: ModelFlags): { study: string } | undefined => (from === undefined ? undefined : { study: from });

function modelCommand(program: Command): void {
  const command = program
    .command('model')
    .description('list the models, explain one, or evaluate it')
    .argument('[name]', 'a model, or a .json file of fitted parameters')
    .option('--rows <file>', 'evaluate it for every row of a table')
    .option('--from <folder>', 'for reinforced-beam: a withdrawal study to take the spring law from')
    .addHelpText('after', `${UNITS}timberlab model withdrawal-blass-2006 --set d=8,l_ef=80,rho=400,alpha=45`);
  withTableFlags(command).action(async (name: string | undefined, flags: ModelFlags) => {
    if (flags.set ?? flags.rows ?? flags.from) {
      if (name === undefined)
        return command.error(worded(text('error: name the model to evaluate', 'Fehler: Das auszuwertende Modell angeben.')));
      return runAndPrint(
        studyFor(flags),
        { kind: 'model', options: { model: name, set: flags.set, from: ownData(flags) } },
        flags,
      );
    }
    const [{ print }, { describeModel }] = await Promise.all([import('./print.ts'), import('../study/analyses/saved-fits.ts')]);
    print(await describeModel(name, await loadInputs()), flags);
  });
}

function simulateCommand(program: Command): void {
  const command = program
    .command('simulate')
    .description('Monte Carlo simulation of joints or glulam beams')
    .argument('<name>', 'joint or glulam')
    .option('--runs <number>', 'how many to simulate', wholeNumber)
    .option('--seed <number>', 'the same seed gives the same result (default: 1)', wholeNumber)
    .option('--rows <file>', 'simulate every row of a table')
    .option('--from <folder>', 'a study of your own embedding tests or boards, in place of the published statistics')
    .option('--explain', 'list the inputs instead of simulating')
    .addHelpText('after', `${UNITS}timberlab simulate joint --set d=16,s_1=72,s_2=96`);
  withTableFlags(command).action(async (name: string, flags: ModelFlags & { explain?: boolean }) => {
    const { set, runs, seed } = flags;
    const options = { simulate: name, set, runs, seed, rows: flags.rows !== undefined, from: ownData(flags) };
    if (!flags.explain) return runAndPrint(studyFor(flags), { kind: 'simulate', options }, flags);
    const [{ print }, { describeSimulation }] = await Promise.all([
      import('./print.ts'),
      import('../study/analyses/saved-fits.ts'),
    ]);
    print(await describeSimulation(name), flags);
  });
}

export function modelCommands(program: Command): void {
  modelCommand(program);
  simulateCommand(program);
}
