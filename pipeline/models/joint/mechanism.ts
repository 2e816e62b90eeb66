/** One timber at a shear plane. Of a middle member, `s` is half the thickness. */
export interface Timber {
  s: number;
  f_h: number;
  /** Bond strength and coefficient of friction along the fastener. */
  tau: number;
  mu: number;
  middle: boolean;
}

/** One shear plane. A steel plate has no timber; `clamps` says whether it holds the fastener against turning. */
export interface Plane<Member extends Timber = Timber> {
  d: number;
  M_y: number;
  first?: Member;
  second?: Member;
  clamps: boolean;
  /** The panel on each timber. */
  t: number;
  f_ht: number;
  tau_t: number;
}

/** What the fastener does in a timber. */
export const RESTS = 0;
export const SHIFTS = 1;
export const TILTS = 2;
export const BENDS = 3;

export interface Mechanism {
  /** Index into MODES. */
  mode: number;
  first: number;
  second: number;
}

const mechanisms = (...list: [number, number, number][]): Mechanism[] =>
  list.map(([mode, first, second]) => ({ mode, first, second }));
const DOUBLE = mechanisms([0, SHIFTS, RESTS], [1, RESTS, SHIFTS], [3, TILTS, BENDS], [5, BENDS, BENDS]);
const SINGLE = [...DOUBLE, ...mechanisms([2, TILTS, TILTS], [4, BENDS, TILTS])];
const THIN = mechanisms([2, TILTS, RESTS], [4, BENDS, RESTS]);
const THICK = mechanisms([0, SHIFTS, RESTS], [3, TILTS, RESTS], [5, BENDS, RESTS]);
const OUTER_THIN = mechanisms([1, RESTS, SHIFTS], [4, RESTS, BENDS]);
const OUTER_THICK = mechanisms([1, RESTS, SHIFTS], [5, RESTS, BENDS]);

export function mechanismsOf({ first, second, clamps }: Plane): Mechanism[] {
  if (first && second) return second.middle ? DOUBLE : SINGLE;
  return first ? (clamps ? THICK : THIN) : clamps ? OUTER_THICK : OUTER_THIN;
}

/**
 * The load per unit diameter that the timber itself takes, y, with the embedding stresses f_1 and f_2.
 * The shear force in the fastener is zero at the depth x = y/f. The moment there is M_y at a hinge, or f d (s − x)²/4 where the
 * fastener tilts. Carried back to the shear plane, the moments of the two sides balance, which is a quadratic in y.
 */
export function timberLoad(plane: Plane, mechanism: Mechanism, f_1: number, f_2: number): number {
  const { d, M_y, t, f_ht } = plane;
  let square = 0;
  let linear = 0;
  let constant = 0;
  for (let side = 0; side < 2; side++) {
    const timber = side === 0 ? plane.first : plane.second;
    const motion = side === 0 ? mechanism.first : mechanism.second;
    const f = side === 0 ? f_1 : f_2;
    if (!timber) constant += plane.clamps ? M_y / d : 0;
    else if (motion === SHIFTS) return f * timber.s;
    else {
      square += (motion === TILTS ? 0.25 : 0.5) / f;
      linear += t + (motion === TILTS ? timber.s / 2 : 0);
      constant += (motion === TILTS ? (f * timber.s ** 2) / 4 : M_y / d) - (f_ht * t * t) / 2;
    }
  }
  return (2 * constant) / (linear + Math.sqrt(linear * linear + 4 * square * constant));
}

/** From the panel's inner face to the point about which the fastener turns. */
export function pivotDepth(timber: Timber | undefined, motion: number, x: number): number {
  return !timber ? 0 : motion === TILTS ? (timber.s + x) / 2 : x;
}

/** What bond adds to the capacity once the fastener has turned by θ (Eq. 3.4.22 to 3.5.24). */
export function ropeEffect(plane: Plane, mechanism: Mechanism, y: number, f_1: number, f_2: number, theta: number): number {
  if (theta === 0) return 0;
  const { d, t, tau_t } = plane;
  let weakest = Infinity;
  let added = 0;
  for (let side = 0; side < 2; side++) {
    const timber = side === 0 ? plane.first : plane.second;
    // Symmetry holds the fastener in a middle member, so it is the side member that it is drawn from.
    if (!timber || (timber.middle && plane.first)) continue;
    const x = Math.min(timber.s, y / (side === 0 ? f_1 : f_2));
    const bends = (side === 0 ? mechanism.first : mechanism.second) === BENDS;
    // The tilted part touches the timber on half its circumference, the straight part all round.
    const friction = bends ? Math.PI * d * timber.tau * (timber.s - x) * Math.expm1(timber.mu * theta) : 0;
    const anchorage = (Math.PI * d * (timber.tau * timber.s + tau_t * t)) / 2 + friction;
    if (anchorage >= weakest) continue;
    weakest = anchorage;
    added = ((Math.PI * d * (timber.tau * x + tau_t * t)) / 2) * Math.sin(theta) + friction * Math.sin(theta / 2);
  }
  return added;
}
