import { amount } from '../core/format.ts';
import { warning, type Notice } from '../core/notice.ts';
import { text } from '../core/text.ts';

/** Displacement in mm and force in N, in the order of recording. */
export interface Path {
  u: Float64Array;
  F: Float64Array;
}

/** Unloading and reloading: the samples of the highest load before it, the lowest in it, and the return to that load. */
export interface Cycle {
  top: number;
  bottom: number;
  regained: number;
}

/** A record that has been zeroed and made positive. */
export interface Curve extends Path {
  /** The standard deviation of the noise in the force. */
  noise: number;
  cycles: Cycle[];
  /** First loading: the record without its cycles and the holds that go with them. */
  envelope: Path;
  /** The displacement is the machine's own travel. */
  crosshead: boolean;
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
  let [behind, last] = [0, first];
  for (let i = first; noise > 0 && i <= to && Math.abs(F[i] - level) < 6 * noise; i++) {
    if (sign * (F[i] - level) < 0) [behind, last] = [behind + 1, i];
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
  const top = Math.min(firstReaching(envelope.F, force + 6 * noise), envelope.F.length - 1);
  return crossing(envelope, force, 0, envelope.F[top] >= force ? top : indexOfMax(envelope.F), noise);
}

/** The line through first loading at two forces. Its slope is NaN if the record does not rise between them. */
export function secant(curve: Curve, lower: number, upper: number): Line {
  const [from, to] = [slipAt(curve, lower), slipAt(curve, upper)];
  const slope = to > from ? (upper - lower) / (to - from) : NaN;
  return { slope, start: from - lower / slope };
}

/** Least squares of force on displacement over the samples that `keep` selects. */
export function regression({ u, F }: Path, end: number, keep: (force: number) => boolean): Line & { r: number; n: number } {
  let [n, meanU, meanF, uu, uF, FF] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < end; i++) {
    if (!keep(F[i])) continue;
    const [du, dF] = [u[i] - meanU, F[i] - meanF];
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
export function meeting({ u, F }: Path, line: Line, from: number): { u: number; F: number } | undefined {
  const above = (i: number): number => F[i] - line.slope * (u[i] - line.start);
  for (let i = Math.max(1, from); i < u.length; i++) {
    if (!(above(i - 1) > 0 && above(i) <= 0)) continue;
    const share = above(i - 1) / (above(i - 1) - above(i));
    return { u: between(u, i - 1, share), F: between(F, i - 1, share) };
  }
  return undefined;
}

export interface Peak {
  F: number;
  u: number;
  /** The last sample of the envelope that belongs to the rise. */
  index: number;
  notices: Notice[];
}

/** The highest load up to a displacement; of equal ones the first. */
export function peakOf({ envelope, noise }: Curve, limit = Infinity): Peak {
  const { u, F } = envelope;
  const end = limit === Infinity ? u.length : Math.max(1, firstReaching(u, limit));
  const index = indexOfMax(F, end);
  const atLimit = end < u.length ? between(F, end - 1, (limit - u[end - 1]) / (u[end] - u[end - 1])) : -Infinity;
  if (atLimit > F[index]) return { F: atLimit, u: limit, index: u[end] === limit ? end : end - 1, notices: [] };

  const notices: Notice[] = [];
  const last = u.length - 1;
  if (end === u.length && u[last] < 0.995 * limit && index >= 0.98 * last && F[last] >= F[index] - 6 * noise) {
    notices.push(
      warning(
        'still-rising',
        text(
          'The load is still rising where the record ends, at {u}, so $F_max$ is only a lower bound.',
          'Am Ende der Aufzeichnung, bei {u}, steigt die Last noch; $F_max$ ist nur eine untere Schranke.',
          { u: amount(u[last], 'mm') },
        ),
      ),
    );
  }
  let [from, to] = [index, index];
  while (index - from < 5 && F[from - 1] > 0.95 * F[index]) from--;
  while (to - index < 5 && F[to + 1] > 0.95 * F[index]) to++;
  const around = Math.max(F[from - 1] ?? Infinity, F[to + 1] ?? Infinity);
  const jump = Math.min(F[from], F[to]) - around;
  if (u.length >= 50 && jump > Math.max(10 * noise, 0.05 * F[index], 3 * Math.abs(F[from - 1] - F[from - 2]))) {
    notices.push(
      warning(
        'spike',
        text(
          '$F_max$ is a spike, far above its neighbours ({around}). If it is a fault of the signal, remove it from a copy of the file.',
          '$F_max$ ist eine Spitze weit über ihren Nachbarn ({around}). Falls es eine Signalstörung ist, sie in einer Kopie der Datei entfernen.',
          { around: amount(around, 'N') },
        ),
      ),
    );
  }
  let level = index;
  while (F[level + 1] === F[index]) level++;
  if (noise > 0 && level - index > Math.max(20, 0.03 * u.length)) {
    notices.push(
      warning(
        'saturated',
        text(
          'The load stays at exactly its peak, without any noise. If the load cell was at the end of its range, $F_max$ is only a lower bound.',
          'Die Last bleibt ohne jedes Rauschen genau auf ihrem Höchstwert. Falls der Kraftaufnehmer am Ende seines Messbereichs war, ist $F_max$ nur eine untere Schranke.',
        ),
      ),
    );
  }
  return { F: F[index], u: u[index], index, notices };
}
