// Makes the simulated records of data/simulated-*, and those of the tests and benchmarks.
// Run `node data/simulate.js` after `npm run build` to write the studies' data again.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { WERNER_CURVES } from '../dist/models/embedding/curve-parameters.js';
import { seededRandom } from '../dist/numerics/random.js';
import { cholesky } from '../dist/numerics/triangular.js';

/**
 * A record along `force(u)` up to `reach`, with the loop of EN 383 if `F_est` is given: hold at 0.4, unload to 0.1, hold, reload.
 * `noise` is the standard deviation of the force as a share of its highest value.
 */
export function record({ force, reach, rows, F_est, noise = 0, random }) {
  const loopRows = F_est ? Math.round(rows / 25) : 0;
  const steps = rows - 4 * loopRows;
  const samples = [];
  let looped = !F_est;
  for (let i = 0; i < steps; i++) {
    const u = (reach * i) / (steps - 1);
    if (!looped && force(u) >= 0.4 * F_est) {
      looped = true;
      let [below, above] = [0, u];
      for (let halving = 0; halving < 60; halving++) {
        if (force((below + above) / 2) < 0.4 * F_est) below = (below + above) / 2;
        else above = (below + above) / 2;
      }
      // Unloading is stiffer than first loading: it gives back 60 % of the slip between the two loads.
      const back = (0.6 * 0.3 * F_est * 1e-6) / (force(above + 1e-6) - force(above));
      for (const [from, to] of [
        [0, 0],
        [0, 1],
        [1, 1],
        [1, 0],
      ]) {
        for (let k = 0; k < loopRows; k++) {
          const down = from + ((to - from) * k) / loopRows;
          samples.push([above - back * down, (0.4 - 0.3 * down) * F_est]);
        }
      }
    }
    samples.push([u, force(u)]);
  }
  const scatter = noise * force(reach);
  return samples.map(([u, F]) => [u, scatter ? F + scatter * random.normal() : F]);
}

/** Werner's Eq. 2.1.20 without its cap. */
export function embeddingStress(w, { K_1, K_2, K_3, w_s }) {
  return w > w_s ? (K_2 + K_3 * (w - w_s)) * (1 - Math.exp((-K_1 * (w - w_s)) / K_2)) : 0;
}

/** Correlated curve parameters from one of Werner's sets, within two standard deviations, for a spruce of random density. */
export function embeddingSpecimen(random, set, d) {
  const { mean, sd, correlation, A } = WERNER_CURVES[set];
  const R = cholesky(correlation);
  const rho = Math.round(458 + 53 * Math.max(-2, Math.min(2, random.normal())));
  for (;;) {
    const z = mean.map(() => random.normal());
    const scores = mean.map((_, j) => z.reduce((total, value, i) => total + value * R[i][j], 0));
    const [f_h, K_1, K_2, K_3, w_s] = scores.map((score, j) => (mean[j] + sd[j] * score) * (j < 4 ? rho * (1 - A * d) : 1));
    if (scores.every((score) => Math.abs(score) < 2) && K_1 > 0 && K_3 >= 0 && !(w_s < 0))
      return { rho, f_h, K_1, K_2, K_3, w_s: w_s || 0 };
  }
}

/** Windeck's Eq. 2 and 4, in N. */
export function bearingLoad(u, { k_a, k_b, l_dis, sides, b, l, f_c90 }) {
  return b * f_c90 * (k_a * (1 - Math.exp(-k_b * u)) * l + sides * l_dis * Math.min(1, u / 5));
}

/** Pinched loops to each of the signed `turns` in mm. Reloading aims at the farthest point so far, and each repeat loses some load. */
export function hysteresis({ envelope, turns, steps }) {
  const farthest = { 1: 0, [-1]: 0 };
  const repeats = { 1: 0, [-1]: 0 };
  const samples = [[0, 0]];
  for (const turn of turns) {
    const [start, startLoad] = samples.at(-1);
    const side = Math.sign(turn - start);
    const reached = farthest[side];
    repeats[side] = side * turn > reached ? 0 : repeats[side] + 1;
    const reloading = (x) => envelope(reached) * (0.12 + 0.88 * Math.max(0, x / reached || 0) ** 3) * 0.94 ** repeats[side];
    for (let step = 1; step <= steps; step++) {
      const u = start + ((turn - start) * step) / steps;
      const unloading = side * startLoad + 200 * envelope(0.01) * side * (u - start);
      samples.push([u, side * Math.min(unloading, side * u > reached ? envelope(side * u) : reloading(side * u))]);
    }
    farthest[side] = Math.max(reached, side * turn);
  }
  return samples;
}

function recordFile(samples, preamble) {
  const lines = samples.map(([u, F], i) => `${(i * 0.5).toFixed(1)},${u.toFixed(4)},${(F / 1000).toFixed(4)}`);
  return ['Origin,SIMULATED - not a measurement', ...preamble, 'Time,Displacement,Force', 's,mm,kN', ...lines, ''].join('\n');
}

/** The files of the simulated studies, by their paths under data/. */
export function simulatedFiles() {
  const files = new Map();
  const random = seededRandom(1993);
  const embedding = ['id,series,alpha [°],rho [kg/m³],F_est [kN]'];
  for (const [series, set, alpha, F_est] of [
    ['along', 'softwood-0', 0, 16],
    ['across', 'softwood-90', 90, 10],
  ]) {
    for (let number = 1; number <= 12; number++) {
      const specimen = embeddingSpecimen(random, set, 16);
      const samples = record({
        force: (w) => 16 * 32 * Math.min(alpha === 0 ? specimen.f_h : Infinity, embeddingStress(w, specimen)),
        reach: 5.5,
        rows: 750,
        F_est: 1000 * F_est,
        noise: 0.001,
        random,
      });
      files.set(`simulated-embedding/curves/${series}-${number}.csv`, recordFile(samples, ['Diameter,16,mm', 'Thickness,32,mm']));
      embedding.push(`${series}-${number},${series},${alpha},${specimen.rho},${F_est}`);
    }
  }
  files.set('simulated-embedding/specimens.csv', `${embedding.join('\n')}\n`);

  const compression = ['id,series,sides,l [mm]'];
  for (const [name, glulam] of [
    ['SE', { sides: 1, k_a: 1.5, k_b: 0.4 }],
    ['SM', { sides: 2, k_a: 1.7, k_b: 0.6 }],
  ]) {
    for (const l of [50, 100, 200]) {
      const nominal = { ...glulam, l_dis: 40, b: 100, l, f_c90: 3.24 };
      for (let number = 1; number <= 4; number++) {
        const own = { ...nominal, f_c90: 3.24 * (1 + 0.06 * random.normal()), k_b: glulam.k_b * (1 + 0.06 * random.normal()) };
        const samples = record({
          force: (u) => bearingLoad(u, own),
          reach: 15.5,
          rows: 500,
          F_est: bearingLoad(5, nominal),
          noise: 0.001,
          random,
        });
        files.set(`simulated-compression/curves/${name}${l}-${number}.csv`, recordFile(samples, []));
        compression.push(`${name}${l}-${number},${name}${l},${glulam.sides},${l}`);
      }
    }
  }
  files.set('simulated-compression/specimens.csv', `${compression.join('\n')}\n`);

  const turns = [1, 2, 4, 8, 12, 16, 20, 26].flatMap((amplitude) => [1, -1, 1, -1, 1, -1].map((side) => side * amplitude));
  for (let number = 1; number <= 3; number++) {
    const strength = 9000 * (1 + 0.08 * random.normal());
    const softensAt = 14 * (1 + 0.08 * random.normal());
    const envelope = (u) => strength * (1 - Math.exp(-u / 2)) * (1 + 0.02 * u - 0.06 * Math.max(0, u - softensAt));
    const samples = hysteresis({ envelope, turns: [...turns, 0], steps: 24 }).map(([u, F]) => [u, F + 10 * random.normal()]);
    files.set(`simulated-cyclic/curves/Z${number}.csv`, recordFile(samples, []));
  }
  return files;
}

if (process.argv[1] === import.meta.filename) {
  for (const [name, content] of simulatedFiles()) {
    const file = path.join(import.meta.dirname, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
