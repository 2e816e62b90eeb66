import type { Field, Figure, Layer, Plot, Point } from '../../core/figure.ts';
import { symbol, text, type Value } from '../../core/text.ts';
import { centreStress } from '../../numerics/plane-stress.ts';
import { mean } from '../../numerics/summary.ts';
import type { Values } from '../model.ts';
import { forceOf, strengthGain, type State } from './beam-failure.ts';
import type { Mesh } from './beam-mesh.ts';
import { rodReach } from './rods.ts';

type Broken = State & { mesh: Mesh; tau_0: number };

/** The axial force in each rod, tension positive, along the beam. */
export function rodForces({ mesh, u }: Broken, sideBySide: number): Point[][] {
  return mesh.bonds.map((bonds) => {
    let force = 0;
    const between = bonds
      .slice(0, -1)
      .map((bond, i) => ({ x: (bond.x + bonds[i + 1].x) / 2, y: (force += forceOf(bond, u) / sideBySide) }));
    return [{ x: bonds[0].x, y: 0 }, ...between, { x: bonds[bonds.length - 1].x, y: 0 }];
  });
}

const MOST_CELLS = 1500;

/** Neighbours along the beam are averaged, which keeps the drawing small. */
function cellsOf({ mesh, u }: Broken, value: (sigma: number, tau: number) => number): Field['cells'] {
  const { elements, sheet, dx } = mesh;
  const stress = new Float64Array(3);
  const values = elements.map(
    ({ unknowns, dy }) => (centreStress(sheet, dx, dy, unknowns, u, stress), value(stress[1], Math.abs(stress[2]))),
  );
  const rows = elements.filter(({ x }) => x === elements[0].x).length;
  const merged = Math.ceil(elements.length / MOST_CELLS);
  return elements.flatMap(({ x, y, dy }, index) => {
    if (Math.floor(index / rows) % merged !== 0) return [];
    const run = Array.from({ length: merged }, (_, k) => values[index + k * rows]).filter((one) => one !== undefined);
    return [{ x: x - dx / 2, x2: x + (run.length - 0.5) * dx, y: y - dy / 2, y2: y + dy / 2, value: mean(run) }];
  });
}

export function beamFigures(beam: Broken, values: Values): Figure[] {
  const { n, a_r, a_1, h, l } = values;
  const x = {
    title: text('Distance from the end', 'Abstand vom Trägerende'),
    unit: 'mm',
    domain: [0, l / 2] as [number, number],
  };
  const rods = Array.from({ length: n }, (_, i): Layer => {
    const top = a_r + (i > 0 ? i * a_1 : 0);
    return {
      mark: 'line',
      points: [
        { x: top, y: h },
        { x: top + rodReach(values), y: 0 },
      ],
    };
  });
  const picture = (caption: Value, field: Field): Plot => ({
    kind: 'plot',
    caption,
    x,
    y: { title: text('Depth', 'Höhe'), unit: 'mm', domain: [0, h] },
    height: Math.max(70, Math.min(300, Math.round((1040 * h) / l))),
    field,
    layers: rods,
  });
  const utilisation = (sigma: number, tau: number): number => Math.min(1, tau / Math.max(1e-9, beam.tau_0 + strengthGain(sigma)));
  const forces: Plot = {
    kind: 'plot',
    caption: text(
      'Axial force in the rods at failure; tension is positive',
      'Normalkraft in den Stangen beim Versagen; Zug ist positiv',
    ),
    x,
    y: { title: text('Force', 'Kraft'), unit: 'N', zero: true },
    height: 140,
    layers: rodForces(beam, values.n_90).map((points) => ({ mark: 'line', points })),
  };
  return [
    picture(text('Shear stress at failure', 'Schubspannung beim Versagen'), {
      title: symbol('tau'),
      unit: 'N/mm²',
      cells: cellsOf(beam, (_, tau) => tau),
    }),
    picture(
      text('Stress across the grain at failure, cut off at 2 N/mm²', 'Querspannung beim Versagen, bei 2 N/mm² abgeschnitten'),
      {
        title: symbol('sigma_90'),
        unit: 'N/mm²',
        signed: true,
        cells: cellsOf(beam, (sigma) => Math.max(-2, Math.min(2, sigma))),
      },
    ),
    ...(values.fracture
      ? []
      : [
          picture(
            text(
              'Shear stress over the local shear strength at failure',
              'Schubspannung je örtlicher Schubfestigkeit beim Versagen',
            ),
            { title: text('Utilisation', 'Ausnutzung'), cells: cellsOf(beam, utilisation) },
          ),
        ]),
    ...(n > 0 ? [forces] : []),
  ];
}
