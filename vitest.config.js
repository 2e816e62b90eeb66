import path from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests run the compiled modules, which `npm test` builds first. Vitest's own loader slows the numeric code.
  resolve: { alias: [{ find: /^(?:\.\.\/)+pipeline\/(.*)\.ts$/, replacement: path.join(import.meta.dirname, 'dist', '$1.js') }] },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    server: { deps: { external: [/[\\/]dist[\\/]/] } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    isolate: false,
    maxWorkers: 2,
  },
});
