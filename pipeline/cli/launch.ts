#!/usr/bin/env node
// Starts the bundled command from V8's compiled form of it. Another version of Node ignores that and compiles it anew.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';

const filename = path.join(import.meta.dirname, 'command.txt');
const script = new Script(readFileSync(filename, 'utf8'), {
  filename,
  cachedData: readFileSync(path.join(import.meta.dirname, 'command.cache')),
});
const command = script.runInThisContext() as (...context: unknown[]) => void;
command(createRequire(import.meta.url), import.meta.url, import.meta.dirname, (name: string) => import(name));
