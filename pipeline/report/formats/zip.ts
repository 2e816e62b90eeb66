import { zipSync } from 'fflate';

/** With one fixed time stamp, so that the same report has the same bytes. */
export function zipped(entries: [string, Uint8Array][]): Uint8Array {
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1) });
}
