import { BandMatrix } from '../../numerics/band.ts';
import { cornerUnknowns, rectangleStiffness, spread } from '../../numerics/plane-stress.ts';
import { mean, sum } from '../../numerics/summary.ts';

/** A simply supported beam of unit width under two loads `a_f` apart, as rows of elements from the bottom. */
export interface Frame {
  l: number;
  a_f: number;
  columns: number;
  depths: number[];
  E_90: number;
  G: number;
  nu: number;
}

/** A way to calculate it. The loads give a moment of 1 between them. */
export interface Mechanics {
  /** `E` holds the modulus along the grain of each element, row by row. */
  solve(E: Float64Array): void;
  /** At the middle of a column, and `height` above the middle of a row. */
  strain(row: number, column: number, height: number): number;
  /** At mid-span, downwards. */
  deflection(): number;
}

function loadShares({ l, a_f, columns }: Frame): [number, number][] {
  const a = (l - a_f) / 2;
  return [a, l - a].flatMap((x) => spread(x, x, l / columns, columns + 1)).map(([node, share]) => [node, share / a]);
}

/** The Karlsruhe model: a plane-stress element for each cell. Loads and supports act over the whole depth, so that nothing is dented. */
export function elementMechanics(frame: Frame): Mechanics {
  const { l, columns, depths, E_90, G, nu } = frame;
  const dx = l / columns;
  const levels = depths.length + 1;
  const at = (column: number, level: number): number => 2 * (column * levels + level);
  const elements = depths.flatMap((_, row) =>
    Array.from({ length: columns }, (_, i) => cornerUnknowns(at(i, row), at(i + 1, row), at(i + 1, row + 1), at(i, row + 1))),
  );
  const matrix = BandMatrix.coupling(at(columns + 1, 0), elements);
  const load = new Float64Array(matrix.size);
  const h = sum(depths);
  for (const [column, share] of loadShares(frame))
    for (let level = 0; level < levels; level++)
      load[at(column, level) + 1] -= (share * ((depths[level - 1] ?? 0) + (depths[level] ?? 0))) / (2 * h);
  const u = new Float64Array(matrix.size);
  const block = new Float64Array(64);
  const sheet = { E_x: 0, E_y: E_90, G, nu };
  return {
    solve(E) {
      matrix.values.fill(0);
      for (let index = 0; index < elements.length; index++) {
        sheet.E_x = E[index];
        // A cell that has failed along the grain no longer contracts across it.
        sheet.nu = E[index] > E_90 ? nu : 0;
        matrix.addBlock(elements[index], rectangleStiffness(sheet, dx, depths[Math.floor(index / columns)], block));
      }
      for (let level = 0; level < levels; level++) for (const column of [0, columns]) matrix.hold(at(column, level) + 1);
      matrix.hold(at(0, levels >> 1));
      matrix.factorise();
      u.set(load);
      matrix.solve(u);
    },
    strain(row, column, height) {
      const upper = 0.5 + height / depths[row];
      const left = at(column, row);
      const right = at(column + 1, row);
      return ((1 - upper) * (u[right] - u[left]) + upper * (u[right + 2] - u[left + 2])) / dx;
    },
    deflection: () => -mean([Math.floor, Math.ceil].map((round) => u[at(round(columns / 2), levels >> 1) + 1])),
  };
}

// Gauss-Legendre on (0, 1), exact for the square of a cubic.
const GAUSS = [
  [0.0694318442, 0.1739274226],
  [0.3300094782, 0.3260725774],
  [0.6699905218, 0.3260725774],
  [0.9305681558, 0.1739274226],
];

/** The integral over a length L of the squares of some weighted sums of unknowns, as a block. */
function energyBlock(L: number, terms: (x: number) => [stiffness: number, weights: number[]][]): Float64Array {
  const size = terms(0)[0][1].length;
  const block = new Float64Array(size * size);
  for (const [x, weight] of GAUSS)
    for (const [stiffness, weights] of terms(x))
      weights.forEach((a, i) => weights.forEach((b, j) => (block[i * size + j] += L * weight * stiffness * a * b)));
  return block;
}

/**
 * The Munich model (part B, Eq. 1 to 12): each lamination is a beam without shear deformation, coupled to the next by springs
 * across and along the glue line. Each node has its displacements along and across the beam, and its rotation.
 */
export function coupledMechanics(frame: Frame): Mechanics {
  const { l, columns, depths, E_90, G } = frame;
  const L = l / columns;
  const rows = depths.length;
  const at = (column: number, row: number): number => 3 * (column * rows + row);
  const bar = (row: number, i: number): number[] => [at(i, row), at(i + 1, row)].flatMap((node) => [node, node + 1, node + 2]);
  const along = (x: number): number[] => [1 - x, 0, 0, x, 0, 0];
  const across = (x: number): number[] => [
    0,
    1 - x * x * (3 - 2 * x),
    L * x * (1 - x) ** 2,
    0,
    x * x * (3 - 2 * x),
    L * x * x * (x - 1),
  ];
  const slope = (x: number): number[] => [
    0,
    (6 * x * (x - 1)) / L,
    (1 - x) * (1 - 3 * x),
    0,
    (6 * x * (1 - x)) / L,
    x * (3 * x - 2),
  ];
  const curvature = (x: number): number[] => [
    0,
    (12 * x - 6) / L ** 2,
    (6 * x - 4) / L,
    0,
    (6 - 12 * x) / L ** 2,
    (6 * x - 2) / L,
  ];
  const fibre = (x: number, height: number, sign: number): number[] =>
    along(x).map((weight, i) => sign * (weight - height * slope(x)[i]));

  const barBlocks = depths.map((depth) =>
    energyBlock(L, (x) => [
      [depth, [-1 / L, 0, 0, 1 / L, 0, 0]],
      [depth ** 3 / 12, curvature(x)],
    ]),
  );
  const bars = depths.flatMap((_, row) => Array.from({ length: columns }, (_, i) => bar(row, i)));
  const lines = depths.slice(1).flatMap((upper, row) => {
    const distance = (depths[row] + upper) / 2;
    const block = energyBlock(L, (x) => [
      [E_90 / distance, [...across(x).map((weight) => -weight), ...across(x)]],
      [G / distance, [...fibre(x, depths[row] / 2, -1), ...fibre(x, -upper / 2, 1)]],
    ]);
    return Array.from({ length: columns }, (_, i) => ({ unknowns: [...bar(row, i), ...bar(row + 1, i)], block }));
  });
  const matrix = BandMatrix.coupling(at(columns + 1, 0), [...bars, ...lines.map(({ unknowns }) => unknowns)]);
  for (const { unknowns, block } of lines) matrix.addBlock(unknowns, block);
  const springs = matrix.values.slice();
  const load = new Float64Array(matrix.size);
  const h = sum(depths);
  for (const [column, share] of loadShares(frame))
    depths.forEach((depth, row) => (load[at(column, row) + 1] -= (share * depth) / h));
  const u = new Float64Array(matrix.size);
  return {
    solve(E) {
      matrix.values.set(springs);
      for (let index = 0; index < bars.length; index++)
        matrix.addBlock(bars[index], barBlocks[Math.floor(index / columns)], E[index]);
      for (let row = 0; row < rows; row++) for (const column of [0, columns]) matrix.hold(at(column, row) + 1);
      matrix.hold(at(0, rows >> 1));
      matrix.factorise();
      u.set(load);
      matrix.solve(u);
    },
    strain(row, column, height) {
      const left = at(column, row);
      const right = at(column + 1, row);
      return (u[right] - u[left] - height * (u[right + 2] - u[left + 2])) / L;
    },
    deflection: () => -mean([Math.floor, Math.ceil].map((round) => u[at(round(columns / 2), rows >> 1) + 1])),
  };
}
