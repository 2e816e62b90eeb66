import { CHANNEL_UNITS, channelOf, isCrosshead, isNamedAs, type Channel } from '../core/channels.ts';
import { at, info, InputError, warning, type Notice } from '../core/notice.ts';
import { nameKey, quantity } from '../core/quantities.ts';
import { factorTo, getColumn, numbersOf, placeOf, type Column, type Table } from '../core/table.ts';
import { some, text } from '../core/text.ts';
import type { Signals } from './condition.ts';

/** The headers of the channels, where the record has more than one that could serve. */
export interface ChannelNames {
  force?: string;
  /** Several are averaged. */
  displacement?: string[];
  /** At a fastener's free end, or over a beam's local gauge length. */
  second?: string;
}

const TRANSDUCER = /extensomet|lvdt|aufnehmer|transducer|capteur|taster|messuhr|^(i?wa|iwt)\d*$/;
const SECOND = /lokal|local|frei|free|unloaded|unbelastet/;

/** The columns that could be a channel. Those with the right unit beat those that merely have the right name. */
export function candidatesFor(table: Table, channel: Channel): Column[] {
  const found = table.columns.filter(
    (column) =>
      column.numbers && channelOf(column) === channel && (isNamedAs(column.name, channel) || !quantity(column.quantity)),
  );
  return found.some(({ unit }) => unit !== null) ? found.filter(({ unit }) => unit !== null) : found;
}

/** What a technician would most likely pick: transducers before the crosshead, and a pair of them together. */
export function likelyDisplacements(candidates: Column[]): Column[] {
  const transducers = candidates.filter(({ name }) => !isCrosshead(name) && !SECOND.test(nameKey(name)));
  const stem = ({ name }: Column): string =>
    nameKey(name).replace(/\d+|links|rechts|left|right|vorne?|hinten|front|back|[ablr]$/g, '');
  // "Weg" beside "WA1" and "WA2", or "Displacement" beside "Extensometer", is the machine's own travel.
  const sets = transducers.map((column) => transducers.filter((other) => stem(other) === stem(column)));
  const named = sets.find(([{ name }]) => TRANSDUCER.test(nameKey(name)));
  const paired = sets.map((set) => (set.length > 2 ? set.filter((column) => stem(column) !== nameKey(column.name)) : set));
  return named ?? paired.find((set) => set.length > 1) ?? sets.at(0) ?? candidates.slice(0, 1);
}

function onlyCandidate(table: Table, channel: 'force' | 'displacement', found: Column[]): Column {
  if (found.length === 1) return found[0];
  const likely = (channel === 'force' ? found.slice(0, 1) : likelyDisplacements(found)).map(({ name }) => name);
  const values = {
    channel,
    what: channel === 'force' ? text('force', 'Kraft') : text('displacement', 'Weg'),
    found: (found.length > 0 ? found : table.columns).map(({ name }) => `"${name}"`),
    key: likely.length > 1 ? `[${likely.join(', ')}]` : (likely[0] ?? 'HEADER'),
    flag: likely.join(',') || 'HEADER',
    mean: channel === 'force' ? '' : text(' Several names are averaged.', ' Mehrere Namen werden gemittelt.'),
  };
  const message =
    found.length > 0
      ? text(
          '{found} could each be the {what}. Choose with `columns: { {channel}: {key} }` or `--{channel} "{flag}"`.{mean}',
          'Als {what} kommen {found} infrage. Mit `columns: { {channel}: {key} }` oder `--{channel} "{flag}"` auswählen.{mean}',
          values,
        )
      : text(
          'None of {found} is recognised as the {what}. Name it with `columns: { {channel}: {key} }` or `--{channel} "{flag}"`.',
          'Keine der Spalten {found} wird als {what} erkannt. Mit `columns: { {channel}: {key} }` oder `--{channel} "{flag}"` benennen.',
          values,
        );
  throw new InputError(found.length > 0 ? 'ambiguous-channel' : 'no-channel', message, placeOf(table));
}

/** Scales in place, and says whether a sample is missing. A loop of its own spares the compiler the function around it. */
function convert(values: Float64Array, factor: number): boolean {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] *= factor;
  return Number.isNaN(total);
}

function filledLength(values: Float64Array): number {
  return values.findLastIndex((value) => !Number.isNaN(value)) + 1;
}

/** The channels in N and mm, without the samples that lack one of them. The table's arrays are reused. */
export function signalsOf(table: Table, names: ChannelNames, notices: Notice[]): Signals {
  const force =
    names.force === undefined ? onlyCandidate(table, 'force', candidatesFor(table, 'force')) : getColumn(table, names.force);
  const lengths = candidatesFor(table, 'displacement');
  const chosen = names.displacement?.map((name) => getColumn(table, name));
  const seconds = lengths.filter(
    (column) => lengths.length > 1 && SECOND.test(nameKey(column.name)) && !chosen?.includes(column),
  );
  const second = names.second === undefined ? (seconds.length === 1 ? seconds[0] : undefined) : getColumn(table, names.second);
  const displacements = [
    ...new Set(
      chosen ?? [
        onlyCandidate(
          table,
          'displacement',
          lengths.filter((column) => column !== second),
        ),
      ],
    ),
  ];

  const columns = [force, ...displacements, ...(second ? [second] : [])];
  const unused = [...candidatesFor(table, 'force'), ...lengths].filter((column) => !columns.includes(column));
  if (unused.length > 0) {
    const [used, others] = [columns, unused].map((set) => set.map(({ name }) => name));
    const choice = text('Channels used: {used}. Not used: {others}.', 'Verwendete Kanäle: {used}. Nicht verwendet: {others}.', {
      used,
      others,
    });
    notices.push(info('channels', choice));
  }
  const gaps = new Set<number>();
  let lostAt: number | undefined;
  const loaded = filledLength(numbersOf(table, force));
  const channels = columns.map((column, index) => {
    const [values, factor] = [
      numbersOf(table, column),
      factorTo(table, column, CHANNEL_UNITS[index === 0 ? 'force' : 'displacement']),
    ];
    // The load still counts after a transducer has been taken off. A last line or two may simply be cut short.
    const filled = filledLength(values);
    if (filled >= 3 && filled < loaded - 2) {
      values.fill(values[filled - 1], filled, loaded);
      lostAt = Math.min(lostAt ?? filled, filled);
    }
    if (convert(values, factor)) for (const row of values.keys()) if (Number.isNaN(values[row])) gaps.add(row);
    return values;
  });
  // Side by side, the shorter specimen's columns simply end early.
  let length = table.length;
  while (gaps.delete(length - 1)) length--;
  const cutShort = Array.from({ length: Math.max(...channels.map(filledLength)) - length }, (_, offset) => length + offset);
  if (gaps.size + cutShort.length > 0) {
    const lines = some(
      [...gaps, ...cutShort]
        .slice(0, 1000)
        .sort((a, b) => a - b)
        .map((row) => table.lines[row]),
    );
    notices.push(
      warning(
        'gaps',
        at(
          placeOf(table),
          text(
            'Samples without force or displacement are left out: line {lines}.',
            'Messwerte ohne Kraft oder Weg bleiben unberücksichtigt: Zeile {lines}.',
            { lines },
          ),
        ),
      ),
    );
  }
  const whole = channels.map((values) =>
    gaps.size > 0 ? values.subarray(0, length).filter((_, row) => !gaps.has(row)) : values.subarray(0, length),
  );
  if (whole[0].length < 3)
    throw new InputError(
      'too-short',
      text(
        'Fewer than three rows have both a force and a displacement. Check the channels, or export the record again.',
        'Weniger als drei Zeilen haben Kraft und Weg. Die Kanäle prüfen oder die Aufzeichnung neu exportieren.',
      ),
      placeOf(table),
    );
  return {
    force: whole[0],
    displacements: whole.slice(1, 1 + displacements.length),
    second: second && whole.at(-1),
    lostAt,
    crosshead: displacements.some(({ name }) => isCrosshead(name)),
  };
}
