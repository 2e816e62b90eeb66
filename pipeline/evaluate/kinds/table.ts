import { text } from '../../core/text.ts';
import { defineKind } from '../define-kind.ts';
import { LEGEND, marks } from '../drawing.ts';
import { peakOf } from '../peak.ts';

export const table = defineKind({
  name: 'table',
  title: text('Test results', 'Versuchsergebnisse'),
  results: [],
  factors: ['species'],
  needs: [],
  outputs: ['F_max', 'delta_max'],
  evaluate(curve) {
    const peak = peakOf(curve);
    return { values: { F_max: peak.F, delta_max: peak.u }, notices: peak.notices, layers: [marks(LEGEND.peak, peak)] };
  },
  method: {
    text: text(
      '$F_max$ is the highest load of the record and $delta_max$ the displacement there.',
      '$F_max$ ist die höchste Last der Aufzeichnung, $delta_max$ die zugehörige Verschiebung.',
    ),
  },
});
