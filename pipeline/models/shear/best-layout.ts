import { InputError } from '../../core/notice.ts';
import { text } from '../../core/text.ts';
import { evenlySpaced } from '../../numerics/summary.ts';
import type { Values } from '../model.ts';
import { rodReach } from './rods.ts';

type Layout = Record<'a_r' | 'a_1', number>;

/** In diameters: the 60 mm that chapter 5 keeps between 8 mm screws. */
const LEAST_SPACING = 7.5;

/** The end distance and spacing, where not given, that carry most: the best of a coarse grid, refined by ever smaller moves. */
export function bestLayout(values: Values, capacity: (layout: Layout) => number): Layout {
  const { n, d, l, mesh } = values;
  const reach = rodReach(values);
  const first = Math.max(0, -reach) + d;
  const last = l / 2 - Math.max(0, reach);
  const closest = LEAST_SPACING * d;
  const known = new Map<string, number>();
  const score = ({ a_r, a_1 }: Layout): number => {
    const fits = (a_r >= first || a_r === values.a_r) && (a_1 >= closest || a_1 === values.a_1) && a_r + (n - 1) * a_1 <= last;
    const key = `${a_r} ${a_1}`;
    if (!known.has(key)) known.set(key, (fits && capacity({ a_r, a_1 })) || -Infinity);
    return known.get(key) ?? -Infinity;
  };
  const bestOf = (layouts: Layout[]): Layout => layouts.reduce((best, layout) => (score(layout) > score(best) ? layout : best));
  const spacings =
    'a_1' in values
      ? [values.a_1]
      : n === 1
        ? [closest]
        : evenlySpaced(closest, Math.max(closest, (last - first) / (n - 1)), 7).map((a_1) => Math.max(closest, Math.floor(a_1)));
  let best = bestOf(
    spacings.flatMap((a_1) =>
      ('a_r' in values
        ? [values.a_r]
        : evenlySpaced(first, last - (n - 1) * a_1, 7).map((a_r) => Math.max(first, Math.floor(a_r)))
      ).map((a_r) => ({ a_r, a_1 })),
    ),
  );
  if (score(best) === -Infinity)
    throw new InputError(
      'impossible-input',
      text(
        'So many rods do not fit into this beam. Lower `n`.',
        'So viele Stangen passen nicht in diesen Träger. `n` verringern.',
      ),
    );
  for (let step = Math.round(4 * mesh); step >= Math.max(1, mesh / 2);) {
    const { a_r, a_1 } = best;
    const wider = Math.ceil(step / Math.max(1, n - 1));
    const moves = [-1, 0, 1].flatMap((shift) =>
      [-1, 0, 1].map((widen) => ({
        a_r: values.a_r ?? a_r + shift * step,
        a_1: values.a_1 ?? (n > 1 ? a_1 + widen * wider : a_1),
      })),
    );
    const moved = bestOf([best, ...moves]);
    if (moved === best) step = Math.floor(step / 2);
    best = moved;
  }
  return best;
}
