import type { DataFile, ReadOptions } from '../core/document.ts';
import type { Host } from './host.ts';
import { locateAsSpelled } from './spelling.ts';

export const STUDY_FILE = 'study.yaml';

/** Lock files of Excel and LibreOffice, and hidden or temporary files. */
export function isScratch(name: string): boolean {
  return /^(~|\.)|\.(tmp|bak|swp)$|~$|^(thumbs\.db|desktop\.ini)$/i.test(name);
}

/** The files of one study, by their paths from its folder. It notes the hash of each that is read. */
export class Inputs {
  readonly hashes = new Map<string, string>();

  /** Without `hashing`, as for a single command, no hashes are kept. */
  constructor(
    readonly host: Host,
    readonly folder: string,
    readonly hashing = false,
  ) {}

  /** A study written on Windows runs elsewhere too. */
  locate(file: string): string {
    return locateAsSpelled(this.host, this.folder, file);
  }

  has(file: string): boolean {
    return this.host.sizeOf(this.locate(file)) !== undefined;
  }

  /** The files or folders in a folder, in an order that is the same on every system. */
  list(folder: string, kind: 'file' | 'folder'): string[] {
    return this.host
      .list(this.locate(folder), kind)
      .filter((name) => !isScratch(name))
      .sort();
  }

  async read(file: string): Promise<Uint8Array> {
    const bytes = await this.host.read(this.locate(file), file);
    if (this.hashing) this.hashes.set(file, await this.host.hash(bytes));
    return bytes;
  }

  async readTables(file: string, options?: ReadOptions, fastFrom?: number): Promise<DataFile> {
    return this.host.parse(await this.read(file), file, options, fastFrom);
  }

  /** The files of a study in another folder. */
  beside(folder: string): Inputs {
    return new Inputs(this.host, this.locate(folder), this.hashing);
  }
}
