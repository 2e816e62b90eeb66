import { expect, test } from 'vitest';
import { FAULTS, specimen, withNoise } from './disturbed.ts';
import { evaluate } from './records.ts';

// The reference of each disturbed record is the same record without its fault. SEEDS=600 prints the rates.

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 90) }, (_, seed) => seed);
const PAIR = { headers: ['WA1 [mm]', 'F [kN]', 'WA2 [mm]'], channels: { displacement: ['WA1', 'WA2'] } };
/** These may be zero, so they are held to 2 % of a value of their own unit. The misfit describes the fit, not the specimen. */
const SCALES = { w_s: (values) => values.w_max, K_3: (values) => values.K_2 / values.w_max, misfit: () => Infinity };

const warningsOf = ({ notices }) => notices.filter(({ level }) => level !== 'info').map(({ code }) => code);

function undisturbed(seed: number) {
  const record = specimen(seed);
  return evaluate(record.test, withNoise(record.samples, record, seed), record.inputs);
}

test('undisturbed records get no warning, unless the embedding curve does miss their shape by more than 3 %', () => {
  const warned = SEEDS.map(undisturbed).filter((result) => warningsOf(result).length > 0);
  if (process.env.SEEDS) console.log(`undisturbed: ${SEEDS.length - warned.length} right, ${warned.length} warned`);
  for (const result of warned) expect([warningsOf(result), result.values.misfit > 3]).toEqual([['poor-fit'], true]);
});

test.each(Object.keys(FAULTS))('with the fault "%s", every value is within 2 per cent or flagged with its cause', (name) => {
  const outcomes = SEEDS.map((seed) => {
    const record = specimen(seed);
    const { samples, added, finish = (noisy) => noisy, causes } = FAULTS[name](record);
    const result = evaluate(
      record.test,
      finish(withNoise(samples, record, seed, added)),
      record.inputs,
      samples[0].length > 2 ? PAIR : {},
    );
    const { values } = undisturbed(seed);
    const isOff = (key) => !(Math.abs(result.values[key] - values[key]) <= 0.02 * Math.abs(SCALES[key]?.(values) ?? values[key]));
    const off = Object.keys(values).filter((key) => !Number.isNaN(values[key]) && isOff(key));
    const said = warningsOf(result);
    return { seed, off, said, flagged: said.some((code) => causes.includes(code)) };
  });
  if (process.env.SEEDS) {
    const right = outcomes.filter(({ off }) => off.length === 0).length;
    console.log(`${name}: ${right} right, ${outcomes.filter(({ off, flagged }) => off.length > 0 && flagged).length} flagged`);
  }
  expect(outcomes.filter(({ off, flagged }) => off.length > 0 && !flagged).map((outcome) => JSON.stringify(outcome))).toEqual([]);
});
