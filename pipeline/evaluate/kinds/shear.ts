import { amount } from '../../core/format.ts';
import { warning } from '../../core/notice.ts';
import { SOURCES } from '../../core/sources.ts';
import { text, type Text } from '../../core/text.ts';
import { fallsOf } from '../cycles.ts';
import { defineKind } from '../define-kind.ts';
import { LEGEND, marks } from '../drawing.ts';
import { peakOf } from '../peak.ts';
import { SIGMAS } from '../noise.ts';

/** S / (I b) at the neutral axis. */
const RECTANGLE = '1.5 / (b * h)';
const I_SECTION = '1.5 * (b_f * h^2 - (b_f - b) * (h - 2 * h_f)^2) / (b * (b_f * h^3 - (b_f - b) * (h - 2 * h_f)^3))';

/** A smaller fall of the load, as a share of it, is a fibre tearing and not the beam failing. */
const USUAL_DROP = 0.05;
/** Below this share of F_max a fall is the supports settling. */
const SETTLING = 0.25;
/** Planned unloading stays below this share of F_max. Above it, what looks like one may be a crack. */
const LEAST_CRACKING = 0.5;

const unloadedAt = (load: number): Text =>
  text(
    'The fall of the load at {load} is taken as an unloading. If the beam cracked there, $f_v$ is too high; cut the record with `end`.',
    'Der Lastabfall bei {load} gilt als Entlastung. Falls der Träger dort gerissen ist, ist $f_v$ zu hoch; die Aufzeichnung mit `end` abschneiden.',
    { load: amount(load, 'N') },
  );

export const shear = defineKind({
  name: 'shear',
  title: text('Shear tests on beams', 'Schubversuche an Trägern'),
  quantities: {
    F_first: { unit: 'N', role: 'strength', title: text('Load at first failure', 'Last beim Erstversagen') },
    f_v_max: {
      unit: 'N/mm²',
      role: 'strength',
      title: text('Highest shear stress', 'Größte Schubspannung'),
      plausible: [0.2, 40],
    },
  },
  signs: {
    words: ['schubver', 'schubfest', 'schubprüf', 'schubtrag', 'shear test', 'shear str', 'beam shear', 'shear beam'],
    standards: [],
    quantities: [['f_v'], ['b_f']],
    shapes: ['brittle'],
    against: ['block', 'scherk', 'D143', 'D905', 'push-out', 'lap shear', 'wall', 'wand'],
  },
  results: ['f_v'],
  factors: ['h'],
  otherFailures: /bieg|bend|flex|zugbruch|tension|tensile/i,
  needs: ['b', 'h'],
  dimensions: { b: { title: text('Width of the web', 'Stegbreite'), aliases: ['web thickness', 'Stegdicke'] } },
  takes: { b_f: 'any', h_f: 'any' },
  settings: {
    V_share: { title: text('Shear force over load', 'Querkraft je Last'), unit: null, bounds: 'share', isColumn: true },
    drop: { title: text('Drop at first failure', 'Lastabfall beim Erstversagen'), unit: null, bounds: 'share' },
  },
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
  evaluate(curve, { drop = USUAL_DROP }) {
    const peak = peakOf(curve);
    const { u, F } = curve.envelope;
    const fall = fallsOf(F, SIGMAS.extremes * curve.noise, drop).find(({ top }) => F[top] > SETTLING * peak.F);
    const first = fall && fall.top < peak.index ? { u: u[fall.top], F: F[fall.top] } : peak;
    const loop = curve.cycles.find(({ top }) => curve.F[top] > LEAST_CRACKING * peak.F && curve.F[top] < first.F);
    return {
      values: { F_max: peak.F, F_first: first.F },
      notices: [...peak.notices, ...(loop ? [warning('unloading', unloadedAt(curve.F[loop.top]))] : [])],
      layers: [marks(LEGEND.peak, peak), marks(text('First failure', 'Erstversagen'), first)],
    };
  },
  method: {
    text: text(
      'The shear stress is $V$ $S$ / ($I$ $b$) at the neutral axis; $V$ is assumed to be half the load unless another share is stated. First failure is the first drop of the load by 5 % that is not an unloading, above a quarter of $F_max$.',
      'Die Schubspannung ist $V$ $S$ / ($I$ $b$) in der Nulllinie; sofern kein anderer Anteil genannt ist, wird $V$ als halbe Last angenommen. Das Erstversagen ist der erste Lastabfall um 5 % oberhalb eines Viertels von $F_max$, der keine Entlastung ist.',
    ),
    sources: [SOURCES.blassKrueger],
  },
});
