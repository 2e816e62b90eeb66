import { amount } from '../../core/format.ts';
import { warning } from '../../core/notice.ts';
import { SOURCES } from '../../core/sources.ts';
import { text, type Text } from '../../core/text.ts';
import { fallsOf } from '../cycles.ts';
import { LEGEND, marks } from '../drawing.ts';
import type { TestKind } from '../kind.ts';
import { peakOf } from '../peak.ts';

/** S / (I b) at the neutral axis. */
const RECTANGLE = '1.5 / (b * h)';
const I_SECTION = '1.5 * (b_f * h^2 - (b_f - b) * (h - 2 * h_f)^2) / (b * (b_f * h^3 - (b_f - b) * (h - 2 * h_f)^3))';

const unloadedAt = (load: number): Text =>
  text(
    'The fall of the load at {load} is taken as an unloading. If the beam cracked there, $f_v$ is too high; cut the record with `end`.',
    'Der Lastabfall bei {load} gilt als Entlastung. Falls der Träger dort gerissen ist, ist $f_v$ zu hoch; die Aufzeichnung mit `end` abschneiden.',
    { load: amount(load, 'N') },
  );

export const shear: TestKind = {
  name: 'shear',
  title: text('Shear tests on beams', 'Schubversuche an Trägern'),
  results: ['f_v'],
  factors: ['h'],
  needs: ['b', 'h'],
  takes: { b_f: 'mm', h_f: 'mm', V_share: null, drop: null },
  outputs: ['F_max', 'F_first'],
  derivations(has) {
    const stress = (load: string): string =>
      `${has('V_share') ? 'V_share' : '0.5'} * ${load} * (${has('b_f') || has('h_f') ? I_SECTION : RECTANGLE})`;
    return has('F_first')
      ? [
          { name: 'f_v', formula: stress('F_first') },
          { name: 'f_v_max', formula: stress('F_max') },
        ]
      : [{ name: 'f_v', formula: stress('F_max') }];
  },
  evaluate(curve, { drop = 0.05 }) {
    const peak = peakOf(curve);
    const { u, F } = curve.envelope;
    // Settling of the supports at low load is no failure.
    const fall = fallsOf(F, 10 * curve.noise, drop).find(({ top }) => F[top] > 0.25 * peak.F);
    const first = fall && fall.top < peak.index ? { u: u[fall.top], F: F[fall.top] } : peak;
    const loop = curve.cycles.find(({ top }) => curve.F[top] > 0.5 * peak.F && curve.F[top] < first.F);
    return {
      values: { F_max: peak.F, F_first: first.F },
      notices: [...peak.notices, ...(loop ? [warning('unloading', unloadedAt(curve.F[loop.top]))] : [])],
      layers: [marks(LEGEND.peak, peak), marks(text('First failure', 'Erstversagen'), first)],
    };
  },
  method: {
    text: text(
      'The shear stress is $V$ $S$ / ($I$ $b$) at the neutral axis; unless `V_share` is given, $V$ is assumed to be half the load. First failure is the first drop of the load by 5 % that is not an unloading, above a quarter of $F_max$.',
      'Die Schubspannung ist $V$ $S$ / ($I$ $b$) in der Nulllinie; ohne Angabe von `V_share` wird $V$ als halbe Last angenommen. Das Erstversagen ist der erste Lastabfall um 5 % oberhalb eines Viertels von $F_max$, der keine Entlastung ist.',
    ),
    sources: [SOURCES.blassKrueger],
  },
};
