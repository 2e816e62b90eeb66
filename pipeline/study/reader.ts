import type { DataFile, ReadOptions } from '../core/document.ts';

/** The part of a Host that each of its threads has. */
export interface Reader {
  /** Rejects with an InputError about `file`, the name that messages use. It may put the bytes into `room`, if they fit. */
  read(location: string, file: string, room?: Uint8Array): Promise<Uint8Array>;
  /** `readDataFile`, whose result a Host may keep and hand out again: no stage changes it. */
  parse(bytes: Uint8Array, file: string, options?: ReadOptions, fastFrom?: number): Promise<DataFile>;
  /** SHA-256, in hexadecimal. */
  hash(bytes: Uint8Array): Promise<string>;
}

export type Progress = (done: number, total: number) => void;
