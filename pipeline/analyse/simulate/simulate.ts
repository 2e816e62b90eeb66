import { refuseBeyond } from '../../core/limits.ts';
import { info, InputError } from '../../core/notice.ts';
import { emptyOutcome, extend, type Outcome } from '../../core/result.ts';
import type { Settings } from '../../core/settings.ts';
import { getColumn, idsOf, numbersIn, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Values } from '../../models/model.ts';
import { bindModel, requiredInputs } from '../bind.ts';
import { modelMethod, validityNotices } from '../model-notes.ts';
import { completeRows } from '../groups.ts';
import { ONE_CASE, VALUE, variableTable } from '../model.ts';
import { emptyRuns, simulationNamed, type Batch, type Runs } from './runs.ts';
import { summarise, type Case } from './summary.ts';

export interface SimulateOptions {
  simulate: string;
  set?: Settings;
  runs?: number;
  seed?: number;
  /** Each row of the table is a case. */
  rows?: boolean;
  /** A column of test values, to set beside the simulated means. */
  against?: string;
}

/** Does the batches, in this thread or in several. */
export type Runner = (batches: Batch[], worthwhile: number) => Promise<Runs[]>;

/** Starting a thread pays from about this many batches on. */
const BATCHES_PER_THREAD = 2;

export async function simulate(specimens: Table, options: SimulateOptions, runner: Runner, own?: Values): Promise<Outcome> {
  const simulation = await simulationNamed(options.simulate);
  const { runs = simulation.runs, seed = 1, set, against } = options;
  const table = (options.rows ?? against !== undefined) ? specimens : ONE_CASE;
  if (!Number.isInteger(runs) || runs < 2)
    throw new InputError('runs', text('`runs` must be 2 or more.', '`runs` muss mindestens 2 sein.'));
  if (table.length === 0)
    throw new InputError(
      'no-values',
      text(
        'There are no rows to simulate. Name a table with `specimens`.',
        'Es gibt keine Zeilen zu simulieren. Eine Tabelle mit `specimens` angeben.',
      ),
    );
  refuseBeyond(
    'simulationRuns',
    runs * table.length,
    text('Simulation runs', 'Simulationsläufe'),
    text('Use fewer runs.', 'Weniger Läufe wählen.'),
  );
  const bound = bindModel(simulation, table, { set, own });
  const { rows, notices } = completeRows(table, requiredInputs(simulation, bound));
  const [ids, main] = [idsOf(table), Object.values(simulation.outputs)[0]];
  const tests = against === undefined ? undefined : numbersIn(table, getColumn(table, against), main.unit);
  const cases = rows.map((row): Case => ({
    id: ids[row],
    values: bound.valuesAt(row),
    test: tests?.[row],
    ...emptyRuns(simulation, runs),
  }));

  const batches = cases.flatMap((target) => {
    // Input is refused here, because an error that comes from another thread has lost its kind.
    simulation.sampler(target.values)(seed, 0, new Float64Array(target.outputs.length));
    const size = Math.ceil(simulation.batch(target.values));
    return Array.from({ length: Math.ceil(runs / size) }, (_, i) => ({
      target,
      batch: { name: simulation.name, values: target.values, seed, from: i * size, count: Math.min(size, runs - i * size) },
    }));
  });
  const done = await runner(
    batches.map(({ batch }) => batch),
    batches.length / BATCHES_PER_THREAD,
  );
  batches.forEach(({ target, batch }, index) => {
    target.modes.set(done[index].modes, batch.from);
    target.outputs.forEach((column, i) => column.set(done[index].outputs[i], batch.from));
  });

  const outcome = emptyOutcome(simulation.title);
  outcome.notices.push(
    ...bound.notices,
    ...notices,
    ...validityNotices(simulation, bound, table, rows),
    ...(simulation.cautions ?? []),
  );
  extend(outcome, summarise(simulation, cases, table !== ONE_CASE));
  const [{ values }] = cases;
  const common = Object.entries(simulation.inputs).filter(
    ([name]) => name in values && cases.every((other) => other.values[name] === values[name]),
  );
  outcome.tables.inputs = {
    ...variableTable(
      text('Inputs of the simulation; `set` changes each', 'Eingangsgrößen der Simulation; jede ist mit `set` änderbar'),
      common,
      [VALUE],
      (name) => ({ value: values[name] }),
    ),
    terminal: false,
  };
  outcome.notices.push(
    info(
      'simulated',
      text(
        'These values are simulated, not measured: {runs} runs with seed {seed}.',
        'Diese Werte sind simuliert, nicht gemessen: {runs} Läufe mit Startwert {seed}.',
        { runs: String(runs), seed: String(seed) },
      ),
    ),
  );
  const fractile = text(
    'The 5 % fractile is read from the ranked runs. Its 95 % interval lies between two of them and needs 72 runs; it shows the noise of sampling, not the error of the model.',
    'Das 5-%-Quantil wird aus den geordneten Läufen abgelesen. Sein 95-%-Intervall liegt zwischen zwei Läufen und braucht 72 Läufe; es zeigt die Streuung der Stichprobe, nicht den Fehler des Modells.',
  );
  extend(outcome, { methods: [modelMethod(simulation, [values]), { text: fractile }] });
  if (table === ONE_CASE) extend(outcome, simulation.illustrate?.(values, seed) ?? {});
  return outcome;
}
