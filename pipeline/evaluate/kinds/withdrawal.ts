import { info } from '../../core/notice.ts';
import { SOURCES } from '../../core/sources.ts';
import { text } from '../../core/text.ts';
import type { Values } from '../../models/model.ts';
import { firstReaching, regression, secant, slipAt, type Curve, type Line } from '../curve.ts';
import { guide, LEGEND, marks } from '../drawing.ts';
import type { TestKind } from '../kind.ts';
import { peakOf } from '../peak.ts';
import { noStiffness, toeNotices } from '../window.ts';

function axialStiffness(
  curve: Curve,
  F_max: number,
  { window_from, window_to = 0.8 }: Values,
): Line & { lower: number; upper: number } {
  // Slack shows as an elastic line that misses the origin. Its samples would flatten the regression.
  // Counted from contact, they lie before the origin.
  const origin = Math.min(0, curve.u[0]);
  const slack = secant(curve, 0.1 * F_max, 0.4 * F_max).start - origin > 0.02 * slipAt(curve, 0.8 * F_max);
  const [lower, upper] = [(window_from ?? (slack ? 0.1 : 0)) * F_max, window_to * F_max];
  const end = firstReaching(curve.envelope.F, upper * (1 + 1e-12));
  const fitted = regression(curve.envelope, end, (force) => force >= lower);
  return { ...(fitted.n >= 2 ? fitted : secant(curve, lower, upper)), lower, upper };
}

export const withdrawal: TestKind = {
  name: 'withdrawal',
  title: text('Withdrawal tests', 'Ausziehversuche'),
  results: ['f_ax', 'K_ax'],
  factors: ['d', 'alpha', 'l_ef'],
  needs: ['d', 'l_ef'],
  takes: { l_tip: 'mm' },
  words: { area: ['projected', 'circumference'] },
  outputs: ['F_max', 'delta_max', 'K_ax', 'delta_max_free', 'K_ax_free'],
  derivations: (has, { area }) => [
    {
      name: 'f_ax',
      formula: `F_max / (${area === 'circumference' ? 'pi * ' : ''}d * ${has('l_tip') ? '(l_ef - l_tip)' : 'l_ef'})`,
    },
  ],
  evaluate(curve, inputs) {
    const peak = peakOf(curve);
    const line = axialStiffness(curve, peak.F, inputs);
    const notices = [...peak.notices, ...(Number.isNaN(line.slope) ? [noStiffness(line.lower, line.upper)] : [])];
    // From zero load on, there is no slack, and so no toe.
    if (line.lower > 0) notices.push(...toeNotices(curve, line.lower, line.upper));
    if (line.lower > 0 && inputs.window_from === undefined) {
      notices.push(
        info(
          'slack',
          text(
            'The record starts with slack, so $K_ax$ is taken from 10 % of $F_max$ on.',
            'Die Aufzeichnung beginnt mit Schlupf; $K_ax$ wird ab 10 % von $F_max$ bestimmt.',
          ),
        ),
      );
    }
    const free = curve.second && {
      delta_max_free: curve.second.u[curve.F.indexOf(peak.F)],
      K_ax_free: axialStiffness(curve.second, peak.F, inputs).slope,
    };
    const window = [line.lower, line.upper].map((F) => ({ F, u: slipAt(curve, F) }));
    return {
      values: { F_max: peak.F, delta_max: peak.u, K_ax: line.slope, ...free },
      notices,
      layers: [guide(LEGEND.stiffness, line, peak.F), marks(LEGEND.peak, peak), marks(LEGEND.window, ...window)],
    };
  },
  method: {
    text: text(
      'Withdrawal records are evaluated following EN 1382 and Blaß and Krüger (2010). $delta_max$ is the displacement at $F_max$. $K_ax$ is the slope of the regression line through the samples of first loading between 0 and 80 % of $F_max$.',
      'Ausziehversuche werden in Anlehnung an EN 1382 und Blaß und Krüger (2010) ausgewertet. $delta_max$ ist die Verschiebung bei $F_max$. $K_ax$ ist die Steigung der Regressionsgeraden durch die Messwerte der Erstbelastung zwischen 0 und 80 % von $F_max$.',
    ),
    sources: ['EN 1382', SOURCES.blassKrueger],
  },
};
