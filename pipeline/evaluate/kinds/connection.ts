import { amount } from '../../core/format.ts';
import { info, warning, type Notice } from '../../core/notice.ts';
import { text } from '../../core/text.ts';
import type { Values } from '../../models/model.ts';
import type { Curve, Path } from '../curve.ts';
import { defineKind } from '../define-kind.ts';
import { guide, LEGEND, limitLine, marks } from '../drawing.ts';
import type { Evaluation } from '../kind.ts';
import { highestUpTo, peakOf } from '../peak.ts';
import { envelopeOfRepeatedCycles } from '../reversals.ts';
import { LIMIT } from '../settings.ts';
import { swingsBothWays } from '../shape.ts';
import { slipModuli } from '../slip-moduli.ts';
import {
  EN_12512_SLIP,
  equalEnergyYield,
  lowerBoundNotice,
  offsetYield,
  tangentYield,
  ultimateOf,
  type Ultimate,
  type Yield,
} from '../yield.ts';

/** EN 26891 takes F_max up to this slip in mm. */
const EN_26891_SLIP = 15;

/** An ultimate slip that the limit shortens by less than this share is not worth a warning. */
const SAME_SLIP = 0.01;

const NO_DIAMETER = text(
  'The yield point by ASTM D5764 needs the diameter `d`.',
  'Der Fließpunkt nach ASTM D5764 braucht den Durchmesser `d`.',
);
const REVERSED_CYCLES = text(
  'The record has reversed cycles. `test: cyclic` evaluates each side and each cycle.',
  'Die Aufzeichnung hat Zyklen mit Lastumkehr. `test: cyclic` wertet jede Seite und jeden Zyklus aus.',
);
const REPEATED_CYCLES = text(
  'The record has repeated cycles. The ultimate slip and the yield point by ASTM E2126 come from their envelope. `test: cyclic` evaluates each side and each cycle.',
  'Die Aufzeichnung hat wiederholte Zyklen. Bruchverschiebung und Fließpunkt nach ASTM E2126 stammen aus ihrer Einhüllenden. `test: cyclic` wertet jede Seite und jeden Zyklus aus.',
);

function cappedNotice(capped: Ultimate, load: number, whole: Ultimate, highest: number): Notice {
  const message = text(
    'EN 12512 ends at {limit}, so $F_y$, $v_u$ and the ductility refer to the curve up to there, with a peak of {load}. The whole curve reaches {highest} and {slip}. To count it, raise `limit`.',
    'EN 12512 endet bei {limit}; $F_y$, $v_u$ und die Duktilität beziehen sich auf die Kurve bis dorthin, mit einer Höchstlast von {load}. Die ganze Kurve erreicht {highest} und {slip}. Soll sie zählen, `limit` erhöhen.',
    { limit: amount(capped.u, 'mm', 2), load: amount(load, 'N'), highest: amount(highest, 'N'), slip: amount(whole.u, 'mm') },
  );
  return warning('slip-limit', message);
}

/** The three yield points and the ultimate slip. `repeated` is the envelope of a record with repeated cycles. */
function yielding(curve: Curve, { d, limit = 0 }: Values, repeated: Path | undefined): Evaluation {
  const envelope = repeated ?? curve.envelope;
  const noise = repeated ? 0 : curve.noise;
  const longest = Math.max(EN_12512_SLIP, limit);
  const peak = highestUpTo(envelope, noise);
  const cappedPeak = highestUpTo(envelope, noise, longest);
  const end = ultimateOf(envelope, peak);
  const cappedEnd = ultimateOf(envelope, cappedPeak, longest);
  const { tangent, ...european } = tangentYield(curve, highestUpTo(curve.envelope, curve.noise, longest), cappedEnd);
  const offset: Yield = d === undefined ? { notices: [info('no-diameter', NO_DIAMETER)] } : offsetYield(curve, d);
  const equalEnergy = equalEnergyYield(envelope, noise, peak, end);
  const { F: F_y = NaN, u: v_y = NaN } = european.point ?? {};
  return {
    values: {
      F_y,
      v_y,
      F_y_offset: offset.point?.F ?? NaN,
      v_y_offset: offset.point?.u ?? NaN,
      F_y_eeep: equalEnergy.point?.F ?? NaN,
      v_y_eeep: equalEnergy.point?.u ?? NaN,
      v_u: cappedEnd.u,
      v_u_eeep: end.u,
      ductility: cappedEnd.u / v_y,
    },
    notices: [
      ...(repeated ? [warning('repeated-cycles', REPEATED_CYCLES)] : []),
      ...(!repeated && swingsBothWays(curve) ? [warning('repeated-cycles', REVERSED_CYCLES)] : []),
      ...(cappedEnd.by === 'record' ? [lowerBoundNotice(cappedEnd)] : []),
      ...(end.u > (1 + SAME_SLIP) * cappedEnd.u ? [cappedNotice(cappedEnd, cappedPeak.F, end, peak.F)] : []),
      ...european.notices,
      ...offset.notices,
      ...equalEnergy.notices,
    ],
    layers: [
      ...(tangent ? [guide(LEGEND.construction, tangent, cappedPeak.F, F_y)] : []),
      marks(text('Yield (EN 12512)', 'Fließpunkt (EN 12512)'), european.point),
      marks(text('$v_u$', '$v_u$'), cappedEnd),
    ],
  };
}

export const connection = defineKind({
  name: 'connection',
  title: text('Connection tests', 'Verbindungsversuche'),
  quantities: {
    k_i: { unit: 'N/mm', role: 'stiffness', title: text('Initial slip modulus', 'Anfangsverschiebungsmodul') },
    k_s: { unit: 'N/mm', role: 'stiffness', title: text('Slip modulus', 'Verschiebungsmodul'), aliases: ['K_ser'] },
    k_e: {
      unit: 'N/mm',
      role: 'stiffness',
      title: text('Slip modulus in the unloading loop', 'Verschiebungsmodul in der Entlastungsschleife'),
    },
    k_reload: {
      unit: 'N/mm',
      role: 'stiffness',
      title: text('Slip modulus on reloading', 'Verschiebungsmodul bei Wiederbelastung'),
    },
    v_e: { unit: 'mm', role: 'other', title: text('Elastic slip', 'Elastische Verschiebung') },
    F_y_offset: { unit: 'N', role: 'strength', title: text('Yield load (ASTM D5764)', 'Fließlast (ASTM D5764)') },
    v_y_offset: { unit: 'mm', role: 'other', title: text('Yield slip (ASTM D5764)', 'Fließverschiebung (ASTM D5764)') },
    v_u_eeep: { unit: 'mm', role: 'other', title: text('Ultimate slip (ASTM E2126)', 'Bruchverschiebung (ASTM E2126)') },
  },
  signs: {
    words: [
      'verbindung',
      'connection',
      'joint',
      'anschluss',
      'push-out',
      'druck-scher',
      'zug-scher',
      'abscher',
      'schnittig',
      'lap shear',
      'single shear',
      'double shear',
      'lateral resistance',
      'load-slip',
    ],
    standards: ['EN 26891', 'EN 1380', 'ISO 6891', 'ASTM D5652', 'ASTM D1761'],
    quantities: [['k_s'], ['F_est']],
    shapes: ['loop'],
    against: ['finger joint', 'keilzink'],
  },
  results: ['F_max', 'k_s'],
  factors: ['d', 'alpha'],
  otherFailures: /einspann|spannzeug|lasteinleitung|außerhalb|grip|clamp|fixing|fixture|outside/i,
  needs: [],
  takes: { F_est: 'positive', d: 'positive' },
  settings: { limit: LIMIT },
  words: { correct_F_est: ['no', 'yes'] },
  outputs: [
    'F_est',
    'F_max',
    'v_max',
    'k_i',
    'k_s',
    'k_e',
    'k_reload',
    'v_e',
    'F_y',
    'v_y',
    'F_y_offset',
    'v_y_offset',
    'F_y_eeep',
    'v_y_eeep',
    'v_u',
    'v_u_eeep',
    'ductility',
  ],
  evaluate(curve, inputs) {
    const { limit = EN_26891_SLIP } = inputs;
    const peak = peakOf(curve, limit);
    const repeated = envelopeOfRepeatedCycles(curve);
    const { F_est, initial, modified, elastic, reloading, v_e, ...moduli } = slipModuli(
      curve,
      inputs,
      peak.F,
      repeated !== undefined,
    );
    const points = yielding(curve, inputs, repeated);
    return {
      values: {
        F_est,
        F_max: peak.F,
        v_max: peak.u,
        k_i: initial,
        k_s: modified.slope,
        k_e: elastic,
        k_reload: reloading,
        v_e,
        ...points.values,
      },
      window: moduli.window,
      notices: [...peak.notices, ...moduli.notices, ...points.notices],
      layers: [marks(LEGEND.peak, peak), ...moduli.layers, limitLine(curve, limit, peak.F), ...points.layers],
    };
  },
  method: {
    text: text(
      'Connection records are evaluated following EN 26891; $F_max$ is the highest load up to 15 mm slip. The yield point $F_y$ (EN 12512) is where the line through 10 % and 40 % of the peak meets the tangent of one sixth its slope; $F_y_offset$ (ASTM D5764) is where that line, shifted by 0.05 $d$, meets the curve; $F_y_eeep$ (ASTM E2126) gives an elastic-plastic curve of equal energy. $v_u$ is the slip at the drop to 80 % of the peak, at most 30 mm (EN 12512), and the ductility is $v_u$ / $v_y$; the ASTM methods have no limit of slip. The slip definitions and the 30 mm were not checked against the text of the standards.',
      'Verbindungsversuche werden in Anlehnung an EN 26891 ausgewertet; $F_max$ ist die höchste Last bis 15 mm Verschiebung. Der Fließpunkt $F_y$ (EN 12512) ist der Schnitt der Geraden durch 10 % und 40 % der Höchstlast mit der Tangente von einem Sechstel ihrer Steigung; $F_y_offset$ (ASTM D5764) ist der Schnitt dieser um 0,05 $d$ verschobenen Geraden mit der Kurve; $F_y_eeep$ (ASTM E2126) ergibt eine elastisch-plastische Kurve gleicher Energie. $v_u$ ist die Verschiebung beim Abfall auf 80 % der Höchstlast, höchstens 30 mm (EN 12512); die Duktilität ist $v_u$ / $v_y$. Die ASTM-Verfahren kennen keine Grenze der Verschiebung. Die Definitionen der Verschiebungen und die 30 mm wurden nicht am Normtext geprüft.',
    ),
    equations: [
      String.raw`k_i = \frac{0.4\, F_{\text{est}}}{v_{04}} \qquad k_s = \frac{0.4\, F_{\text{est}}}{\frac{4}{3} (v_{04} - v_{01})} \qquad v_e = \frac{2}{3} (v_{14} + v_{24} - v_{11} - v_{21}) \qquad k_e = \frac{0.4\, F_{\text{est}}}{v_e}`,
    ],
    sources: ['EN 26891', 'EN 12512', 'ASTM D5764', 'ASTM E2126'],
  },
});
