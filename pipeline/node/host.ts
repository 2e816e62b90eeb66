import type { Host } from '../study/host.ts';
import { Inputs } from '../study/inputs.ts';
import { createFile, diskReader, entriesOf, sizeOf } from './files.ts';
import { locate } from './names.ts';
import { version } from './version.ts';

/** What only some commands need is loaded when they ask for it. */
export const nodeHost: Host = {
  ...diskReader,
  version,
  locate,
  list: entriesOf,
  sizeOf,
  create: async (location, content) => createFile(location, content),
  publish: async (publication) => (await import('./publish.ts')).publish(publication),
  runTasks: async (...work) => (await import('./pool.ts')).runTasks(...work),
  engines: async () => (await import('./engines.ts')).nodeEngines,
};

/** The files of a folder on disk; by default the working folder, from which single commands count their paths. */
export function inputsIn(folder = '.'): Inputs {
  return new Inputs(nodeHost, folder);
}
