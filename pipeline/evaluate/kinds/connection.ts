import { text } from '../../core/text.ts';
import { peakOf } from '../curve.ts';
import { LEGEND, limitLine, marks } from '../drawing.ts';
import type { TestKind } from '../kind.ts';
import { slipModuli } from '../slip-moduli.ts';
import { yieldPoints } from '../yield.ts';

export const connection: TestKind = {
  name: 'connection',
  title: text('Connection tests', 'Verbindungsversuche'),
  results: ['F_max', 'k_s'],
  factors: ['d', 'alpha'],
  needs: [],
  takes: { F_est: 'N', d: 'mm', limit: 'mm' },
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
    'ductility',
  ],
  derivations: () => [],
  evaluate(curve, inputs) {
    const { limit = 15 } = inputs;
    const peak = peakOf(curve, limit);
    const { F_est, initial, modified, elastic, reloading, v_e, ...moduli } = slipModuli(curve, inputs, peak.F);
    const yielding = yieldPoints(curve, inputs.d);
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
        ...yielding.values,
      },
      notices: [...peak.notices, ...moduli.notices, ...yielding.notices],
      layers: [marks(LEGEND.peak, peak), ...moduli.layers, limitLine(curve, limit, peak.F), ...yielding.layers],
    };
  },
  method: {
    text: text(
      'Connection records are evaluated following EN 26891; $F_max$ is the highest load up to 15 mm slip. The yield point $F_y$ (EN 12512) is where the line through 10 % and 40 % of the peak meets the tangent of one sixth its slope; $F_y_offset$ (ASTM D5764) is where that line, shifted by 0.05 $d$, meets the curve; $F_y_eeep$ (ASTM E2126) gives an elastic-plastic curve of equal energy. $v_u$ is the slip at the drop to 80 % of the peak, at most 30 mm, and the ductility is $v_u$ / $v_y$. The slip definitions and the 30 mm were not checked against the text of the standards.',
      'Verbindungsversuche werden in Anlehnung an EN 26891 ausgewertet; $F_max$ ist die höchste Last bis 15 mm Verschiebung. Der Fließpunkt $F_y$ (EN 12512) ist der Schnitt der Geraden durch 10 % und 40 % der Höchstlast mit der Tangente von einem Sechstel ihrer Steigung; $F_y_offset$ (ASTM D5764) ist der Schnitt dieser um 0,05 $d$ verschobenen Geraden mit der Kurve; $F_y_eeep$ (ASTM E2126) ergibt eine elastisch-plastische Kurve gleicher Energie. $v_u$ ist die Verschiebung beim Abfall auf 80 % der Höchstlast, höchstens 30 mm; die Duktilität ist $v_u$ / $v_y$. Die Definitionen der Verschiebungen und die 30 mm wurden nicht am Normtext geprüft.',
    ),
    equations: [
      String.raw`k_i = \frac{0.4\, F_{\text{est}}}{v_{04}} \qquad k_s = \frac{0.4\, F_{\text{est}}}{\frac{4}{3} (v_{04} - v_{01})} \qquad v_e = \frac{2}{3} (v_{14} + v_{24} - v_{11} - v_{21}) \qquad k_e = \frac{0.4\, F_{\text{est}}}{v_e}`,
    ],
    sources: ['EN 26891', 'EN 12512', 'ASTM D5764', 'ASTM E2126'],
  },
};
