import type { Metadata } from '../core/document.ts';
import type { Layer } from '../core/figure.ts';
import { amount, given } from '../core/format.ts';
import { InputError, warning, type Notice } from '../core/notice.ts';
import { quantity, recognise } from '../core/quantities.ts';
import { symbol, text } from '../core/text.ts';
import { conversion, scaled } from '../core/units.ts';
import type { Values } from '../models/model.ts';
import { signalsOf, type ChannelNames } from './channels.ts';
import { condition } from './condition.ts';
import { indexOfMax, type Path } from './curve.ts';
import { LEGEND, resampled, thinned } from './drawing.ts';
import { transducerNotices } from './faults.ts';
import type { TestKind, Words } from './kind.ts';
import type { RawRecord } from './split.ts';

/** All that is kept of a record. It is small whatever the record's length, and can pass between threads. */
export interface Evaluated {
  values: Values;
  /** The quantities that were taken from the file's preamble. */
  stated: Values;
  /** `failed` if the record could not be evaluated at all, else how its curve fit ended, or `evaluated`. */
  status: string;
  notices: Notice[];
  sketch?: { layers: Layer[]; envelope: Path; second?: Path };
}

export interface Request {
  kind: TestKind;
  inputs: Values;
  words: Words;
  channels: ChannelNames;
  /** Headers in the preamble, for quantities that are not recognised by name. */
  names: Record<string, string>;
  sketch: boolean;
}

/** The known quantities in a preamble, in N, mm and kg/m³. */
export function statedValues(metadata: Metadata[], names: Record<string, string> = {}): Values {
  const values: Values = {};
  for (const { name, value, unit } of metadata) {
    const mapped = Object.keys(names).find((key) => names[key] === name);
    // Zwick appends its own symbols: "Probendicke a0".
    const known = quantity(mapped) ?? recognise(name, unit) ?? recognise(name.replace(/ [ab]0$/, ''), unit);
    const factor = known && unit !== null ? conversion(unit, known.unit) : undefined;
    if (known && factor !== undefined && !Number.isNaN(value)) values[known.name] ??= scaled(value, factor);
  }
  return values;
}

function inputsFor({ kind, inputs }: Request, stated: Values, notices: Notice[]): Values {
  const wanted = [...kind.needs, ...Object.keys(kind.takes), 'rho', 'alpha', 'moisture'].filter(
    (name) => name in stated && name !== 'w_s',
  );
  for (const name of wanted.filter((key) => Math.abs(inputs[key] / stated[key] - 1) > 0.02)) {
    const values = {
      name: symbol(name),
      used: given(inputs[name], quantity(name)?.unit),
      stated: given(stated[name], quantity(name)?.unit),
    };
    notices.push(
      warning(
        'preamble-differs',
        text(
          '{name} = {used} is used, but the file states {stated}.',
          'Verwendet wird {name} = {used}, die Datei nennt aber {stated}.',
          values,
        ),
      ),
    );
  }
  const taken = Object.fromEntries(wanted.filter((name) => !(name in inputs)).map((name) => [name, stated[name]]));
  const all = { ...taken, ...inputs };
  const share = ['drop', 'V_share', 'window_from', 'window_to'].find((key) => all[key] < 0 || all[key] > 1);
  if (share !== undefined)
    throw new InputError(
      'impossible-input',
      text(
        '`{share}` is a share between 0 and 1. Write 5 % as 0.05.',
        '`{share}` ist ein Anteil zwischen 0 und 1. Für 5 % ist `0.05` zu schreiben.',
        { share },
      ),
    );
  const name = [...kind.needs, ...['F_est', 'd', 'limit', 'end', 'k_rig', 'G'].filter((key) => key in all)].find(
    (key) => !(all[key] > 0),
  );
  if (name === undefined) return taken;
  throw new InputError(
    'no-input',
    text(
      'A {kind} test needs {name} above 0. Give it in the specimen table, with `set: { {name}: VALUE }` or with `--set {name}=VALUE`.',
      'Ein Versuch der Art {kind} braucht {name} über 0. In der Prüfkörpertabelle, mit `set: { {name}: VALUE }` oder mit `--set {name}=VALUE` angeben.',
      { kind: kind.name, name },
    ),
  );
}

export function failedRecord(error: InputError, notices: Notice[] = []): Evaluated {
  return { values: {}, stated: {}, status: 'failed', notices: [...notices, error.toNotice()] };
}

export function evaluateRecord(record: RawRecord, request: Request): Evaluated {
  const notices = [...record.notices];
  try {
    const preamble = statedValues(record.metadata, request.names);
    const signals = signalsOf(record.table, request.channels, notices);
    const stated = inputsFor(request, preamble, notices);
    const inputs = { ...stated, ...request.inputs };
    const curve = condition(signals, inputs, request.words, notices);
    const { values, layers, fit = 'evaluated', ...evaluation } = request.kind.evaluate(curve, inputs, request.words);
    notices.push(...transducerNotices(curve, signals.lostAt, request.kind.measuresUpTo), ...evaluation.notices);
    const highest = 'F_max' in preamble && inputs.end === undefined ? curve.F[indexOfMax(curve.F)] : NaN;
    if (Math.abs(preamble.F_max) > 1.005 * highest) {
      notices.push(
        warning(
          'stated-maximum',
          text(
            'The file states a maximum of {stated}, but its record reaches only {highest}, which is used. The export may be thinned or cut short.',
            'Die Datei nennt eine Höchstlast von {stated}, ihre Aufzeichnung erreicht aber nur {highest}; dieser Wert wird verwendet. Der Export ist womöglich ausgedünnt oder unvollständig.',
            { stated: amount(Math.abs(preamble.F_max), 'N', 4), highest: amount(highest, 'N', 4) },
          ),
        ),
      );
    }
    const sketch = request.sketch
      ? {
          layers: [{ mark: 'curve', series: LEGEND.record, points: thinned(curve) } satisfies Layer, ...layers],
          envelope: resampled(curve.envelope),
          second: curve.second && resampled(curve.second.envelope),
        }
      : undefined;
    return { values, stated, status: fit, notices, sketch };
  } catch (error) {
    if (error instanceof InputError) return failedRecord(error, notices);
    throw error;
  }
}
