// Reads every file of a folder as records are read, in one thread, and does nothing else.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { nodeHost } from '../../dist/node/host.js';

const folder = process.argv[2];
for (const file of readdirSync(folder)) await nodeHost.parse(readFileSync(path.join(folder, file)), file, {}, 0);
