/** An orthotropic sheet whose axes are x and y. `nu` is the contraction in y under stress in x. */
export interface Sheet {
  E_x: number;
  E_y: number;
  G: number;
  nu: number;
}

// The corners run counter-clockwise from the lower left; each has its displacement in x, then in y.
const X = [-1, 1, 1, -1];
const Y = [-1, -1, 1, 1];

/**
 * The 8 × 8 stiffness of a rectangle of unit thickness: constant strain, plus pure bending about each axis. That is the
 * four-node element with incompatible modes, which does not lock however long it is.
 */
export function rectangleStiffness(
  { E_x, E_y, G, nu }: Sheet,
  dx: number,
  dy: number,
  block = new Float64Array(64),
): Float64Array {
  const plane = 1 / (1 - (nu * nu * E_y) / E_x);
  const along = (E_x * dy) / dx / 12;
  const across = (E_y * dx) / dy / 12;
  const shearX = (G * dx) / dy / 4;
  const shearY = (G * dy) / dx / 4;
  const poisson = (nu * E_y * plane) / 4;
  const shear = G / 4;
  for (let a = 0; a < 4; a++) {
    for (let b = 0; b < 4; b++) {
      const xx = X[a] * X[b];
      const yy = Y[a] * Y[b];
      const xy = X[a] * Y[b];
      const yx = Y[a] * X[b];
      const at = 16 * a + 2 * b;
      block[at] = along * xx * (3 * plane + yy) + shearX * yy;
      block[at + 1] = poisson * xy + shear * yx;
      block[at + 8] = poisson * yx + shear * xy;
      block[at + 9] = across * yy * (3 * plane + xx) + shearY * xx;
    }
  }
  return block;
}

/** Writes σ_x, σ_y and τ at the centre of a rectangle. */
export function centreStress(
  { E_x, E_y, G, nu }: Sheet,
  dx: number,
  dy: number,
  unknowns: ArrayLike<number>,
  u: Float64Array,
  stress: Float64Array,
): void {
  let along = 0;
  let across = 0;
  let shear = 0;
  for (let a = 0; a < 4; a++) {
    const x = u[unknowns[2 * a]] / 2;
    const y = u[unknowns[2 * a + 1]] / 2;
    along += (X[a] * x) / dx;
    across += (Y[a] * y) / dy;
    shear += (Y[a] * x) / dy + (X[a] * y) / dx;
  }
  const plane = 1 / (1 - (nu * nu * E_y) / E_x);
  stress[0] = plane * (E_x * along + nu * E_y * across);
  stress[1] = plane * E_y * (nu * along + across);
  stress[2] = G * shear;
}

/** The unknowns of a rectangle, from the first unknown of each corner. */
export function cornerUnknowns(...corners: number[]): Int32Array {
  const unknowns = new Int32Array(8);
  for (let i = 0; i < 8; i++) unknowns[i] = corners[i >> 1] + (i & 1);
  return unknowns;
}

/** The nodes' shares of a unit force that is spread evenly from `from` to `to`, or acts at a point if the two are equal. */
export function spread(from: number, to: number, step: number, nodes: number): [node: number, share: number][] {
  const integral = (x: number): number => (x <= -1 ? 0 : x >= 1 ? 1 : x < 0 ? (1 + x) ** 2 / 2 : 1 - (1 - x) ** 2 / 2);
  const share = (node: number): number =>
    to > from
      ? ((integral(to / step - node) - integral(from / step - node)) * step) / (to - from)
      : Math.max(0, 1 - Math.abs(from / step - node));
  return Array.from({ length: nodes }, (_, node): [number, number] => [node, share(node)]).filter(([, part]) => part > 1e-12);
}
