import type { Layer, Plot } from '../../core/figure.ts';
import { shortName } from '../../core/table.ts';
import { joined, text, type Value } from '../../core/text.ts';
import { WORDS } from '../words.ts';
import { ALL_SERIES, BASES, basisLabel, type Comparison, type Setup } from './difference-setup.ts';
import type { Difference } from './log-model.ts';

/** As a share of the distance between series: how far the two estimates of one series stand from its middle. */
const OFFSET = 0.12;

function intervalLayers(estimates: (Difference | undefined)[], shift: number, series: Value): Layer[] {
  const found = estimates.flatMap((own, index) => (own && Number.isFinite(own.difference) ? [{ ...own, x: index + shift }] : []));
  const bars = found
    .filter(({ lower }) => Number.isFinite(lower))
    .map(({ x, lower, upper }): Layer => ({ mark: 'curve', points: [lower, upper].map((y) => ({ x, y })) }));
  return [...bars, { mark: 'point', series, points: found.map(({ x, difference }) => ({ x, y: difference })) }];
}

export function differencePlot(comparison: Comparison, setup: Setup): Plot[] {
  if (!comparison.measured) return [];
  const shared = comparison.measured.bySeries.size > 1 ? [...comparison.measured.bySeries.keys()] : [];
  const layers = BASES.flatMap((basis) => {
    const own = comparison[basis];
    if (!own) return [];
    const shift = !comparison.adjusted ? 0 : basis === 'measured' ? -OFFSET : OFFSET;
    return intervalLayers([...shared.map((index) => own.bySeries.get(index)), own.overall], shift, basisLabel(basis, setup));
  });
  const zero: Layer = { mark: 'guide', points: [-0.5, shared.length + 0.5].map((x) => ({ x, y: 0 })) };
  const caption = text(
    'Difference in {name} of {group} from {control}, with 95 % confidence intervals',
    'Unterschied in {name} von {group} gegenüber {control}, mit 95-%-Vertrauensbereichen',
    { name: shortName(setup.column), group: comparison.group.label, control: setup.control.label },
  );
  const categories = [...shared.map((index) => setup.series.groups[index].label), ALL_SERIES];
  const x = { title: joined(setup.series.columns.map(shortName), ' / '), categories };
  return [{ kind: 'plot', key: true, caption, x, y: { title: WORDS.difference, unit: '%' }, layers: [zero, ...layers] }];
}
