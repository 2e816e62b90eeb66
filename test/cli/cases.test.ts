import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { CLI, SHARED, sharedTest } from '../helpers.ts';

// Each case comes with its right result, and says whether a stop or a warning will do instead.

const FOLDER = path.join(SHARED, 'cases');

async function holds({ run, check }) {
  const words = run.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, ''));
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [CLI, ...words, '--json'], { cwd: FOLDER }).catch(
    (failed) => failed,
  );
  const result = stdout ? JSON.parse(stdout) : undefined;
  const row = result?.tables[check.table]?.rows.find((cells) =>
    Object.entries(check.where ?? {}).every(([name, value]) => cells[name] === value),
  );
  const value = row?.[check.column];
  if (Math.abs(value / check.value - 1) <= (check.within ?? 0.01)) return true;
  const naming = new RegExp(check.naming, 'i');
  if (check.or === 'stop') return (value ?? null) === null && naming.test(stderr);
  return check.or === 'warning' && result.notices.some(({ level, message }) => level === 'warning' && naming.test(message));
}

sharedTest('every case on which release 0.1.0 was wrong', async () => {
  const cases = JSON.parse(readFileSync(path.join(FOLDER, 'cases.json'), 'utf8'));
  const failing = [];
  const work = async () => {
    for (let next = cases.pop(); next; next = cases.pop()) if (!(await holds(next))) failing.push(next.run);
  };
  expect(cases.length).toBeGreaterThanOrEqual(35);
  await Promise.all([work(), work()]);
  expect(failing).toEqual([]);
});
