import { InputError, suggest } from '../../core/notice.ts';
import { concat, text } from '../../core/text.ts';
import type { Values } from '../../models/model.ts';
import type { Simulation } from '../../models/simulation.ts';
import { SIMULATIONS } from '../../models/simulations.ts';

/** Some runs of one case. It is plain data, so that a worker can do it. */
export interface Batch {
  name: string;
  values: Values;
  seed: number;
  from: number;
  count: number;
}

/** A column per output, and the failure modes. */
export interface Runs {
  outputs: Float64Array[];
  modes: Uint8Array;
}

export async function simulationNamed(name: string): Promise<Simulation> {
  if (Object.hasOwn(SIMULATIONS, name)) return SIMULATIONS[name]();
  const unknown = text('There is no simulation "{name}". ', 'Es gibt keine Simulation „{name}“. ', { name });
  throw new InputError('no-model', concat(unknown, suggest(name, Object.keys(SIMULATIONS))));
}

export function emptyRuns(simulation: Simulation, count: number): Runs {
  return { outputs: Object.keys(simulation.outputs).map(() => new Float64Array(count)), modes: new Uint8Array(count) };
}

export async function runBatch({ name, values, seed, from, count }: Batch): Promise<Runs> {
  const simulation = await simulationNamed(name);
  const sample = simulation.sampler(values);
  const runs = emptyRuns(simulation, count);
  const one = new Float64Array(runs.outputs.length);
  for (let run = 0; run < count; run++) {
    runs.modes[run] = sample(seed, from + run, one);
    for (let i = 0; i < one.length; i++) runs.outputs[i][run] = one[i];
  }
  return runs;
}
