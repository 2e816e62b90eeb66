import { extent, mean, standardDeviation } from '../../numerics/summary.ts';
import { checkNormality, checkOutlier, checkSize, type Check } from '../checks.ts';
import { valuesOf, type Group } from '../groups.ts';
import { characteristicValue, isLognormal, type Characteristic, type CharacteristicOptions } from './characteristic.ts';

export interface Summary extends Record<'n' | 'mean' | 'sd' | 'cov' | 'min' | 'max', number> {
  group: Group;
  /** Over the control's mean, as a fraction; NaN without a control. */
  gain: number;
  characteristic: Characteristic;
}

export function summariseGroups(
  groups: readonly Group[],
  values: ArrayLike<number>,
  rule: CharacteristicOptions,
  control?: Group,
): Summary[] {
  const controlMean = control ? mean(valuesOf(control, values)) : NaN;
  return groups.map((group) => {
    const sample = valuesOf(group, values);
    const centre = mean(sample);
    const sd = standardDeviation(sample);
    const [min, max] = extent(sample);
    const gain = centre / controlMean - 1;
    const characteristic = characteristicValue(sample, rule);
    return { group, n: sample.length, mean: centre, sd, cov: sd / Math.abs(centre), min, max, gain, characteristic };
  });
}

/** Checks what the rule assumes, so a lognormal one on the logarithms, unless one of `rows` has none. */
export function checkGroups(
  groups: readonly Group[],
  values: Float64Array,
  rows: number[],
  rule: CharacteristicOptions,
): Check[] {
  const checked = isLognormal(rule) && rows.every((row) => values[row] > 0) ? values.map(Math.log) : values;
  return groups.flatMap((group) => [
    checkSize(group),
    checkNormality(valuesOf(group, checked), group),
    checkOutlier(group, checked),
  ]);
}
