import { createHash } from 'node:crypto';
import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import path from 'node:path';
import { refuseBeyond } from '../core/limits.ts';
import { InputError, suggest } from '../core/notice.ts';
import { concat, text, type Value } from '../core/text.ts';

export const STUDY_FILE = 'study.yaml';

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Lock files of Excel and LibreOffice, and hidden or temporary files. */
export function isScratch(name: string): boolean {
  return /^(~|\.)|\.(tmp|bak|swp)$|~$|^(thumbs\.db|desktop\.ini)$/i.test(name);
}

/** The files or folders in a folder, in an order that is the same on every system. */
export function entriesOf(folder: string, kind: 'file' | 'folder'): string[] {
  try {
    const wanted = (name: string): boolean =>
      statSync(path.join(folder, name), { throwIfNoEntry: false })?.[kind === 'file' ? 'isFile' : 'isDirectory']() === true;
    return readdirSync(folder)
      .filter((name) => !isScratch(name) && wanted(name))
      .sort();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return [];
  }
}

function unreadable(error: unknown, location: string): Value {
  const neighbours = entriesOf(path.dirname(location), 'file');
  if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') {
    return concat(
      text('There is no such file. ', 'Diese Datei gibt es nicht. '),
      neighbours.length > 0 ? suggest(path.basename(location), neighbours) : '',
    );
  }
  return text(
    'The file cannot be read ({code}). Close it in other programs and check its permissions.',
    'Die Datei lässt sich nicht lesen ({code}). In anderen Programmen schließen und die Rechte prüfen.',
    { code: errorCode(error) ?? '' },
  );
}

/** The file's bytes in the front of `room`, or undefined if they fill it. */
function readInto(room: Uint8Array, location: string): Uint8Array | undefined {
  const handle = openSync(location, 'r');
  try {
    for (let length = 0; length < room.length;) {
      const read = readSync(handle, room, length, room.length - length, null);
      if (read === 0) return room.subarray(0, length);
      length += read;
    }
    return undefined;
  } finally {
    closeSync(handle);
  }
}

/** `file` is the name that messages use. A file that fits into `room` is read there, which spares fresh memory. */
export function readBytes(location: string, file: string, room?: Uint8Array): Uint8Array {
  try {
    const status = statSync(location);
    if (!status.isFile())
      throw new InputError('no-file', text('This is not a file. Name a file.', 'Das ist keine Datei. Eine Datei angeben.'), {
        file,
      });
    refuseBeyond(
      'fileBytes',
      status.size,
      text('Bytes', 'Bytes'),
      text('Export fewer samples, or split the file.', 'Weniger Messwerte exportieren oder die Datei aufteilen.'),
      { file },
    );
    return (room && status.size < room.length && readInto(room, location)) || readFileSync(location);
  } catch (error) {
    throw errorCode(error) === undefined || error instanceof InputError
      ? error
      : new InputError('no-file', unreadable(error, location), { file });
  }
}

export function sizeOf(location: string): number {
  return existsSync(location) ? statSync(location).size : 0;
}

export function sha256(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** The files of one study. It notes the hash of each that is read. */
export class Inputs {
  readonly hashes = new Map<string, string>();

  /** Without `hashing`, as for a single command, no hashes are kept. */
  constructor(
    readonly folder: string,
    readonly hashing = false,
  ) {}

  /** A study written on Windows runs elsewhere too. */
  locate(file: string): string {
    return path.resolve(this.folder, file.replaceAll('\\', '/'));
  }

  read(file: string): Uint8Array {
    const bytes = readBytes(this.locate(file), file);
    if (this.hashing) this.hashes.set(file, sha256(bytes));
    return bytes;
  }
}
