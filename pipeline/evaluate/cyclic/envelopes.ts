import { between, indexOfMax, type Path } from '../curve.ts';
import { sideEnvelope, type Excursion, type Side } from '../reversals.ts';

/** A side that stays below these shares of the other's displacement or load is only the overshoot of unloading. */
const LEAST_SIDE = { u: 0.05, F: 0.1 };

/** The envelopes through the first, second or third cycles, as magnitudes. */
export interface Envelopes {
  order: number;
  sides: { side: Side; path: Path }[];
  /** Of a one-sided test, that side's. */
  mean?: Path;
}

export const reachOf = ({ u }: Path): number => u[indexOfMax(u)];
const highestOf = ({ F }: Path): number => F[indexOfMax(F)];

/** The sides on which the specimen was tested. */
export function loadedSides(path: Path, excursions: Excursion[]): Side[] {
  const all = ([1, -1] as const).map((side) => ({ side, envelope: sideEnvelope(path, excursions, side) }));
  const reach = Math.max(...all.map(({ envelope }) => reachOf(envelope)));
  const highest = Math.max(...all.map(({ envelope }) => highestOf(envelope)));
  return all
    .filter(({ envelope }) => reachOf(envelope) > LEAST_SIDE.u * reach && highestOf(envelope) > LEAST_SIDE.F * highest)
    .map(({ side }) => side);
}

function loadsAt({ u, F }: Path, stations: Float64Array): Float64Array {
  let i = 1;
  return stations.map((station) => {
    while (u[i] < station) i++;
    return between(F, i - 1, (station - u[i - 1]) / (u[i] - u[i - 1]));
  });
}

/** The mean load at equal displacement, as far as both sides go. */
function meanEnvelope(one: Path, other: Path): Path {
  const reach = Math.min(reachOf(one), reachOf(other));
  const u = Float64Array.from(new Set([...one.u, ...other.u]))
    .filter((station) => station <= reach)
    .sort();
  const others = loadsAt(other, u);
  return { u, F: loadsAt(one, u).map((load, i) => (load + others[i]) / 2) };
}

export function envelopesOf(path: Path, excursions: Excursion[], loaded: Side[], order: number): Envelopes {
  const sides = loaded
    .map((side) => ({ side, path: sideEnvelope(path, excursions, side, order) }))
    .filter((envelope) => envelope.path.u.length > 1);
  if (sides.length < loaded.length) return { order, sides };
  return { order, sides, mean: sides.length === 2 ? meanEnvelope(sides[0].path, sides[1].path) : sides[0]?.path };
}
