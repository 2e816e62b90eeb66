import { amount } from '../core/format.ts';
import { info, warning, type Notice } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { between, firstReaching, meeting, peakOf, secant, slipAt, type Curve, type Line, type Path, type Peak } from './curve.ts';
import { guide, LEGEND, marks } from './drawing.ts';
import type { Evaluation } from './kind.ts';

const LONGEST_SLIP = 30;

/** The slip at which the load has dropped to 80 % of its peak, at most 30 mm, with the area under the curve up to there. */
function ultimate({ u, F }: Path, peak: Peak, notices: Notice[]): { u: number; F: number; area: number } {
  let area = 0;
  for (let i = 1; i < u.length; i++) {
    const dropped = i > peak.index && F[i] <= 0.8 * peak.F ? (F[i - 1] - 0.8 * peak.F) / (F[i - 1] - F[i]) : Infinity;
    const share = Math.min(dropped, u[i] >= LONGEST_SLIP ? (LONGEST_SLIP - u[i - 1]) / (u[i] - u[i - 1]) : Infinity);
    const [slip, force] = [between(u, i - 1, Math.min(1, share)), between(F, i - 1, Math.min(1, share))];
    if (share > 1 || slip > u[i - 1]) area += ((slip - u[i - 1]) * (force + F[i - 1])) / 2;
    // A transducer may spring back as the joint breaks.
    if (share <= 1) return { u: Math.max(slip, u[i - 1]), F: force, area };
  }
  const last = u.length - 1;
  notices.push(
    warning(
      'no-drop',
      text(
        'The record ends at {slip}, before the load has dropped to 80 %. $v_u$ and the ductility are lower bounds.',
        'Die Aufzeichnung endet bei {slip}, bevor die Last auf 80 % gefallen ist. $v_u$ und die Duktilität sind untere Schranken.',
        { slip: amount(u[last], 'mm') },
      ),
    ),
  );
  return { u: u[last], F: F[last], area };
}

/** The tangent of a given slope touches the curve where the load stands highest above that slope. */
function tangent({ u, F }: Path, slope: number, end: number): Line {
  let height = -Infinity;
  for (let i = 0; i <= end; i++) height = Math.max(height, F[i] - slope * u[i]);
  return { slope, start: -height / slope };
}

function offsetYield(
  curve: Curve,
  elastic: Line,
  peak: Peak,
  d: number | undefined,
  notices: Notice[],
): { u: number; F: number } | undefined {
  if (d === undefined) {
    notices.push(
      info(
        'no-diameter',
        text(
          'The yield point by ASTM D5764 needs the diameter `d`.',
          'Der Fließpunkt nach ASTM D5764 braucht den Durchmesser `d`.',
        ),
      ),
    );
    return undefined;
  }
  const met = meeting(
    curve.envelope,
    { ...elastic, start: elastic.start + 0.05 * d },
    firstReaching(curve.envelope.F, 0.4 * peak.F),
  );
  if (met && met.u <= peak.u) return met;
  // On a plateau the line meets the curve after the first of its equal loads.
  if (met && met.F >= peak.F - 6 * curve.noise) return met;
  notices.push(
    info(
      'offset-yield',
      text(
        'The peak comes before the 5 % offset line, so it is the yield point by ASTM D5764.',
        'Die Höchstlast liegt vor der 5-%-Versatzgeraden und ist daher der Fließpunkt nach ASTM D5764.',
      ),
    ),
  );
  return peak;
}

/** The yield point by EN 12512, ASTM D5764 and ASTM E2126. All three refer to the peak up to 30 mm. */
export function yieldPoints(curve: Curve, d: number | undefined): Evaluation {
  const notices: Notice[] = [];
  const peak = peakOf(curve, LONGEST_SLIP);
  const elastic = secant(curve, 0.1 * peak.F, 0.4 * peak.F);
  const plastic = tangent(curve.envelope, elastic.slope / 6, peak.index);
  const v_y = (elastic.slope * elastic.start - plastic.slope * plastic.start) / (elastic.slope - plastic.slope);
  const F_y = elastic.slope * (v_y - elastic.start);
  const end = ultimate(curve.envelope, peak, notices);
  const offset = Number.isNaN(elastic.slope) ? undefined : offsetYield(curve, elastic, peak, d, notices);

  const K_e = (0.4 * peak.F) / slipAt(curve, 0.4 * peak.F);
  const radicand = end.u ** 2 - (2 * end.area) / K_e;
  const solvable = !(radicand < -1e-9 * end.u ** 2);
  if (!solvable)
    notices.push(
      warning(
        'eeep',
        text(
          'The equal-energy curve of ASTM E2126 has no solution, so its yield load is 0.85 times the peak.',
          'Die energieäquivalente Kurve nach ASTM E2126 hat keine Lösung; ihre Fließlast ist das 0,85-Fache der Höchstlast.',
        ),
      ),
    );
  const F_y_eeep = solvable ? K_e * (end.u - Math.sqrt(Math.max(0, radicand))) : 0.85 * peak.F;
  if (Number.isNaN(v_y))
    notices.push(
      warning(
        'no-yield',
        text(
          'There is no yield point, because the record does not rise from 10 % to 40 % of its peak.',
          'Es gibt keinen Fließpunkt, weil die Aufzeichnung nicht von 10 % bis 40 % der Höchstlast ansteigt.',
        ),
      ),
    );
  return {
    values: {
      F_y,
      v_y,
      F_y_offset: offset?.F ?? NaN,
      v_y_offset: offset?.u ?? NaN,
      F_y_eeep,
      v_y_eeep: F_y_eeep / K_e,
      v_u: end.u,
      ductility: end.u / v_y,
    },
    notices,
    layers: [
      guide(LEGEND.construction, plastic, Math.max(peak.F, F_y), F_y),
      marks(text('Yield (EN 12512)', 'Fließpunkt (EN 12512)'), { u: v_y, F: F_y }),
      marks(text('$v_u$', '$v_u$'), end),
    ],
  };
}
