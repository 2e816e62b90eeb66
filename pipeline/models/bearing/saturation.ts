import { SOURCES } from '../../core/sources.ts';
import { text } from '../../core/text.ts';
import { closedForm } from '../model.ts';

/** 1 − 1/e: the share of k_a that the curve reaches at 1 / k_b. */
const SHARE_AT_ONE_OVER_K_B = 0.63;

export const saturation = closedForm({
  name: 'saturation',
  title: text('Saturation curve with $k_a$ and $k_b$', 'Sättigungskurve mit $k_a$ und $k_b$'),
  citation: text('Windeck, Eq. 2', 'Windeck, Gl. 2'),
  sources: [SOURCES.windeck],
  level: 'mean',
  shape: true,
  inputs: { x: { unit: 'mm', signed: true, title: text('Deformation', 'Verformung') } },
  parameters: {
    k_a: { unit: null, title: text('Final value', 'Endwert') },
    k_b: { unit: '1/mm', title: text('Rate', 'Anstiegsrate') },
  },
  outputs: { y: { unit: null, title: text('Stress over strength', 'Spannung je Festigkeit') } },
  steps: { y: 'k_a * (1 - exp(-k_b * x))' },
  start({ x }, y) {
    const points = Array.from(x, (at, i) => ({ at, value: y[i] }))
      .filter(({ at }) => at !== 0)
      .sort((a, b) => a.at - b.at);
    const k_a = points.reduce((most, { value }) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
    return { k_a, k_b: 1 / (points.find(({ value }) => value / k_a >= SHARE_AT_ONE_OVER_K_B)?.at ?? 1) };
  },
});
