import type { Command } from 'commander';
import { text } from '../core/text.ts';
import { loadInputs } from './inputs.ts';
import { worded } from './language.ts';
import {
  asLists,
  choice,
  list,
  pairs,
  readOptions,
  studyOf,
  withNamingFlags,
  withOutputFlags,
  withReadFlags,
  type TableFlags,
} from './options.ts';

interface CurveFlags extends TableFlags {
  force?: string;
  displacement?: string[];
  second?: string;
  fix?: Record<string, string>;
}

const CURVE_EXAMPLE = `
Example:
  timberlab curve records/*.csv --test embedding --set d=16,t=32,F_est=15kN`;

function curveCommand(program: Command): void {
  const command = program
    .command('curve')
    .description('evaluate load-displacement records')
    .argument('<files...>', 'machine files; * in a name works on every system')
    .requiredOption('--test <kind>', 'kind of test')
    .option('--set <pairs>', 'dimensions and settings, as in d=16,t=32', pairs)
    .option('--fix <pairs>', 'w_s=0 fits the embedding curve without slip', pairs)
    .option('--force <column>', 'the force channel, if there are several')
    .option('--displacement <columns>', 'the displacement channel; several are averaged', list)
    .option('--second <column>', "displacement at a fastener's free end, or a beam's local deflection")
    .addHelpText('after', CURVE_EXAMPLE);
  withOutputFlags(withNamingFlags(withReadFlags(command))).action(async (files: string[], flags: CurveFlags) => {
    if (Object.keys(flags.fix ?? {}).some((name) => name !== 'w_s'))
      command.error(worded(text('error: only w_s can be fixed', 'Fehler: Nur w_s lässt sich festhalten.')));
    const { force, displacement, second, test, units } = flags;
    const columns = {
      ...asLists(flags.columns),
      ...(force && { force: [force] }),
      ...(displacement && { displacement }),
      ...(second && { second: [second] }),
    };
    const [{ evaluateCurves }, { print, progressOf }] = await Promise.all([import('../study/curve.ts'), import('./print.ts')]);
    print(
      await evaluateCurves(
        {
          commandLine: true,
          test,
          curves: { files },
          read: readOptions(flags),
          set: { ...flags.set, ...flags.fix },
          columns,
          units,
        },
        await loadInputs(),
        progressOf(text('Record', 'Aufzeichnung')),
      ),
      flags,
    );
  });
}

function initCommand(program: Command): void {
  program
    .command('init')
    .description('look at the files in a folder and write a study.yaml for them')
    .argument('<folder>', 'a folder of test data, or an empty one')
    .option('--test <kind>', 'kind of test (default: guessed)')
    .addOption(choice('--lang <language>', "language of the messages (default: the folder's)", ['en', 'de']))
    .action(async (folder: string, { test, lang }: Pick<TableFlags, 'test' | 'lang'>) => {
      const { init } = await import('../study/survey/init.ts');
      const { printable, progressOf, tellNotices } = await import('./print.ts');
      const { askIn } = await import('./ask.ts');
      const { plain, text } = await import('../core/text.ts');
      const ask = process.stdin.isTTY && process.stderr.isTTY ? askIn(process.stdin, process.stderr, lang) : undefined;
      const options = { test, ask, progress: progressOf(text('File', 'Datei')) };
      const { notices, language } = await init(await loadInputs(folder), options).finally(() => ask?.close());
      tellNotices(notices, lang ?? language);
      const next = text(
        'Wrote study.yaml. Look it over, then: timberlab run "{folder}"',
        'study.yaml ist geschrieben. Nach dem Durchsehen: timberlab run "{folder}"',
        { folder },
      );
      process.stdout.write(printable(`${plain(next, lang ?? language)}\n`));
    });
}

function inspectCommand(program: Command): void {
  const command = program.command('inspect').description('show how a file is read').argument('<file>', 'a text file or workbook');
  withOutputFlags(withNamingFlags(withReadFlags(command))).action(async (file: string, flags: TableFlags) => {
    const [{ inspect }, { print }] = await Promise.all([import('../study/inspect.ts'), import('./print.ts')]);
    const { splitReadingLists } = await import('../study/specimens/spaced-lists.ts');
    const inputs = await loadInputs();
    print(await inspect(file, await splitReadingLists(studyOf(file, flags), inputs), inputs), flags);
  });
}

export function fileCommands(program: Command): void {
  for (const add of [initCommand, inspectCommand, curveCommand]) add(program);
}
