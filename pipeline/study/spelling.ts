import type { Host } from './host.ts';

/** Names with the same key look alike: Windows ignores letter case, and a Mac writes ü as u and two dots. */
export function nameKey(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** The one entry that `name` can mean. Of two that differ in case alone, neither is guessed. */
function entryLike(host: Host, folder: string, name: string): string | undefined {
  const entries = [...host.list(folder, 'file'), ...host.list(folder, 'folder')];
  const alike = entries.filter((entry) => nameKey(entry) === nameKey(name));
  const sameCase = alike.filter((entry) => entry.normalize('NFC') === name.normalize('NFC'));
  const candidates = sameCase.length > 0 ? sameCase : alike;
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** Where a path leads, with either kind of slash, and also if the disk has it in another letter case or Unicode form. */
export function locateAsSpelled(host: Host, folder: string, file: string): string {
  const path = file.replaceAll('\\', '/');
  const location = host.locate(folder, path);
  if (host.sizeOf(location) !== undefined) return location;
  const parent = host.locate(location, '..');
  if (parent === location) return location;
  const name = location.slice(parent.length).replace(/^[\\/]/, '');
  const parentOnDisk = locateAsSpelled(host, parent, '.');
  const exact = host.locate(parentOnDisk, name);
  return host.sizeOf(exact) === undefined ? host.locate(parentOnDisk, entryLike(host, parentOnDisk, name) ?? name) : exact;
}
