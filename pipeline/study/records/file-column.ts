import { basename } from 'pathe';

const withoutExtension = (path: string): string => path.replace(/\.\p{L}\w{0,4}$/u, '');

function stepsOf(path: string): string[] {
  return path.normalize('NFC').toLowerCase().split(/[\\/]/);
}

function sharedFolders(a: string, b: string): number {
  const own = stepsOf(a).slice(0, -1).reverse();
  const other = stepsOf(b).slice(0, -1).reverse();
  const differing = own.findIndex((step, index) => step !== other[index]);
  return differing < 0 ? own.length : differing;
}

/** Gives the files that a cell of a file column could mean. It may lack the extension, and have any folders in front. */
export function fileFinder(files: string[]): (cell: string) => string[] {
  const index = new Map<string, string[]>();
  for (const file of new Set(files)) {
    const name = basename(file).normalize('NFC').toLowerCase();
    for (const key of new Set([name, withoutExtension(name)])) index.set(key, [...(index.get(key) ?? []), file]);
  }
  return (cell) => {
    const name = stepsOf(cell).at(-1) ?? '';
    const found = index.get(name) ?? index.get(withoutExtension(name)) ?? [];
    const most = Math.max(...found.map((file) => sharedFolders(cell, file)));
    return found.filter((file) => sharedFolders(cell, file) === most);
  };
}
