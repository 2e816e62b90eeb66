import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { entriesOf, statusOf } from './files.ts';
import { locate } from './names.ts';

const INTERVAL = 300;

function filesUnder(folder: string, out: string, depth = 0): string[] {
  const folders = depth < 3 ? entriesOf(folder, 'folder').map((name) => path.resolve(folder, name)) : [];
  const nested = folders
    .filter((inner) => inner !== out && path.basename(inner) !== 'node_modules')
    .flatMap((inner) => filesUnder(inner, out, depth + 1));
  // Where the report lands among the inputs, writing it must not start the next run.
  return [
    ...entriesOf(folder, 'file')
      .filter((name) => !/^(report\.\w+|results\.json|(index|check)\.html)$|\.parameters\.json$|^[0-9A-F]{8}$/.test(name))
      .map((name) => path.resolve(folder, name)),
    ...nested,
  ];
}

/**
 * Calls `rebuild` with the studies whose files have changed and come to rest; it never returns.
 * It compares sizes and times instead of listening for events, because Excel saves by renaming temporary files and
 * network drives send no events. `elsewhere` gives a study's inputs outside its folder.
 */
export async function watch(
  folders: string[],
  out: string,
  elsewhere: (folder: string) => string[],
  rebuild: (changed: string[]) => Promise<unknown>,
): Promise<never> {
  const stateOf = (files: string[]): string =>
    files
      .map((file) => {
        const status = statusOf(file);
        return `${file} ${status?.size} ${status?.mtimeMs}`;
      })
      .join('\n');
  const inside = (folder: string): string => stateOf(filesUnder(locate(folder), locate(out)));
  const filesAt = (location: string): string[] =>
    statusOf(location)?.isDirectory() ? filesUnder(location, locate(out)) : [location];
  const outside = (folder: string): string => stateOf(elsewhere(folder).flatMap(filesAt));
  const signature = (folder: string): string => inside(folder) + outside(folder);
  const built = new Map<string, string>();
  for (let changed = folders; ;) {
    if (changed.length > 0) {
      // Taken before the run, so that a save during it is not missed.
      const before = changed.map(inside);
      await rebuild(changed);
      changed.forEach((folder, index) => built.set(folder, before[index] + outside(folder)));
    }
    const seen = folders.map(signature);
    await pause(INTERVAL);
    changed = folders.filter((folder, index) => seen[index] !== built.get(folder) && seen[index] === signature(folder));
  }
}
