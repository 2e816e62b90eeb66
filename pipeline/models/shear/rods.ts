import { interpolate } from '../../numerics/summary.ts';
import { screwCurve } from '../embedding/curve-parameters.ts';
import { embeddingStress } from '../embedding/foschi.ts';
import { embeddingBlass2006 } from '../embedding/strength.ts';
import { publishedValues, type Values } from '../model.ts';

/** A nonlinear spring whose stretch is a weighted sum of unknowns. It acts alike in both directions. */
export interface Spring {
  x: number;
  unknowns: number[];
  weights: number[];
  /** What stands for it in the matrix. */
  stiffness: number;
  force(stretch: number): number;
}

/** Where a rod crosses a line of the mesh. Its unknowns are the displacements along and across the rod, and its rotation. */
export interface RodNode {
  level: number;
  x: number;
  y: number;
  column: number;
  /** How far towards the next column it lies, from 0 to 1. */
  share: number;
  unknown: number;
}

/** The slips, over that at the peak, at which Table 13-11 gives the force before the peak. */
export const STATIONS = [5, 10, 20, 40, 60, 80];

/** The cosine and sine of a rod's direction, from the top edge down. A rod in tension runs towards mid-span. */
function directionOf({ alpha, compression }: Values): [number, number] {
  return [Math.cos((alpha * Math.PI) / 180) * (compression ? -1 : 1), -Math.sin((alpha * Math.PI) / 180)];
}

/** How far along the beam the lower end of a rod lies from the upper one. */
export function rodReach(values: Values): number {
  const [cosine, sine] = directionOf(values);
  return (-values.h * cosine) / sine;
}

export function rodPaths(values: Values, levels: number[], dx: number, columns: number): RodNode[][] {
  const { n, a_r, a_1, h } = values;
  return Array.from({ length: n }, (_, rod) =>
    levels
      .map((y, level) => {
        const x = a_r + (rod > 0 ? rod * a_1 : 0) + rodReach(values) * (1 - y / h);
        const column = Math.max(0, Math.min(columns - 1, Math.floor(x / dx + 1e-9)));
        return { level, x, y, column, share: x / dx - column, unknown: 0 };
      })
      .reverse(),
  );
}

function barStiffness(EA: number, EI: number, L: number): number[] {
  const a = EA / L;
  const b = (12 * EI) / L ** 3;
  const c = (6 * EI) / L ** 2;
  const d = (2 * EI) / L;
  // prettier-ignore
  return [
    a, 0, 0, -a, 0, 0,
    0, b, c, 0, -b, c,
    0, c, 2 * d, 0, -c, d,
    -a, 0, 0, a, 0, 0,
    0, -b, -c, 0, b, -c,
    0, c, d, 0, -c, 2 * d,
  ];
}

interface RodParts {
  bars: { unknowns: number[]; block: number[] }[];
  bonds: Spring[][];
  bedding: Spring[];
}

/** The rods as beams on axial springs (Table 13-11) and lateral ones (Eq. 9 and 10). `at` gives a timber node's first unknown. */
export function rodParts(values: Values, paths: RodNode[][], at: (column: number, level: number) => number): RodParts {
  const { d, d_1, E_s, R_ax, delta_ax, alpha, rho, n_90 } = values;
  const [cosine, sine] = directionOf(values);
  const slips = [0, ...STATIONS.map((station) => station / 100), 1];
  const loads = [0, ...STATIONS.map((station) => values[`p_${station}`]), 1];
  const { f_h } = embeddingBlass2006.evaluate({ ...publishedValues(embeddingBlass2006), d, rho, epsilon: alpha });
  const { K_1, K_2, K_3, w_s } = screwCurve(90 - alpha, alpha);
  const distance = (path: RodNode[], from: number, to: number): number =>
    ((path[to] ?? path[path.length - 1]).y - path[Math.max(0, from)].y) / sine;

  const springs = (path: RodNode[], offset: number, [x, y]: number[], stiffness: number, law: Spring['force']): Spring[] =>
    path.map(({ column, level, share, unknown, ...node }, i) => {
      const length = (n_90 * distance(path, i - 1, i + 1)) / 2;
      const corners = [
        [at(column, level), 1 - share],
        [at(column + 1, level), share],
      ].filter(([, part]) => part > 1e-9);
      return {
        x: node.x,
        unknowns: [unknown + offset, ...corners.flatMap(([corner]) => [corner, corner + 1])],
        weights: [1, ...corners.flatMap(([, part]) => [-part * x, -part * y])],
        stiffness: length * stiffness,
        force: (stretch) => length * law(stretch),
      };
    });
  // Between the initial slope and the secant at service load, the iteration settles soonest.
  const bondStiffness = (R_ax / delta_ax) * (loads[2] / slips[2]);
  return {
    bars: paths.flatMap((path) =>
      path
        .slice(1)
        .map((node, i) => ({
          unknowns: [path[i], node].flatMap(({ unknown }) => [unknown, unknown + 1, unknown + 2]),
          block: barStiffness(
            (n_90 * E_s * Math.PI * d_1 ** 2) / 4,
            (n_90 * E_s * Math.PI * d_1 ** 4) / 64,
            distance(path, i, i + 1),
          ),
        })),
    ),
    bonds: paths.map((path) =>
      springs(path, 0, [cosine, sine], bondStiffness, (slip) => R_ax * interpolate(slips, loads, Math.min(1, slip / delta_ax))),
    ),
    bedding: paths.flatMap((path) =>
      springs(path, 1, [-sine, cosine], f_h * d * K_1, (w) => f_h * d * Math.min(1, embeddingStress(w, K_1, K_2, K_3, w_s))),
    ),
  };
}
