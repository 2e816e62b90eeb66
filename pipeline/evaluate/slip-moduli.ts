import type { Layer } from '../core/figure.ts';
import { amount } from '../core/format.ts';
import { info, qualifying, warning, type Notice } from '../core/notice.ts';
import { text } from '../core/text.ts';
import type { Values } from '../models/model.ts';
import { secant, slipAt, type Curve, type Cycle, type Line } from './curve.ts';
import { legEnds, turningLoads } from './cycles.ts';
import { guide, LEGEND, marks } from './drawing.ts';
import type { StiffnessWindow } from './kind.ts';
import { noStiffness, toeNotices } from './window.ts';
import { REMARKS } from './remarks.ts';

/** The standards' loop comes at the start of a test, after a few seating cycles at most. */
const FIRST_CYCLES = 10;
/** A loop is the standards' if the ratio of its loads is this near a quarter. */
const RATIO_ERROR = 0.1;

type LoopSlips = Record<'v_14' | 'v_11' | 'v_21' | 'v_24', number>;

const WITHOUT_LOOP = { elastic: NaN, reloading: NaN, slips: { v_14: NaN, v_11: NaN, v_21: NaN, v_24: NaN } };

export interface SlipModuli {
  F_est: number;
  /** Initial, modified and elastic modulus in N/mm. */
  initial: number;
  modified: Line;
  elastic: number;
  /** The slope of reloading alone. */
  reloading: number;
  v_e: number;
  /** The slips at the corners of the loading procedure; NaN where the record has no such corner. */
  slips: Record<'v_01' | 'v_04', number> & LoopSlips;
  window: StiffnessWindow;
  notices: Notice[];
  layers: Layer[];
}

/** The standards' loop runs between these shares of F_est. */
const LOWER = 0.1;
const UPPER = 0.4;
/** A loop unloads to between these shares of its upper load. Below the first the load has reversed. */
const UNLOADED = { least: -0.05, most: 0.6 };
/** A loop below this share of F_max only seats the specimen. */
const SEATING = 0.15;
/** An estimate may be this far off, and so may the loop that was run for it. */
const MISESTIMATE = 0.4;
/** A machine turns within this share of the load that it aims at. */
const TURNING_ERROR = 0.05;

interface Loop {
  cycle: Cycle;
  upper: number;
  lower: number;
  /** It unloads to about a quarter of its load. */
  standard: boolean;
}

/** The standards' loop: not a seating cycle, and not one of the cycles of a cyclic test. */
function findStandardLoop(curve: Curve, F_est: number, F_max: number, cyclic: boolean): Loop | undefined {
  const loops = curve.cycles
    .slice(0, FIRST_CYCLES)
    .map((cycle): Loop => {
      const { upper, lower } = turningLoads(curve, cycle);
      return { cycle, upper, lower, standard: Math.abs(lower / upper - LOWER / UPPER) < RATIO_ERROR };
    })
    .filter(({ upper, lower }) => lower > UNLOADED.least * upper && lower < UNLOADED.most * upper);
  const miss = ({ upper }: Loop): number => Math.abs(upper / (UPPER * F_est) - 1);
  const near = loops.filter((loop) => miss(loop) < MISESTIMATE);
  const atLevel = near.filter((loop) => miss(loop) < TURNING_ERROR);
  const regular = [...atLevel, ...near].find(({ standard }) => standard);
  if (regular || cyclic) return regular;
  return atLevel.at(0) ?? loops.find(({ standard, upper }) => standard && upper > SEATING * F_max) ?? near.at(0);
}

const FOUND_FROM_LOOP = text('$F_est$ was found from the unloading loop.', '$F_est$ wurde aus der Entlastungsschleife bestimmt.');
const NO_ESTIMATE = text(
  'Neither `F_est` nor a loop from 0.4 to 0.1 $F_est$ is there, so $F_max$ stands in for $F_est$.',
  'Weder `F_est` noch eine Schleife von 0,4 auf 0,1 $F_est$ liegt vor; $F_max$ tritt an die Stelle von $F_est$.',
);
const NO_LOOP = text(
  'Without an unloading loop near 0.4 $F_est$ there is no elastic slip or modulus.',
  'Ohne Entlastungsschleife nahe 0,4 $F_est$ gibt es keine elastische Verschiebung und keinen elastischen Modul.',
);

function estimateNotices(inputs: Values, loop: Loop | undefined): Notice[] {
  if (inputs.F_est === undefined)
    return [loop?.standard ? info('F_est', FOUND_FROM_LOOP) : qualifying(warning('F_est', NO_ESTIMATE), REMARKS.noEstimate)];
  const expected = UPPER * inputs.F_est;
  if (!loop || inputs.F_est_corrected !== undefined || Math.abs(loop.upper / expected - 1) <= TURNING_ERROR) return [];
  const message = text(
    'The loop turns at {turn}, but 0.4 $F_est$ is {expected}. Check `F_est`.',
    'Die Schleife kehrt bei {turn} um, 0,4 $F_est$ ist aber {expected}. `F_est` prüfen.',
    { turn: amount(loop.upper, 'N'), expected: amount(expected, 'N') },
  );
  return [qualifying(warning('loop-level', message), REMARKS.loopLevel)];
}

/** The slip on arriving at the window's upper load. A machine turns a little above or below it, and the specimen creeps there. */
function slipOnArrival(curve: Curve, loop: Loop | undefined, lower: number, upper: number): number {
  if (!loop || Math.abs(loop.upper / upper - 1) >= TURNING_ERROR) return slipAt(curve, upper);
  const reached = Math.min(upper, loop.upper);
  const from = curve.cycles[curve.cycles.indexOf(loop.cycle) - 1]?.bottom ?? 0;
  const arrival = legEnds(curve, from, loop.cycle.top, [lower, reached])[1];
  return arrival + ((upper - reached) * (arrival - slipAt(curve, lower))) / (reached - lower);
}

function loopSlopes(curve: Curve, { cycle, upper, lower }: Loop): { elastic: number; reloading: number; slips: LoopSlips } {
  const [v14, v11] = legEnds(curve, cycle.top, cycle.bottom, [upper, lower]);
  const [v21, v24] = legEnds(curve, cycle.bottom, cycle.regained, [lower, upper]);
  const travelled = v14 + v24 - v11 - v21;
  return {
    elastic: travelled > 0 ? (2 * (upper - lower)) / travelled : NaN,
    reloading: v24 > v21 ? (upper - lower) / (v24 - v21) : NaN,
    slips: { v_14: v14, v_11: v11, v_21: v21, v_24: v24 },
  };
}

/** The moduli that EN 26891 and EN 383 take from loading to 0.4 F_est, unloading to 0.1 F_est and reloading. */
export function slipModuli(curve: Curve, inputs: Values, F_max: number, cyclic = false): SlipModuli {
  const loop = findStandardLoop(curve, inputs.F_est ?? F_max, F_max, cyclic);
  const F_est = inputs.F_est ?? (loop?.standard ? loop.upper / UPPER : F_max);
  const window = { from: inputs.window_from ?? LOWER, to: inputs.window_to ?? UPPER, load: F_est };
  const lower = window.from * F_est;
  const upper = window.to * F_est;
  const v01 = slipAt(curve, lower);
  const v04 = slipOnArrival(curve, loop, lower, upper);
  const slope = v04 > v01 ? (upper - lower) / (v04 - v01) : secant(curve, lower, upper).slope;
  const modified = { slope, start: v01 - lower / slope };
  const { elastic, reloading, slips } = loop ? loopSlopes(curve, loop) : WITHOUT_LOOP;
  return {
    F_est,
    initial: v04 > 0 ? upper / v04 : NaN,
    modified,
    elastic,
    reloading,
    v_e: (UPPER * F_est) / elastic,
    slips: { v_01: window.from === LOWER ? v01 : NaN, v_04: window.to === UPPER ? v04 : NaN, ...slips },
    window,
    notices: [
      ...estimateNotices(inputs, loop),
      ...(Number.isNaN(slope) ? [noStiffness(curve, lower, upper)] : toeNotices(curve, lower, upper)),
      ...(Number.isNaN(elastic) ? [qualifying(info('no-loop', NO_LOOP))] : []),
    ],
    layers: [guide(LEGEND.stiffness, modified, F_max), marks(LEGEND.window, { u: v01, F: lower }, { u: v04, F: upper })],
  };
}
