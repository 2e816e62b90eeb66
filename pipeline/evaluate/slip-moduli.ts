import type { Layer } from '../core/figure.ts';
import { amount } from '../core/format.ts';
import { info, warning, type Notice } from '../core/notice.ts';
import { text } from '../core/text.ts';
import type { Values } from '../models/model.ts';
import { secant, slipAt, type Curve, type Cycle, type Line } from './curve.ts';
import { legEnds, levelsOf } from './cycles.ts';
import { guide, LEGEND, marks } from './drawing.ts';

export interface SlipModuli {
  F_est: number;
  /** Initial, modified and elastic modulus in N/mm. */
  initial: number;
  modified: Line;
  elastic: number;
  /** The slope of reloading alone. */
  reloading: number;
  v_e: number;
  notices: Notice[];
  layers: Layer[];
}

const [LOWER, UPPER] = [0.1, 0.4];

export function noStiffness(lower: number, upper: number): Notice {
  return warning(
    'no-stiffness',
    text(
      'There is no stiffness, because the record does not rise from {lower} to {upper}. Check the record, or move the `window`.',
      'Es gibt keine Steifigkeit, weil die Aufzeichnung nicht von {lower} bis {upper} ansteigt. Die Aufzeichnung prüfen oder `window` verschieben.',
      { lower: amount(lower, 'N'), upper: amount(upper, 'N') },
    ),
  );
}

interface Loop {
  cycle: Cycle;
  levels: ReturnType<typeof levelsOf>;
  /** It unloads to about a quarter of its load. */
  standard: boolean;
}

/** The first loop, unless that only seats the specimen and a later one is the standard's. */
function standardLoop(curve: Curve, F_est: number): Loop | undefined {
  const loops = curve.cycles.slice(0, 10).map((cycle): Loop => {
    const levels = levelsOf(curve, cycle);
    return { cycle, levels, standard: Math.abs(levels.lower / levels.upper - LOWER / UPPER) < 0.1 };
  });
  const fits = ({ levels, standard }: Loop): boolean => standard && Math.abs(levels.upper / (UPPER * F_est) - 1) < 0.4;
  return loops.find(fits) ?? loops.find(({ standard }) => standard) ?? loops.at(0);
}

/** The moduli that EN 26891 and EN 383 take from loading to 0.4 F_est, unloading to 0.1 F_est and reloading. */
export function slipModuli(curve: Curve, inputs: Values, F_max: number): SlipModuli {
  const notices: Notice[] = [];
  const { cycle, levels, standard } = standardLoop(curve, inputs.F_est ?? F_max) ?? {};
  const F_est = inputs.F_est ?? (levels && standard ? levels.upper / UPPER : F_max);
  if (inputs.F_est === undefined) {
    notices.push(
      standard
        ? info('F_est', text('$F_est$ was found from the unloading loop.', '$F_est$ wurde aus der Entlastungsschleife bestimmt.'))
        : warning(
            'F_est',
            text(
              'Neither `F_est` nor a loop from 0.4 to 0.1 $F_est$ is there, so $F_max$ stands in for $F_est$.',
              'Weder `F_est` noch eine Schleife von 0,4 auf 0,1 $F_est$ liegt vor; $F_max$ tritt an die Stelle von $F_est$.',
            ),
          ),
    );
  }
  const [lower, upper] = [(inputs.window_from ?? LOWER) * F_est, (inputs.window_to ?? UPPER) * F_est];
  const turnsAtUpper = levels !== undefined && Math.abs(levels.upper / upper - 1) < 0.05;
  if (levels && inputs.F_est_corrected === undefined && Math.abs(levels.upper / (UPPER * F_est) - 1) > 0.05) {
    const values = { turn: amount(levels.upper, 'N'), expected: amount(UPPER * F_est, 'N') };
    notices.push(
      warning(
        'loop-level',
        text(
          'The loop turns at {turn}, but 0.4 $F_est$ is {expected}. Check `F_est`.',
          'Die Schleife kehrt bei {turn} um, 0,4 $F_est$ ist aber {expected}. `F_est` prüfen.',
          values,
        ),
      ),
    );
  }

  const v01 = slipAt(curve, lower);
  let v04 = slipAt(curve, upper);
  if (cycle && levels && turnsAtUpper) {
    // A machine turns a little above or below 0.4 F_est, and the specimen creeps while it holds there.
    const reached = Math.min(upper, levels.upper);
    const from = curve.cycles[curve.cycles.indexOf(cycle) - 1]?.bottom ?? 0;
    const arrival = legEnds(curve, from, cycle.top, [lower, reached])[1];
    v04 = arrival + ((upper - reached) * (arrival - v01)) / (reached - lower);
  }
  const slope = v04 > v01 ? (upper - lower) / (v04 - v01) : secant(curve, lower, upper).slope;
  if (Number.isNaN(slope)) notices.push(noStiffness(lower, upper));

  let [elastic, reloading, v_e] = [NaN, NaN, NaN];
  if (cycle && levels) {
    const [v14, v11] = legEnds(curve, cycle.top, cycle.bottom, [levels.upper, levels.lower]);
    const [v21, v24] = legEnds(curve, cycle.bottom, cycle.regained, [levels.lower, levels.upper]);
    const travelled = v14 + v24 - v11 - v21;
    elastic = travelled > 0 ? (2 * (levels.upper - levels.lower)) / travelled : NaN;
    reloading = v24 > v21 ? (levels.upper - levels.lower) / (v24 - v21) : NaN;
    v_e = (UPPER * F_est) / elastic;
  }
  if (Number.isNaN(elastic))
    notices.push(
      info(
        'no-loop',
        text(
          'Without an unloading loop there is no elastic slip or modulus.',
          'Ohne Entlastungsschleife gibt es keine elastische Verschiebung und keinen elastischen Modul.',
        ),
      ),
    );
  const modified = { slope, start: v01 - lower / slope };
  const layers = [guide(LEGEND.stiffness, modified, F_max), marks(LEGEND.window, { u: v01, F: lower }, { u: v04, F: upper })];
  return { F_est, initial: v04 > 0 ? upper / v04 : NaN, modified, elastic, reloading, v_e, notices, layers };
}
