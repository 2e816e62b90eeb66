/** K_1, K_2 and K_3 of an embedding curve. */
export interface Curve {
  K_1: number;
  K_2: number;
  K_3: number;
}

// Gauss-Legendre on (0, 1).
const NODES = [0.0694318442, 0.3300094782, 0.6699905218, 0.9305681558];
const WEIGHTS = [0.1739274226, 0.3260725774, 0.3260725774, 0.1739274226];

/**
 * The splitting force per unit thickness of a fastener that has moved `w` along the grain: the displacement theory, Eq. 2.5.2 to
 * 2.5.8. Timber beside the crushed width k_bd d is pushed aside against the embedding curve across the grain.
 */
export function splittingForce(w: number, d: number, k_bd: number, { K_1, K_2, K_3 }: Curve): number {
  if (!(w > 0)) return 0;
  const radius = d / 2;
  const front = radius * Math.sqrt(1 - k_bd * k_bd);
  // z runs along the grain from the fastener's axis. Ahead of `inner`, the timber has come from the edge of the crushed width.
  const inner = Math.max(0, front - w);
  let force = 0;
  for (let part = inner > 0 ? 0 : 1; part < 2; part++) {
    const length = part === 0 ? inner : front - inner;
    for (let i = 0; i < 4; i++) {
      // The stress falls steeply towards the front, so the points crowd there.
      const share = NODES[i];
      const z = part === 0 ? length * share : front - length * share * share;
      const pushed =
        Math.sqrt(radius * radius - z * z) - (part === 0 ? Math.sqrt(radius * radius - (z + w) * (z + w)) : k_bd * radius);
      force += WEIGHTS[i] * length * (part === 0 ? 1 : 2 * share) * (K_2 + K_3 * pushed) * (1 - Math.exp((-K_1 * pushed) / K_2));
    }
  }
  return force;
}

/** The mean splitting force over an embedment that runs linearly from `from` to `to`. */
export function meanSplittingForce(from: number, to: number, d: number, k_bd: number, across: Curve): number {
  if (to === from) return splittingForce(from, d, k_bd, across);
  // Three Gauss points, crowded towards the small embedment, where the force changes fastest.
  const rise = to - from;
  return (
    0.0626120363 * splittingForce(from + 0.0127016654 * rise, d, k_bd, across) +
    0.4444444444 * splittingForce(from + 0.25 * rise, d, k_bd, across) +
    0.4929435193 * splittingForce(from + 0.7872983346 * rise, d, k_bd, across)
  );
}

/** The characteristic crack length of timber, in mm (Eq. 2.5.37). */
const CRACK = 10;

/** Eq. 2.5.35: the critical splitting force per unit thickness and toughness, for a fastener in the middle of the depth. */
export function criticalForce(F: number, F_s: number, d: number, a_4: number, E_G: number): number {
  const ratio = F / (2 * F_s);
  const beta = (d / 2 + CRACK) / a_4;
  return Math.sqrt(a_4 / (ratio ** 2 / 6 + (2 / 3) * beta * (ratio + beta) + 0.6 * E_G));
}
