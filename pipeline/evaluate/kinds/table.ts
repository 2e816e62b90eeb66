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
  conventions: [
    {
      path: ['derive', 'f_v'],
      value: 'F_max / (b * l_tot)',
      words: /block.?shear|shear.?block|shear parallel|blockscher|scherk[öo]rper|scherfestigkeit/i,
      why: text('A block is sheared over its width and length', 'Ein Block wird über Breite und Länge abgeschert'),
      doubtful: true,
    },
  ],
  otherFailures: /crush|zerdrückt|gestaucht/i,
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
