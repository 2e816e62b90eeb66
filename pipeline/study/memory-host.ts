import { basename, dirname, resolve } from 'pathe';
import type { DataFile } from '../core/document.ts';
import { sha256 } from '../core/hash.ts';
import { InputError } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { readDataFile } from '../ingest/read.ts';
import type { Engines } from '../report/engines.ts';
import type { Host } from './host.ts';
import { workerFor, type Job, type JobName } from './jobs.ts';
import { missingFile } from './missing-file.ts';
import type { Progress } from './reader.ts';

function bytesOf(content: Uint8Array | string): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

/** A Host whose files are in memory, and which works in one thread. It parses each file once. */
export class MemoryHost implements Host {
  private readonly files = new Map<string, Uint8Array>();
  private readonly parsed = new WeakMap<Uint8Array, Map<string, Promise<DataFile>>>();

  constructor(
    files: Record<string, Uint8Array | string>,
    readonly version: () => string,
    readonly engines: () => Promise<Engines>,
  ) {
    for (const [path, content] of Object.entries(files)) this.write(path, content);
  }

  write(path: string, content: Uint8Array | string): void {
    this.files.set(this.locate('/', path), bytesOf(content));
  }

  locate(folder: string, path: string): string {
    return resolve('/', folder, path);
  }

  list(location: string, kind: 'file' | 'folder'): string[] {
    const prefix = location.endsWith('/') ? location : `${location}/`;
    const inside = [...this.files.keys()]
      .filter((path) => path.startsWith(prefix))
      .map((path) => path.slice(prefix.length).split('/'));
    return [...new Set(inside.filter((steps) => steps.length > 1 === (kind === 'folder')).map(([name]) => name))];
  }

  sizeOf(location: string): number | undefined {
    const isFolder = (): boolean => [...this.files.keys()].some((path) => path.startsWith(`${location}/`));
    return this.files.get(location)?.length ?? (isFolder() ? 0 : undefined);
  }

  async read(location: string, file: string): Promise<Uint8Array> {
    const bytes = this.files.get(location);
    if (!bytes) throw missingFile(file, basename(location), this.list(dirname(location), 'file'));
    return bytes;
  }

  parse(...[bytes, ...how]: Parameters<Host['parse']>): Promise<DataFile> {
    const readings = this.parsed.get(bytes) ?? new Map<string, Promise<DataFile>>();
    const key = JSON.stringify(how);
    const data = readings.get(key) ?? readDataFile(bytes, ...how);
    this.parsed.set(bytes, readings.set(key, data));
    return data;
  }

  hash(bytes: Uint8Array): Promise<string> {
    return sha256(bytes);
  }

  async create(location: string, content: Uint8Array | string): Promise<void> {
    if (this.files.has(location))
      throw new InputError('exists', text('The file exists already.', 'Die Datei gibt es schon.'), { file: location });
    this.write(location, content);
  }

  async publish({ folder, files }: Parameters<Host['publish']>[0]): ReturnType<Host['publish']> {
    for (const [name, content] of files) this.write(this.locate(folder, name), content);
    return [];
  }

  async runTasks<Name extends JobName>(
    job: Name,
    tasks: Job<Name>['task'][],
    _worthwhile: number,
    progress?: Progress,
  ): Promise<Job<Name>['result'][]> {
    const work = await workerFor(job, this);
    const results = [];
    for (const task of tasks) {
      results.push(await work(task));
      progress?.(results.length, tasks.length);
    }
    return results;
  }
}
