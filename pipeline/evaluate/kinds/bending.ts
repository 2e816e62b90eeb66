import { info, InputError, warning, type Notice } from '../../core/notice.ts';
import { text } from '../../core/text.ts';
import type { Values } from '../../models/model.ts';
import { firstReaching, regression, secant, slipAt, type Curve, type Line } from '../curve.ts';
import { guide, LEGEND, marks } from '../drawing.ts';
import type { TestKind } from '../kind.ts';
import { peakOf } from '../peak.ts';
import { toeNotices } from '../window.ts';

type Stretch = Line & { lower: number; upper: number };

/** The longest stretch within 10 % to 40 % of F_max that covers 20 % to 30 % and has r ≥ 0.99, searched in steps of 1 %. */
function straightStretch(curve: Curve, F_max: number, { window_from, window_to }: Values): Stretch | undefined {
  const fixed = window_from !== undefined || window_to !== undefined;
  const lineOver = (from: number, to: number): Stretch | undefined => {
    const [lower, upper] = [from * F_max, to * F_max];
    const fitted = regression(
      curve.envelope,
      firstReaching(curve.envelope.F, upper * (1 + 1e-12)),
      (force) => force >= lower * (1 - 1e-12),
    );
    const line = fitted.n < 3 ? secant(curve, lower, upper) : fitted.r >= 0.99 || fixed ? fitted : undefined;
    return line && line.slope > 0 ? { ...line, lower, upper } : undefined;
  };
  if (fixed) return lineOver(window_from ?? 0.1, window_to ?? 0.4);
  for (let length = 30; length >= 10; length--) {
    for (let from = Math.max(10, 30 - length); from <= Math.min(20, 40 - length); from++) {
      const found = lineOver(from / 100, (from + length) / 100);
      if (found) return found;
    }
  }
  return undefined;
}

const CROOKED = text(
  'There is no modulus: no stretch that covers 20 % to 30 % of $F_max$ is straight ($r$ ≥ 0.99). Check the transducer, or set the `window`.',
  'Es gibt keinen Modul: Kein Abschnitt, der 20 % bis 30 % von $F_max$ umfasst, ist gerade ($r$ ≥ 0,99). Den Wegaufnehmer prüfen oder `window` vorgeben.',
);
const NOT_DEFLECTION = text(
  'There is no $E_m_g$, because crosshead travel is not the deflection at mid-span. If the channel is that deflection, set `travel` to transducer.',
  'Es gibt kein $E_m_g$, weil der Traversenweg nicht die Durchbiegung in Feldmitte ist. Falls der Kanal diese Durchbiegung misst, `travel` auf transducer setzen.',
);

function localModulus(curve: Curve, F_max: number, inputs: Values, notices: Notice[]): number {
  if (!curve.second) {
    notices.push(
      info(
        'no-local',
        text(
          '$E_m_l$ needs the local deflection, named with `columns: { second: HEADER }`.',
          '$E_m_l$ braucht die lokale Durchbiegung, anzugeben mit `columns: { second: HEADER }`.',
        ),
      ),
    );
    return NaN;
  }
  const { a, b, h, l_1 = 5 * h } = inputs;
  if (inputs.l_1 === undefined)
    notices.push(
      info(
        'assumed',
        text('Assumed: the local gauge length `l_1` is 5 $h$.', 'Angenommen: Die lokale Messlänge `l_1` beträgt 5 $h$.'),
      ),
    );
  const line = straightStretch(curve.second, F_max, inputs);
  notices.push(...(line ? toeNotices(curve.second, line.lower, line.upper) : [warning('not-straight', CROOKED)]));
  return (a * l_1 ** 2 * (line?.slope ?? NaN)) / (16 * ((b * h ** 3) / 12));
}

export const bending: TestKind = {
  name: 'bending',
  title: text('Bending tests', 'Biegeversuche'),
  results: ['f_m', 'E_m_g', 'E_m_l'],
  factors: ['h'],
  needs: ['b', 'h', 'l', 'a'],
  takes: { G: 'N/mm²', l_1: 'mm' },
  outputs: ['F_max', 'E_m_g', 'E_m_l'],
  derivations: () => [{ name: 'f_m', formula: '3 * F_max * a / (b * h^2)' }],
  evaluate(curve, inputs) {
    const { a, b, h, l, G = Infinity } = inputs;
    if (a > l / 2)
      throw new InputError(
        'impossible-input',
        text(
          '`a`, from support to load, is more than half the span `l`. Correct one of them.',
          '`a`, vom Auflager zur Last, ist größer als die halbe Stützweite `l`. Einen der Werte berichtigen.',
        ),
      );
    const peak = peakOf(curve);
    const notices = [...peak.notices];
    const line = straightStretch(curve, peak.F, inputs);
    const flexibility = 2 / (line?.slope ?? NaN) - (6 * a) / (5 * G * b * h);
    if (curve.crosshead) notices.push(warning('not-deflection', NOT_DEFLECTION));
    else if (!line) notices.push(warning('not-straight', CROOKED));
    else if (flexibility <= 0)
      notices.push(
        warning(
          'shear-modulus',
          text(
            'There is no $E_m_g$: shear alone would deflect the beam more than was measured. Check `G`.',
            'Es gibt kein $E_m_g$: Schon der Schub ergäbe mehr als die gemessene Durchbiegung. `G` prüfen.',
          ),
        ),
      );
    else notices.push(...toeNotices(curve, line.lower, line.upper));
    const E_m_g = curve.crosshead || flexibility <= 0 ? NaN : (3 * a * l ** 2 - 4 * a ** 3) / (2 * b * h ** 3 * flexibility);
    const drawn = line
      ? [
          guide(LEGEND.stiffness, line, peak.F),
          marks(LEGEND.window, ...[line.lower, line.upper].map((F) => ({ F, u: slipAt(curve, F) }))),
        ]
      : [];
    return {
      values: { F_max: peak.F, E_m_g, E_m_l: localModulus(curve, peak.F, inputs, notices) },
      notices,
      layers: [marks(LEGEND.peak, peak), ...drawn],
    };
  },
  method: {
    text: text(
      'Bending records are evaluated following EN 408, with the total load $F$. Δ$F$/Δ$w$ is the regression slope of the longest stretch within 10 % to 40 % of $F_max$ that covers 20 % to 30 % and has $r$ ≥ 0.99; this rule and $E_m_l$ were not checked against the text of the standard. $G$ is infinite unless given.',
      'Biegeversuche werden in Anlehnung an EN 408 mit der Gesamtlast $F$ ausgewertet. Δ$F$/Δ$w$ ist die Regressionssteigung des längsten Abschnitts zwischen 10 % und 40 % von $F_max$, der 20 % bis 30 % umfasst und $r$ ≥ 0,99 hat; diese Regel und $E_m_l$ wurden nicht am Normtext geprüft. $G$ ist unendlich, wenn nicht angegeben.',
    ),
    equations: [
      String.raw`E_{\text{m,g}} = \frac{3 a \ell^2 - 4 a^3}{2 b h^3 \left(2 \frac{\Delta w}{\Delta F} - \frac{6 a}{5 G b h}\right)} \qquad E_{\text{m,l}} = \frac{a\, \ell_1^2\, \Delta F}{16\, I\, \Delta w}`,
    ],
    sources: ['EN 408'],
  },
};
