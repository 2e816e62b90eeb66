import { createRequire } from 'node:module';

export function version(): string {
  return (createRequire(import.meta.url)('timberlab/package.json') as { version: string }).version;
}
