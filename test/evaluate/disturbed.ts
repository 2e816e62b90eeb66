// Simulated records from shapes that are none of timberlab's models, and the faults that labs add to them.
import { seededRandom } from '../../pipeline/numerics/random.ts';

/** Shares of the peak load against slip over the slip at which the first tangent reaches the peak. */
const RISES = [
  (x) => Math.tanh(x),
  (x) => x / (1 + x ** 1.5) ** (1 / 1.5),
  (x) => x / (1 + x ** 4) ** 0.25,
  (x) => (2 / Math.PI) * Math.atan((Math.PI / 2) * x),
  (x) => Math.min(x, 0.75 + 0.25 * Math.tanh((x - 0.75) / 4)),
];

/** The slip at the peak in mm, the load lost per such slip after it, and the record's end. */
const KINDS = {
  connection: { reach: [9, 14], loss: [0.5, 1.2], end: (peakAt) => 1.8 * peakAt, inputs: { d: 12 }, loop: true },
  embedding: { reach: [1.2, 3], loss: [0.01, 0.1], end: () => 6, inputs: { d: 12, t: 30 }, loop: true },
  withdrawal: { reach: [1.5, 4], loss: [0.5, 1.2], end: (peakAt) => 1.8 * peakAt, inputs: { d: 8, l_ef: 80 }, loop: false },
};

function leg(from: number[], to: number[], steps: number) {
  return Array.from({ length: steps }, (_, k) => from.map((value, axis) => value + ((to[axis] - value) * (k + 1)) / steps));
}

/** A sound record in mm and kN, without noise: it rises to a peak and softens, with the standards' loop where they have one. */
export function specimen(seed: number) {
  const random = seededRandom(seed);
  const within = (least, most) => least + (most - least) * random.uniform();
  const test = Object.keys(KINDS)[seed % 3];
  const { reach, loss, end, inputs, loop } = KINDS[test];
  const rise = RISES[Math.floor(seed / 3) % RISES.length];
  const peakAt = within(reach[0], reach[1]);
  const elastic = peakAt / within(3, 7);
  const load = within(5, 80);
  const softening = within(loss[0], loss[1]) / peakAt;
  const force = (u) => load * rise(Math.min(u, peakAt) / elastic) * Math.exp(-softening * Math.max(0, u - peakAt));
  const count = Math.round(within(400, 1500));
  const samples = Array.from({ length: count + 1 }, (_, i) => (end(peakAt) * i) / count).map((u) => [u, force(u)]);
  const peak = force(peakAt);
  const top = samples.findIndex(([, F]) => F >= 0.4 * peak);
  const F_est = samples[top][1] / 0.4;
  if (loop) {
    const bottom = [samples[top][0] - (0.3 * F_est * elastic) / (1.5 * load), 0.1 * F_est];
    samples.splice(top + 1, 0, ...leg(samples[top], bottom, 40), ...leg(bottom, samples[top], 40));
  }
  const noise = seed % 2 === 0 ? 0 : 0.0003;
  return {
    test,
    inputs: loop ? { ...inputs, F_est: 1000 * F_est } : inputs,
    samples,
    peak,
    peakAt,
    stiffness: load / elastic,
    noise,
    within,
  };
}

/** The same noise at the same place of the curve, whatever a fault has put before it. */
export function withNoise(samples: number[][], { peak, peakAt, noise }, seed: number, [from, count] = [0, 0]) {
  const random = seededRandom(seed, 1);
  const noisy = (sample) => sample.map((value, axis) => value + noise * (axis === 1 ? peak : peakAt / 10) * random.normal());
  return samples
    .toSpliced(from, count)
    .map(noisy)
    .toSpliced(from, 0, ...samples.slice(from, from + count).map(noisy));
}

const someSample = ({ samples, within }, least: number, most: number) => Math.floor(within(least, most) * samples.length);
const shifted = (samples, from: number, by: number) => samples.map(([u, F], i) => [i >= from ? u + by : u, F]);

/** Each gives the disturbed samples, where and how many it has put in, what it adds after the noise, and the codes that name its cause. */
export const FAULTS = {
  offset: ({ samples, peak, within }) => {
    const offset = peak * within(0.01, 0.08) * (within(0, 1) < 0.5 ? -1 : 1);
    const resting = Array.from({ length: 30 }, () => [0, 0]);
    return {
      samples: [...resting, ...samples].map(([u, F]) => [u, F + offset]),
      added: [0, 30],
      causes: ['force-offset', 'preload'],
    };
  },
  preload: ({ samples, peak, within }) => {
    const preload = peak * within(0.015, 0.08);
    const rest = samples.slice(samples.findIndex(([, F]) => F >= preload));
    return { samples: shifted(rest, 0, -rest[0][0]), causes: ['preload'] };
  },
  slack: ({ samples, within }) => {
    const slack = within(0.15, 3);
    const free = leg([0, 0], [slack, 0], Math.ceil(slack / samples[1][0]));
    return {
      samples: [[0, 0], ...free, ...shifted(samples, 0, slack)],
      added: [0, free.length + 1],
      causes: ['initial-slack', 'contact'],
    };
  },
  jump: (record) => {
    const from = someSample(record, 0.03, 0.9);
    const rezeroed = record.within(0, 1) < 0.4;
    const size = rezeroed ? -record.samples[from][0] : record.peakAt * record.within(0.03, 0.3);
    return { samples: shifted(record.samples, from, size), causes: ['transducer-jump'] };
  },
  stuck: (record) => {
    const from = someSample(record, 0.05, 0.9);
    return {
      samples: record.samples.map(([u, F], i) => [i > from ? record.samples[from][0] : u, F]),
      causes: ['transducer-stops'],
    };
  },
  'one of two stuck': (record) => {
    const from = someSample(record, 0, 0.9);
    const samples = record.samples.map(([u, F], i) => [0.95 * u, F, 1.05 * record.samples[Math.min(i, from)][0]]);
    return { samples, causes: ['transducer-stops'] };
  },
  'cut-off': (record) => ({
    samples: record.samples.slice(0, someSample(record, 0.3, 0.95)),
    causes: ['still-rising', 'no-drop', 'ends-early'],
  }),
  padding: ({ samples, within }) => {
    const zeros = within(0, 1) < 0.6;
    const length = Math.ceil(within(0, 50));
    return {
      samples,
      finish: (noisy) => [...noisy, ...Array.from({ length }, () => (zeros ? [0, 0] : noisy.at(-1)))],
      causes: [],
    };
  },
  'final unloading': (record) => {
    const loaded = record.samples.slice(0, someSample(record, 0.4, 1));
    const [u, F] = loaded.at(-1);
    const unloading = leg([u, F], [u - F / record.stiffness / record.within(1, 2), 0], Math.ceil(record.within(1, 60)));
    return { samples: [...loaded, ...unloading], causes: ['still-rising', 'no-drop', 'ends-early'] };
  },
  'seating cycle': ({ samples, peak, within }) => {
    const load = peak * within(0.06, 0.2);
    const top = samples.findIndex(([, F]) => F >= load);
    const bottom = [0.3 * samples[top][0], 0];
    const cycle = [...leg(samples[top], bottom, 20), ...leg(bottom, samples[top], 20)];
    return { samples: samples.toSpliced(top + 1, 0, ...cycle), added: [top + 1, cycle.length], causes: [] };
  },
};
