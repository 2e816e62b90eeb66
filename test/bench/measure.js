import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

export const CLI = path.resolve(import.meta.dirname, '../../dist/bin/timberlab.cjs');
const GNU_TIME = '/usr/bin/time';
// Extra certificates add a fixed time to every start of Node, which would flatter the ratios to `node -e 0`.
// The OpenBLAS settings of some machines would slow the peer.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_EXTRA_CA_CERTS|OPENBLAS_CORETYPE|OPENBLAS_L2_SIZE)$/.test(name)),
);

/** One whole process: its seconds, its output, and its peak memory in MB where GNU time is installed. */
export function once(command, args, cwd) {
  const timed = existsSync(GNU_TIME) && process.platform === 'linux';
  const start = process.hrtime.bigint();
  const { status, stdout, stderr, error } = spawnSync(timed ? GNU_TIME : command, timed ? ['-f', '%M', command, ...args] : args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  const seconds = Number(process.hrtime.bigint() - start) / 1e9;
  if (status !== 0) throw new Error(`${command} ${args.slice(0, 3).join(' ')} failed: ${error?.message ?? stderr}`);
  return { seconds, stdout, megabytes: timed ? Number(stderr.trim().split('\n').at(-1)) / 1024 : NaN };
}

export const timberlab = (args, cwd) => () => once(process.execPath, [CLI, ...args], cwd);

/** Runs the contenders in turn, round after round, and gives each one's median time and highest memory. */
export function alternately(contenders, rounds) {
  const runs = Array.from({ length: rounds }, () => contenders.map((run) => run()));
  return contenders.map((_, i) => ({
    seconds: runs.map((round) => round[i].seconds).sort((a, b) => a - b)[rounds >> 1],
    megabytes: Math.max(...runs.map((round) => round[i].megabytes)),
    stdout: runs[0][i].stdout,
  }));
}

export function report(what, figure, target, met) {
  console.log(`${met ? 'ok  ' : 'MISS'} ${what}: ${figure}${target ? ` (target: ${target})` : ''}`);
  if (!met) process.exitCode = 1;
}

export const shown = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
