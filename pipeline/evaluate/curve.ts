import { scratchArray } from './scratch.ts';
import { SIGMAS } from './noise.ts';

/** The standards take the elastic range to lie between these shares of the highest load. */
export const ELASTIC = { from: 0.1, to: 0.4 };
/** A sample that lies on a bound but for this share, which is floating-point error, counts as inside. */
export const ROUND_OFF = 1e-12;

/** N and mm, unless the kind of test declares other channels. */
export interface Units {
  F: string;
  u: string;
}

/** Displacement and force, in the order of recording. */
export interface Path {
  u: Float64Array;
  F: Float64Array;
}

export interface Point {
  u: number;
  F: number;
}

/** Unloading and reloading: the samples of the highest load before it, the lowest in it, and the return to that load. */
export interface Cycle {
  top: number;
  bottom: number;
  regained: number;
}

/** A record that has been zeroed and, unless its kind keeps the signs, made positive. */
export interface Curve extends Path {
  units: Units;
  /** Each sample's time in seconds, if the record has a clock with a unit. */
  time?: Float64Array;
  /** The standard deviation of the noise in the force. */
  noise: number;
  /** And in the displacement. */
  slipNoise: number;
  cycles: Cycle[];
  /** First loading: the record without its cycles and the holds that go with them. With signs kept, the first envelope of the stronger side, as magnitudes. */
  envelope: Path;
  /** The displacement is the machine's own travel. */
  crosshead: boolean;
  /** The displacement is a recorded strain times the kind's gauge length. */
  fromStrain?: boolean;
  /** The displacement counts from contact, not from the record's start. */
  fromContact?: boolean;
  /** The load above which the transducer no longer follows. */
  soundUpTo?: number;
  /** A second displacement: at the free end of a fastener, or over a beam's local gauge length. */
  second?: Curve;
}

export interface Line {
  slope: number;
  /** The displacement at which it leaves zero force. */
  start: number;
}

export function indexOfMax(values: Float64Array, end = values.length): number {
  let best = 0;
  let most = -Infinity;
  for (let i = 0; i < end; i++) {
    if (values[i] > most) {
      most = values[i];
      best = i;
    }
  }
  return best;
}

export function indexOfMin(values: Float64Array): number {
  let best = 0;
  let least = Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) {
      least = values[i];
      best = i;
    }
  }
  return best;
}

/** The first index from `from` on whose value reaches `level`; the length if there is none. */
export function firstReaching(values: Float64Array, level: number, from = 0): number {
  let i = from;
  while (i < values.length && values[i] < level) i++;
  return i;
}

export function rescale(values: Float64Array, origin: number, factor: number): void {
  if (origin !== 0 || factor !== 1) for (let i = 0; i < values.length; i++) values[i] = (values[i] - origin) * factor;
}

export function between(values: Float64Array, index: number, share: number): number {
  return share === 0 ? values[index] : values[index] + share * (values[index + 1] - values[index]);
}

/**
 * The displacement at which the force passes `level` on its way from sample `from` to sample `to`, in either direction.
 * Noise makes it pass many times; the crossing is then placed so that as many samples err on one side as on the other.
 */
export function crossing({ u, F }: Path, level: number, from: number, to: number, noise: number): number {
  const sign = F[to] >= F[from] ? 1 : -1;
  let first = from;
  while (first <= to && sign * (F[first] - level) < 0) first++;
  if (first > to) return NaN;
  if (first === from) return F[from] === level ? u[from] : NaN;
  let behind = 0;
  let last = first;
  for (let i = first; noise > 0 && i <= to && Math.abs(F[i] - level) < SIGMAS.pair * noise; i++) {
    if (!(sign * (F[i] - level) < 0)) continue;
    behind++;
    last = i;
  }
  if (behind === 0) return between(u, first - 1, (level - F[first - 1]) / (F[first] - F[first - 1]));
  const centre = first + behind;
  const reach = Math.max(1, Math.min(behind, last - centre + 1));
  let total = 0;
  for (let i = centre - reach; i < centre + reach; i++) total += u[Math.min(i, to)];
  return total / (2 * reach);
}

/** The displacement at which first loading reaches a force. */
export function slipAt({ envelope, noise }: Curve, force: number): number {
  const top = Math.min(firstReaching(envelope.F, force + SIGMAS.pair * noise), envelope.F.length - 1);
  return crossing(envelope, force, 0, envelope.F[top] >= force ? top : indexOfMax(envelope.F), noise);
}

/** The line through first loading at two forces. Its slope is NaN if the record does not rise between them. */
export function secant(curve: Curve, lower: number, upper: number): Line {
  const from = slipAt(curve, lower);
  const to = slipAt(curve, upper);
  const slope = to > from ? (upper - lower) / (to - from) : NaN;
  return { slope, start: from - lower / slope };
}

/** The line through 10 % and 40 % of a load. */
export function elasticLine(curve: Curve, load: number): Line {
  return secant(curve, ELASTIC.from * load, ELASTIC.to * load);
}

/** Least squares of force on displacement over the samples that `keep` selects. */
export function regression({ u, F }: Path, end: number, keep: (force: number) => boolean): Line & { r: number; n: number } {
  let n = 0;
  let meanU = 0;
  let meanF = 0;
  let uu = 0;
  let uF = 0;
  let FF = 0;
  for (let i = 0; i < end; i++) {
    if (!keep(F[i])) continue;
    const du = u[i] - meanU;
    const dF = F[i] - meanF;
    meanU += du / ++n;
    meanF += dF / n;
    uu += du * (u[i] - meanU);
    uF += du * (F[i] - meanF);
    FF += dF * (F[i] - meanF);
  }
  const slope = uF > 0 ? uF / uu : NaN;
  return { slope, start: meanU - meanF / slope, r: uF / Math.sqrt(uu * FF), n };
}

/** Where first loading, from sample `from` on, falls onto a line. */
export function meeting({ u, F }: Path, line: Line, from: number): Point | undefined {
  const above = (i: number): number => F[i] - line.slope * (u[i] - line.start);
  for (let i = Math.max(1, from); i < u.length; i++) {
    if (!(above(i - 1) > 0 && above(i) <= 0)) continue;
    const share = above(i - 1) / (above(i - 1) - above(i));
    return { u: between(u, i - 1, share), F: between(F, i - 1, share) };
  }
  return undefined;
}

/** The stretches of a path, each from one sample up to another, joined into one. */
export function joinedParts(path: Path, parts: [from: number, to: number][]): Path {
  const join = (values: Float64Array): Float64Array => {
    const joined = scratchArray(parts.reduce((total, [from, to]) => total + Math.max(0, to - from), 0));
    let length = 0;
    for (const [from, to] of parts) {
      joined.set(values.subarray(from, to), length);
      length += Math.max(0, to - from);
    }
    return joined;
  };
  return { u: join(path.u), F: join(path.F) };
}
