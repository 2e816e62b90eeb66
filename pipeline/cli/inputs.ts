import type { Inputs } from '../study/inputs.ts';

/** The files of a folder, by default the working one. Loaded on demand, so that `--help` does not pay for the readers. */
export async function loadInputs(folder?: string): Promise<Inputs> {
  return (await import('../node/host.ts')).inputsIn(folder);
}
