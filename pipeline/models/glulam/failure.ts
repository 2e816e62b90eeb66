import type { Values } from '../model.ts';
import { sizeOf, type Beam } from './beam.ts';
import { coupledMechanics, elementMechanics } from './mechanics.ts';

export interface Fracture {
  f_m: number;
  /** The cell that set the load. */
  cell: number;
}

/** What is left of the modulus of a cell that has failed. */
const BROKEN = 1e-4;
/** The Munich model checks only this many laminations (part B, section 4.2). */
const MUNICH_LAMINATIONS = 3;
/** A compressed cell is softened if its stress is this many times its strength, in so many rounds at most. */
const YIELDING = 1.05;
const YIELD_ROUNDS = 3;

/** The row of elements of each lamination. A deep beam's inner laminations share rows; the outer four and top two never do. */
function rowsOf(laminations: number, most: number): number[] {
  const below = 4;
  const above = 2;
  const inner = laminations - below - above;
  return Array.from({ length: laminations }, (_, i) => {
    if (laminations <= most || i < below) return i;
    return i >= below + inner ? most - (laminations - i) : below + Math.floor(((i - below) * (most - below - above)) / inner);
  });
}

/** Prepares the calculation of beams of one size, and returns what loads one of them to failure. */
export function beamBreaker(values: Values): (beam: Beam) => Fracture {
  const { h, l, a_f, E_90, G, nu, munich } = values;
  const { laminations, columns } = sizeOf(values);
  const t = h / laminations;
  const rowOf = rowsOf(laminations, values.rows);
  const counts = Array.from({ length: rowOf[laminations - 1] + 1 }, (_, row) => rowOf.filter((other) => other === row).length);
  const mechanics = (munich ? coupledMechanics : elementMechanics)({
    l,
    a_f,
    columns,
    depths: counts.map((count) => count * t),
    E_90,
    G,
    nu,
  });
  const heights = rowOf.map((row, i) => (i - rowOf.indexOf(row) + 0.5 - counts[row] / 2) * t);
  const tensioned = Math.ceil(laminations / 2);
  const checked = munich ? Math.min(MUNICH_LAMINATIONS, tensioned) : tensioned;
  // Karlsruhe takes the stress at the centre of a cell, Munich at its outer edge.
  const edge = munich ? t / 2 : 0;
  const moduli = new Float64Array(counts.length * columns);

  /** The moment at which the next cell fails in tension, with the compressed cells yielding on the way. */
  const nextFailure = ({ strength }: Beam, E: Float64Array, broken: number[]): { moment: number; cell: number } => {
    for (let round = 0; ; round++) {
      moduli.fill(0);
      for (let i = 0; i < laminations; i++)
        for (let column = 0; column < columns; column++)
          moduli[rowOf[i] * columns + column] += E[i * columns + column] / counts[rowOf[i]];
      mechanics.solve(moduli);
      let moment = Infinity;
      let cell = 0;
      for (let i = 0; i < checked; i++) {
        for (let column = 0, at = i * columns; column < columns; column++, at++) {
          const stress = E[at] * mechanics.strain(rowOf[i], column, heights[i] - edge);
          if (stress * moment > strength[at] && !broken.includes(at)) {
            moment = strength[at] / stress;
            cell = at;
          }
        }
      }
      let yielded = false;
      for (let i = tensioned; i < laminations && round < YIELD_ROUNDS; i++) {
        for (let column = 0, at = i * columns; column < columns; column++, at++) {
          const excess = (-moment * E[at] * mechanics.strain(rowOf[i], column, heights[i] + edge)) / strength[at];
          if (!(excess > YIELDING)) continue;
          E[at] /= excess;
          yielded = true;
        }
      }
      if (!yielded) return { moment, cell };
    }
  };

  return (beam) => {
    const E = beam.E.slice();
    const broken: number[] = [];
    let carried = nextFailure(beam, E, broken);
    // Section 4.1: a joint in the outer lamination ends it, and any other cell may be followed by one more.
    // Munich goes on for as long as the beam carries the load at which a cell failed.
    while (munich || (broken.length === 0 && !(carried.cell < columns && beam.joint[carried.cell]))) {
      E[carried.cell] *= BROKEN;
      broken.push(carried.cell);
      const next = nextFailure(beam, E, broken);
      if (!(next.moment > carried.moment && next.moment < Infinity)) break;
      carried = next;
    }
    // Eq. 8, and Eq. 9 for the step from the centre of the outer cell to its edge.
    return { f_m: ((6 * carried.moment) / h ** 2) * (munich ? 1 : (h - t) / h), cell: carried.cell };
  };
}
