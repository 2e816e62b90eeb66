import { CHANNEL_UNITS, channelOf, isCrosshead, strainFactor } from '../core/channels.ts';
import { at, InputError, warning, type Notice } from '../core/notice.ts';
import { factorTo, numbersOf, placeOf, type Column, type Table } from '../core/table.ts';
import { some, text } from '../core/text.ts';
import { conversion } from '../core/units.ts';
import type { ChosenChannels } from './channels.ts';
import { rescale, type Units } from './curve.ts';
import type { Section } from './kind.ts';
import { scratchArray } from './scratch.ts';

/** One displacement channel. */
export interface Transducer {
  name: string;
  u: Float64Array;
  /** The sample from which it is blank. Its last reading stands in. */
  blankFrom?: number;
}

/** The channels of one specimen in their units, without gaps. They are copies, which conditioning may overwrite. */
export interface Signals {
  force: Float64Array;
  /** Several are averaged. */
  transducers: Transducer[];
  second?: Transducer;
  /** As in the file, or the rows' numbers. Never overwritten. */
  time?: Float64Array;
  /** What turns `time` into seconds, if that is known. */
  timeFactor?: number;
  units: Units;
  crosshead: boolean;
  fromStrain?: boolean;
}

/** A start, a peak and an end. */
const FEWEST_SAMPLES = 3;
/** So many last lines may simply be cut short. */
const CUT_LINES = 2;

/** The same signals with other samples. `pick` must keep the order up to any blank stretch. */
export function withSamples(signals: Signals, pick: (values: Float64Array) => Float64Array): Signals {
  const picked = ({ name, u, blankFrom }: Transducer): Transducer => ({
    name,
    u: pick(u),
    blankFrom: blankFrom === undefined ? undefined : pick(u.map((_, i) => i)).filter((i) => i < blankFrom).length,
  });
  return {
    ...signals,
    force: pick(signals.force),
    transducers: signals.transducers.map(picked),
    second: signals.second && picked(signals.second),
    time: signals.time && pick(signals.time),
  };
}

function withoutSection(table: Table, column: Column): InputError {
  const message = text(
    'This channel is a stress or strain, which this kind of test cannot turn into force and displacement. Choose the right kind of test, or export the record with force and displacement.',
    'Dieser Kanal ist eine Spannung oder Dehnung, die diese Versuchsart nicht in Kraft und Weg umrechnen kann. Die richtige Versuchsart wählen oder die Aufzeichnung mit Kraft und Weg exportieren.',
  );
  return new InputError('no-section', message, placeOf(table, undefined, column));
}

function forceFactor(table: Table, column: Column, { area }: Section, unit: string): number {
  if (unit !== CHANNEL_UNITS.force || channelOf(column) !== 'stress') return factorTo(table, column, unit);
  if (area === undefined) throw withoutSection(table, column);
  return factorTo(table, column, CHANNEL_UNITS.stress) * area;
}

function displacementFactor(table: Table, column: Column, { length }: Section, unit: string): number {
  if (unit !== CHANNEL_UNITS.displacement || channelOf(column) !== 'strain') return factorTo(table, column, unit);
  if (length === undefined) throw withoutSection(table, column);
  const factor = column.unit === null ? undefined : strainFactor(column.unit);
  if (factor !== undefined) return factor * length;
  const message = text(
    "The strain has no unit. Say whether it is a ratio or in per cent: `units: { {name}: mm/mm }` or `units: { {name}: '%' }`.",
    "Die Dehnung hat keine Einheit. Angeben, ob sie ein Verhältnis ist oder in Prozent steht: `units: { {name}: mm/mm }` oder `units: { {name}: '%' }`.",
    { name: column.name },
  );
  throw new InputError('no-unit', message, placeOf(table, undefined, column));
}

export function scaledCopy(values: Float64Array, factor: number): Float64Array {
  const copy = scratchArray(values.length);
  copy.set(values);
  rescale(copy, 0, factor);
  return copy;
}

function hasGap(values: Float64Array): boolean {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return Number.isNaN(total);
}

function filledLength(values: Float64Array): number {
  return values.findLastIndex((value) => !Number.isNaN(value)) + 1;
}

/** The load still counts after a transducer has been taken off. */
function transducerOf(name: string, u: Float64Array, loaded: number, hasPeers: boolean): Transducer {
  const filled = filledLength(u);
  if (filled >= loaded - CUT_LINES || (filled < FEWEST_SAMPLES && !hasPeers)) return { name, u };
  return { name, u: u.fill(u[filled - 1] ?? 0, filled, loaded), blankFrom: filled };
}

function withoutGaps(table: Table, signals: Signals, notices: Notice[]): Signals {
  const displacements = [...signals.transducers, ...(signals.second ? [signals.second] : [])].map(({ u }) => u);
  const channels = [signals.force, ...displacements];
  if (!channels.some(hasGap)) return signals;
  // Side by side, the shorter specimen's columns simply end early.
  const rows = Array.from({ length: Math.max(...channels.map(filledLength)) }, (_, row) => row);
  const isWhole = (row: number): boolean => channels.every((values) => !Number.isNaN(values[row]));
  const lines = rows.filter((row) => !isWhole(row)).map((row) => table.lines[row]);
  if (lines.length > 0) {
    const message = text(
      'Samples without force or displacement are left out: line {lines}.',
      'Messwerte ohne Kraft oder Weg bleiben unberücksichtigt: Zeile {lines}.',
      { lines: some(lines) },
    );
    notices.push(warning('gaps', at(placeOf(table), message)));
  }
  const kept = rows.filter(isWhole);
  // Without a clock, the rows' numbers show where samples are missing.
  const time = signals.time ?? Float64Array.from(rows);
  return withSamples({ ...signals, time }, (values) => Float64Array.from(kept, (row) => values[row]));
}

/** Copies the chosen channels out of a table, in the units that the kind of test works in. */
export function signalsOf(table: Table, chosen: ChosenChannels, section: Section, notices: Notice[]): Signals {
  const force = scaledCopy(numbersOf(table, chosen.force), forceFactor(table, chosen.force, section, chosen.units.F));
  const loaded = filledLength(force);
  const read = (column: Column, hasPeers: boolean): Transducer =>
    transducerOf(
      column.name,
      scaledCopy(numbersOf(table, column), displacementFactor(table, column, section, chosen.units.u)),
      loaded,
      hasPeers,
    );
  const all = {
    force,
    transducers: chosen.displacements.map((column) => read(column, chosen.displacements.length > 1)),
    second: chosen.second && read(chosen.second, false),
    time: chosen.time?.numbers,
    timeFactor: chosen.time?.unit ? conversion(chosen.time.unit, CHANNEL_UNITS.time) : undefined,
    units: chosen.units,
    crosshead: chosen.displacements.some(({ name }) => isCrosshead(name)),
    fromStrain: chosen.displacements.every((column) => channelOf(column) === 'strain'),
  };
  const signals = withoutGaps(table, all, notices);
  if (signals.force.length >= FEWEST_SAMPLES) return signals;
  const message = text(
    'Fewer than three rows have both a force and a displacement. Check the channels, or export the record again.',
    'Weniger als drei Zeilen haben Kraft und Weg. Die Kanäle prüfen oder die Aufzeichnung neu exportieren.',
  );
  throw new InputError('too-short', message, placeOf(table));
}
