import { kindNamed } from '../../pipeline/evaluate/kinds.ts';
import { evaluateRecord } from '../../pipeline/evaluate/record.ts';
import { tableFromRows } from '../../pipeline/ingest/rows.ts';
import { sortSettings } from '../../pipeline/study/records/settings.ts';

/** Straight lines between the corners, with `steps` samples on each. */
export function polyline(corners: number[][], steps = 1) {
  const between = corners
    .slice(1)
    .flatMap((to, i) =>
      Array.from({ length: steps }, (_, k) =>
        to.map((value, axis) => corners[i][axis] + ((value - corners[i][axis]) * (k + 1)) / steps),
      ),
    );
  return [corners[0], ...between];
}

/** Evaluates samples of displacement in mm and force in kN, or of the given headers. */
export function evaluate(
  test: string,
  samples: number[][],
  inputs = {},
  { headers = ['u [mm]', 'F [kN]'], channels = {}, words = {}, sketch = false } = {},
) {
  const kind = kindNamed(test);
  const { columns } = tableFromRows([Object.fromEntries(headers.map((header) => [header, 0]))]);
  const table = {
    file: 'record',
    length: samples.length,
    lines: samples.map((_, i) => i + 2),
    columns: columns.map(({ name, unit }, axis) => ({
      name,
      unit,
      numbers: Float64Array.from(samples, (sample) => sample[axis]),
    })),
  };
  return evaluateRecord(
    { table, metadata: [], notices: [] },
    { kind, inputs, words: sortSettings(kind, words, true).words, channels, names: {}, sketch },
  );
}

export function csv(samples: number[][], header = 'Displacement [mm],Force [kN]') {
  return `${header}\n${samples.map((sample) => sample.map((value) => Number(value.toFixed(9))).join(',')).join('\n')}\n`;
}
