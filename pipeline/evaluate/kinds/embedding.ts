import type { Layer } from '../../core/figure.ts';
import { warning } from '../../core/notice.ts';
import { SOURCES } from '../../core/sources.ts';
import { text } from '../../core/text.ts';
import { EMBEDDING_CURVE_TEX, embeddingStress } from '../../models/embedding/foschi.ts';
import { evenlySpaced } from '../../numerics/summary.ts';
import { peakOf } from '../curve.ts';
import { LEGEND, limitLine, marks } from '../drawing.ts';
import { fitEmbeddingCurve } from '../embedding-fit.ts';
import type { TestKind } from '../kind.ts';
import { slipModuli } from '../slip-moduli.ts';

const FAILURES = {
  imprecise: text(
    'The fit may miss $K_1$ or $K_2$ by more than 2 %: the record is coarse or noisy, or bends over only a little.',
    'Die Anpassung kann $K_1$ oder $K_2$ um mehr als 2 % verfehlen: Die Aufzeichnung ist grob oder verrauscht oder flacht nur wenig ab.',
  ),
  'not-converged': text(
    'The fit of the embedding curve found no minimum. Look at the plot; `end` can cut off a disturbed part.',
    'Die Anpassung der Lochleibungskurve fand kein Minimum. Das Diagramm ansehen; `end` kann einen gestörten Teil abschneiden.',
  ),
  'not-determined': text(
    'The record does not determine the embedding curve: it has too few samples, or ends before it has bent over.',
    'Die Aufzeichnung bestimmt die Lochleibungskurve nicht: Sie hat zu wenige Messwerte oder endet vor dem Abflachen.',
  ),
};

export const embedding: TestKind = {
  name: 'embedding',
  title: text('Embedding tests', 'Lochleibungsversuche'),
  results: ['f_h', 'K_s'],
  factors: ['species', 'd', 'alpha'],
  needs: ['d', 't'],
  takes: { F_est: 'N', limit: 'mm', w_s: 'mm' },
  words: { correct_F_est: ['no', 'yes'] },
  outputs: ['F_est', 'F_max', 'w_max', 'K_i', 'K_s', 'K_e', 'K_1', 'K_2', 'K_3', 'w_s'],
  derivations: () => [
    { name: 'f_h', formula: 'F_max / (d * t)' },
    { name: 'f_h_rel', formula: 'f_h / rho' },
  ],
  evaluate(curve, inputs) {
    const { d, t, limit = 5 } = inputs;
    const peak = peakOf(curve, limit);
    const moduli = slipModuli(curve, inputs, peak.F);
    const fit = fitEmbeddingCurve(curve.envelope, peak.index, curve.noise, inputs.w_s);
    const found = fit.status === 'converged' || fit.status === 'imprecise';
    const [k_1, k_2, k_3, w_s] = found ? fit.parameters : [NaN, NaN, NaN, NaN];
    const reach = peak.u - w_s;
    const points = evenlySpaced(0, 1, 25)
      .map((share) => w_s + reach * share ** 2)
      .map((x) => ({ x, y: Math.min(peak.F, embeddingStress(x, k_1, k_2, k_3, w_s)) }));
    const fitted: Layer = { mark: 'line', series: text('Fit', 'Anpassung'), points: found ? points : [] };
    const area = d * t;
    return {
      values: {
        F_est: moduli.F_est,
        F_max: peak.F,
        w_max: peak.u,
        K_i: moduli.initial / area,
        K_s: moduli.modified.slope / area,
        K_e: moduli.elastic / area,
        K_1: k_1 / area,
        K_2: k_2 / area,
        K_3: k_3 / area,
        w_s,
      },
      fit: fit.status,
      notices: [
        ...peak.notices,
        ...moduli.notices,
        ...(fit.status === 'converged' ? [] : [warning(fit.status, FAILURES[fit.status])]),
      ],
      layers: [fitted, marks(LEGEND.peak, peak), ...moduli.layers, limitLine(curve, limit, peak.F)],
    };
  },
  method: {
    text: text(
      'Embedding records are evaluated following EN 383. $F_max$ is the highest load up to 5 mm. $K_i$, $K_s$ and $K_e$ are 0.4 $F_est$ / ($d$ $t$) over $w_04$, $w_i_mod$ and $w_e$; these definitions were not checked against the text of the standard. The embedding curve is fitted by least squares to all samples of first loading up to $F_max$, without its cap.',
      'Lochleibungsversuche werden in Anlehnung an EN 383 ausgewertet. $F_max$ ist die höchste Last bis 5 mm. $K_i$, $K_s$ und $K_e$ sind 0,4 $F_est$ / ($d$ $t$) geteilt durch $w_04$, $w_i_mod$ und $w_e$; diese Definitionen wurden nicht am Normtext geprüft. Die Lochleibungskurve wird ohne ihre Obergrenze nach der Methode der kleinsten Quadrate an alle Messwerte der Erstbelastung bis $F_max$ angepasst.',
    ),
    equations: [
      String.raw`w_{\text{i,mod}} = \frac{4}{3} (w_{04} - w_{01}) \qquad w_e = \frac{2}{3} (w_{14} + w_{24} - w_{11} - w_{21})`,
      EMBEDDING_CURVE_TEX,
    ],
    sources: ['EN 383', SOURCES.werner],
  },
};
