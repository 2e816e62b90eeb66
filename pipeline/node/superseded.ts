import * as fs from 'node:fs';
import path from 'node:path';
import { warning, type Notice } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { attempted } from './retry.ts';

function freeName(folder: string, name: string): string {
  for (let count = 1; ; count++) {
    const candidate = count === 1 ? `outdated-${name}` : `outdated-${count}-${name}`;
    if (!fs.existsSync(path.join(folder, candidate))) return candidate;
  }
}

/** Keeps a report that this run could not renew from passing for current. Only one that timberlab wrote is renamed. */
export function setAside(folder: string, name: string, isOurs: boolean): Notice[] {
  const file = path.join(folder, name);
  if (!fs.existsSync(file)) return [];
  const aside = freeName(folder, name);
  const renamed = isOurs && attempted(() => fs.renameSync(file, path.join(folder, aside)));
  const message = renamed
    ? text(
        'The {name} of an earlier run is renamed to {aside}.',
        'Die Datei {name} eines früheren Laufs ist in {aside} umbenannt.',
        { name, aside },
      )
    : text(
        'The {name} in the report folder is not from this run. Delete or rename it.',
        'Die Datei {name} im Berichtsordner stammt nicht aus diesem Lauf. Sie löschen oder umbenennen.',
        { name },
      );
  return [warning('outdated', message)];
}
