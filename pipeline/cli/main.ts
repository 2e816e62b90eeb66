import { Command, CommanderError } from 'commander';
import { FORMATS } from '../report/format-names.ts';
import { version } from '../node/version.ts';
import { analysisCommands } from './analysis-commands.ts';
import { fileCommands } from './file-commands.ts';
import { offerKinds } from './kind-options.ts';
import { modelCommands } from './model-commands.ts';
import { choice, listFrom } from './options.ts';
import type { RunFlags } from './run.ts';

// Only what the arguments need is imported here. Each command loads its own code when it runs.

const program = new Command('timberlab')
  .description('From test tables and machine records to evaluated values, fitted models and a finished report.')
  .version(version())
  .exitOverride()
  .showHelpAfterError('Add --help to see the options.');

program
  .command('run')
  .description('run studies and write their reports')
  .argument('[folders...]', 'study folders (default: all under data/, or this folder)')
  .option('--out <folder>', 'where the reports go', 'reports')
  .option('--format <list>', `in place of html,pdf: any of ${FORMATS.join(', ')}`, listFrom(FORMATS))
  .addOption(choice('--lang <language>', "language of the reports (default: the study's)", ['en', 'de']))
  .option('--watch', 'run again whenever an input is saved')
  .addHelpText('after', '\nExample:\n  timberlab run my-tests --lang de')
  .action(async (folders: string[], flags: RunFlags) => (await import('./run.ts')).run(folders, flags));

fileCommands(program);
analysisCommands(program);
modelCommands(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

offerKinds(program, process.argv.slice(2))
  .then(() => program.parseAsync())
  .catch(async (error: unknown) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else {
      const { tell } = await import('./print.ts');
      const { name, message, stack } = error as Error;
      tell(name === 'InputError' ? `Error: ${message}` : `This is a fault in timberlab; please report it.\n${stack}`);
      process.exitCode = 1;
    }
  });
