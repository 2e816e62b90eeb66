import { info, type Notice } from '../../core/notice.ts';
import { some, text } from '../../core/text.ts';
import type { Path } from '../curve.ts';
import { rangeOf } from '../noise.ts';

/** A dropout reads less than this share of its neighbours, which are above this share of the channel's range. */
const DROPOUT = { reading: 0.1, neighbours: 0.03 };
/** The other channel keeps its course if it stays within this share of its neighbours. A real unloading takes both along. */
const ON_COURSE = 0.25;

function readsNothing(values: Float64Array, i: number, range: number): boolean {
  const least = Math.min(Math.abs(values[i - 1]), Math.abs(values[i + 1]));
  return values[i - 1] * values[i + 1] > 0 && least > DROPOUT.neighbours * range && Math.abs(values[i]) < DROPOUT.reading * least;
}

function runsOn(values: Float64Array, i: number): boolean {
  return (values[i] - values[i - 1]) * (values[i + 1] - values[i]) >= 0;
}

function staysNear(values: Float64Array, i: number): boolean {
  return Math.abs(values[i + 1] - values[i - 1]) < ON_COURSE * Math.abs(values[i - 1]);
}

/** Leaves out single samples that read zero. Where a cycle has few samples, their step is too like the others to be found by its size. */
export function withoutZeroReadings({ u, F }: Path): { path: Path; notices: Notice[] } {
  const ranges = { u: rangeOf(u), F: rangeOf(F) };
  const lost = new Set<number>();
  for (let i = 1; i < u.length - 1; i++) {
    const noSlip = readsNothing(u, i, ranges.u);
    const noLoad = readsNothing(F, i, ranges.F);
    const keepsLoad = runsOn(F, i) || Math.abs(F[i] - F[i - 1]) < ON_COURSE * Math.abs(F[i - 1]);
    if (noSlip && noLoad ? staysNear(u, i) && staysNear(F, i) : (noSlip && keepsLoad) || (noLoad && runsOn(u, i))) lost.add(i);
  }
  if (lost.size === 0) return { path: { u, F }, notices: [] };
  const message = text(
    'A signal reads zero for one sample and comes straight back. Left out: sample {samples}.',
    'Ein Signal zeigt für einen Messwert null und kehrt sofort zurück. Nicht verwendet: Messwert {samples}.',
    { samples: some([...lost].map((index) => index + 1)) },
  );
  const isKept = (_: number, i: number): boolean => !lost.has(i);
  return { path: { u: u.filter(isKept), F: F.filter(isKept) }, notices: [info('dropouts', message)] };
}
