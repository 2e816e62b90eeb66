import fc from 'fast-check';
import { Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { BandMatrix } from '../../pipeline/numerics/band.ts';
import { centreStress, cornerUnknowns, rectangleStiffness } from '../../pipeline/numerics/plane-stress.ts';
import { seededRandom } from '../../pipeline/numerics/random.ts';
import { expectWithin } from '../helpers.ts';

test('the band solver gives what ml-matrix gives, for any ragged band', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 25 }), fc.nat(), (size, seed) => {
      const random = seededRandom(seed);
      const pairs = Array.from({ length: 2 * size }, () => [0, 1].map(() => Math.floor(size * random.uniform()))).filter(
        ([i, j]) => i !== j,
      );
      const [band, full] = [BandMatrix.coupling(size, pairs), Matrix.eye(size)];
      for (let i = 0; i < size; i++) band.addBlock([i], [1]);
      for (const pair of pairs) {
        const weights = [random.normal(), random.normal()];
        band.addSpring(pair, weights, 3);
        for (const a of [0, 1])
          for (const b of [0, 1]) full.set(pair[a], pair[b], full.get(pair[a], pair[b]) + 3 * weights[a] * weights[b]);
      }
      const load = Float64Array.from({ length: size }, random.normal);
      const expected = solve(full, Matrix.columnVector([...load])).to1DArray();
      band.factorise();
      band.solve(load).forEach((value, i) => expect(value).toBeCloseTo(expected[i], 10));
    }),
  );
});

test('patch test: uneven rectangles carry a constant stress exactly', () => {
  const sheet = { E_x: 12000, E_y: 400, G: 700, nu: 0.35 };
  const [xs, ys, [sigma_x, sigma_y, tau]] = [
    [0, 30, 45, 150],
    [0, 8, 40, 50],
    [5, -2, 1.5],
  ];
  const at = (i, j) => 2 * (4 * i + j);
  const elements = [0, 1, 2].flatMap((i) =>
    [0, 1, 2].map((j) => ({
      dx: xs[i + 1] - xs[i],
      dy: ys[j + 1] - ys[j],
      unknowns: cornerUnknowns(at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)),
    })),
  );
  const matrix = BandMatrix.coupling(
    32,
    elements.map(({ unknowns }) => unknowns),
  );
  for (const { dx, dy, unknowns } of elements) matrix.addBlock(unknowns, rectangleStiffness(sheet, dx, dy));
  const u = new Float64Array(32);
  const share = (lines, k) => ((lines[k + 1] ?? lines[k]) - (lines[k - 1] ?? lines[k])) / 2;
  for (let k = 0; k < 4; k++) {
    for (const [edge, sign] of [
      [0, -1],
      [3, 1],
    ]) {
      [sigma_x, tau].forEach((traction, direction) => (u[at(edge, k) + direction] += sign * traction * share(ys, k)));
      [tau, sigma_y].forEach((traction, direction) => (u[at(k, edge) + direction] += sign * traction * share(xs, k)));
    }
  }
  for (const unknown of [0, 1, at(3, 0) + 1]) matrix.hold(unknown);
  matrix.factorise();
  matrix.solve(u);
  const stress = new Float64Array(3);
  for (const { dx, dy, unknowns } of elements) {
    centreStress(sheet, dx, dy, unknowns, u, stress);
    [sigma_x, sigma_y, tau].forEach((expected, i) => expectWithin(stress[i], expected, 1e-9));
  }
  // Hooke's law for the length of the lower edge.
  expectWithin(u[at(3, 0)], (150 * (sigma_x - 0.35 * sigma_y)) / 12000, 1e-9);
});
