import { afterEach, beforeEach, expect, vi } from 'vitest';
import fc from 'fast-check';

fc.configureGlobal({ seed: 20_101_993, numRuns: 40 });

// Vega and Vega-Lite only log what they cannot draw.
let warn;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn');
});
afterEach(() => {
  const calls = warn.mock.calls.slice();
  warn.mockRestore();
  expect(calls).toEqual([]);
});
