import { channelOf, isCrosshead, isNamedAs, measures, CHANNEL_UNITS, type Channel, type ChannelPair } from '../core/channels.ts';
import { info, InputError, type Notice } from '../core/notice.ts';
import { nameKey, quantity } from '../core/quantities.ts';
import { getColumn, numbersIn, placeOf, type Column, type Table } from '../core/table.ts';
import { text } from '../core/text.ts';
import { mean, median } from '../numerics/summary.ts';
import type { Units } from './curve.ts';
import type { TestKind } from './kind.ts';

/** The headers of the channels, where the record has more than one that could serve. */
export interface ChannelNames {
  force?: string;
  /** Several are averaged. */
  displacement?: string[];
  /** At a fastener's free end, or over a beam's local gauge length. Several are averaged. */
  second?: string | string[];
}

export const TRANSDUCER = /extensomet|lvdt|aufnehmer|transducer|capteur|taster|messuhr|^(i?wa|iwt)\d*$/;
export const SECOND = /lokal|local|frei|free|unloaded|unbelastet/;

function columnsOf(table: Table, channel: Channel): Column[] {
  return table.columns.filter(
    (column) =>
      column.numbers && channelOf(column) === channel && (isNamedAs(column.name, channel) || !quantity(column.quantity)),
  );
}

const STAND_INS: Partial<Record<Channel, Channel>> = { force: 'stress', displacement: 'strain' };

/**
 * The columns that could be a channel. Those with the right unit beat those that merely have the right name.
 * Stress and strain stand in where there is no force or displacement.
 */
export function candidatesFor(table: Table, channel: Channel): Column[] {
  const own = columnsOf(table, channel);
  const standIn = STAND_INS[channel];
  const found = own.length === 0 && standIn ? columnsOf(table, standIn) : own;
  return found.some(({ unit }) => unit !== null) ? found.filter(({ unit }) => unit !== null) : found;
}

/** The columns that could be one of a kind's two channels. */
export function candidatesIn(table: Table, pair: ChannelPair, channel: keyof ChannelPair): Column[] {
  if (pair[channel].unit === CHANNEL_UNITS[channel]) return candidatesFor(table, channel);
  return table.columns.filter((column) => column.numbers && measures(column, pair[channel]));
}

/** The kind's other pair of channels if the record has both of them, else its usual one. */
export function pairIn(table: Table, { channels, otherChannels }: TestKind, names: ChannelNames = {}): ChannelPair {
  if (!otherChannels) return channels;
  if (names.force !== undefined) return measures(getColumn(table, names.force), otherChannels.force) ? otherChannels : channels;
  const keys = ['force', 'displacement'] as const;
  return keys.every((key) => candidatesIn(table, otherChannels, key).length > 0) ? otherChannels : channels;
}

/** What a technician would most likely pick: transducers before the crosshead, and a pair of them together. */
export function likelyDisplacements(candidates: Column[]): Column[] {
  const transducers = candidates.filter(({ name }) => !isCrosshead(name) && !SECOND.test(nameKey(name)));
  const stem = ({ name }: Column): string =>
    nameKey(name).replace(
      /\d+|links|rechts|left|right|vorne?|hinten|front|back|rear|north|south|east|west|nord|sud|ost$|(li|re|[ablr])$/g,
      '',
    );
  // "Weg" beside "WA1" and "WA2", or "Displacement" beside "Extensometer", is the machine's own travel.
  const sets = transducers.map((column) => transducers.filter((other) => stem(other) === stem(column)));
  const named = sets.find(([{ name }]) => TRANSDUCER.test(nameKey(name)));
  const paired = sets.map((set) => (set.length > 2 ? set.filter((column) => stem(column) !== nameKey(column.name)) : set));
  return named ?? paired.find((set) => set.length > 1) ?? sets.at(0) ?? candidates.slice(0, 1);
}

function onlyCandidate(table: Table, pair: ChannelPair, channel: keyof ChannelPair, found: Column[]): Column {
  if (found.length === 1) return found[0];
  const likely = (channel === 'force' ? found.slice(0, 1) : likelyDisplacements(found)).map(({ name }) => name);
  const values = {
    channel,
    what: pair[channel].name,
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

export interface ChosenChannels {
  units: Units;
  force: Column;
  displacements: Column[];
  second?: Column;
  time?: Column;
}

/** Gauges on opposite faces may count in opposite directions, so each is turned to count like the first. */
function meanColumn(table: Table, names: string[]): Column {
  const columns = names.map((name) => getColumn(table, name));
  if (columns.length === 1) return columns[0];
  const readings = columns.map((column) => numbersIn(table, column, columns[0].unit));
  const directions = readings.map((values) => {
    const read = values.filter(Number.isFinite);
    return median(read) < read[0] ? -1 : 1;
  });
  const numbers = readings[0].map((_, row) => mean(readings.map((values, index) => directions[index] * values[row])));
  return { name: columns.map(({ name }) => name).join(' + '), unit: columns[0].unit, numbers };
}

function secondChannel(table: Table, names: ChannelNames, others: Column[]): Column | undefined {
  if (names.second !== undefined) return meanColumn(table, [names.second].flat());
  const seconds = others.filter(({ name }) => SECOND.test(nameKey(name)));
  return seconds.length === 1 ? seconds[0] : undefined;
}

/** The columns to evaluate. Where two could serve and none is named, it asks. */
export function chooseChannels(table: Table, pair: ChannelPair, names: ChannelNames, notices: Notice[]): ChosenChannels {
  const forces = candidatesIn(table, pair, 'force');
  const lengths = candidatesIn(table, pair, 'displacement');
  const force = names.force === undefined ? onlyCandidate(table, pair, 'force', forces) : getColumn(table, names.force);
  const named = names.displacement && [...new Set(names.displacement.map((name) => getColumn(table, name)))];
  const second = secondChannel(table, names, lengths.length > 1 ? lengths.filter((column) => !named?.includes(column)) : []);
  const seconds = [names.second ?? []].flat().map((name) => getColumn(table, name));
  const remaining = lengths.filter((column) => column !== second && !seconds.includes(column));
  const displacements = named ?? [onlyCandidate(table, pair, 'displacement', remaining)];

  const used = [force, ...displacements, ...(second ? [second] : [])];
  const unused = [...forces, ...lengths].filter((column) => !used.includes(column) && !seconds.includes(column));
  if (unused.length > 0) {
    const choice = text('Channels used: {used}. Not used: {others}.', 'Verwendete Kanäle: {used}. Nicht verwendet: {others}.', {
      used: used.map(({ name }) => name),
      others: unused.map(({ name }) => name),
    });
    notices.push(info('channels', choice));
  }
  const time = candidatesFor(table, 'time').findLast(({ unit, flaws }) => unit !== 'd' && !flaws);
  return { units: { F: pair.force.unit, u: pair.displacement.unit }, force, displacements, second, time };
}
