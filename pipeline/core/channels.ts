import { nameKey } from './quantities.ts';
import type { Column } from './table.ts';
import { text, type Text } from './text.ts';
import { conversion, sameDimension } from './units.ts';

export type Channel = 'force' | 'displacement' | 'time' | 'stress' | 'strain';

export const CHANNEL_UNITS = { force: 'N', displacement: 'mm', time: 's', stress: 'N/mm²' };

/** One of the two channels that a kind of test evaluates. */
export interface ChannelDeclaration {
  /** What a sentence calls it. */
  name: Text;
  axis: Text;
  unit: string;
  /** Stems by which a header without a unit is recognised. */
  words?: string[];
}

/** The load and the deformation, under the keys by which a study's `columns` names them. */
export type ChannelPair = Record<'force' | 'displacement', ChannelDeclaration>;

export const FORCE_AND_DISPLACEMENT: ChannelPair = {
  force: { name: text('force', 'Kraft'), axis: text('Load', 'Last'), unit: CHANNEL_UNITS.force },
  displacement: { name: text('displacement', 'Weg'), axis: text('Displacement', 'Weg'), unit: CHANNEL_UNITS.displacement },
};

// Matched against names without case, accents and punctuation.
const NAMES: Record<Channel, RegExp> = {
  force: /kraft|last$|^last|belastung|force|load|charge|effort|furza|carga|wagezelle|^[fp]\d*$/,
  displacement:
    /weg|verschiebung|verformung|durchbiegung|eindruckung|stauchung|schlupf|langenanderung|travers|kolben|disp|travel|extension|defle|deforma|slip|stroke|position|crosshead|lvdt|elongation|course|deplacement|allongement|fleche|desplazamiento|carrera|recorrido|alargamiento|^(delta|[uvws])\d*$/,
  time: /zeit|time|temps|tiempo|^t$|^xvalu$/,
  stress: /stress|spannung|sigma|contrainte|esfurzo|tension/,
  strain: /strain|dehnung|epsilon|^eps/,
};
const SET_POINT = /soll|setpoint|command|cmd|target|consign|demand/;
const CROSSHEAD =
  /travers|kolben|ma[sc]+hine|maquina|[zc][yi]lind|xhead|crosshead|stroke|a[ckt]tua[dt]|aktor|actionneur|verin|piston|position|cruceta|ecartement|verfahrweg|^(ram|jack|hub)|^extension$/;

/** What a column of a machine record measures: its unit decides, or its name if it has none. Set points measure nothing. */
export function channelOf({ name, unit }: Pick<Column, 'name' | 'unit'>): Channel | undefined {
  if (SET_POINT.test(nameKey(name))) return undefined;
  const channels = ['time', 'force', 'displacement'] as const;
  if (unit === null) return [...channels, 'stress' as const, 'strain' as const].find((channel) => isNamedAs(name, channel));
  // Moduli, pressures and humidities share these units, so here the name must agree.
  if (sameDimension(unit, CHANNEL_UNITS.stress))
    return isNamedAs(name, 'stress') || isNamedAs(name, 'force') ? 'stress' : undefined;
  if (strainFactor(unit) !== undefined)
    return isNamedAs(name, 'strain') || isNamedAs(name, 'displacement') ? 'strain' : undefined;
  return channels.find((channel) => sameDimension(unit, CHANNEL_UNITS[channel]));
}

/** As `channelOf`, for a channel that a kind of test declares. */
export function measures({ name, unit }: Pick<Column, 'name' | 'unit'>, channel: ChannelDeclaration): boolean {
  const key = nameKey(name);
  if (SET_POINT.test(key)) return false;
  return unit === null ? (channel.words ?? []).some((word) => key.includes(nameKey(word))) : sameDimension(unit, channel.unit);
}

/** What a strain in this unit is multiplied by to give a ratio; undefined if it is no unit of strain. */
export function strainFactor(unit: string): number | undefined {
  const inPerCent = conversion(unit, '%');
  return inPerCent === undefined ? conversion(unit, null) : inPerCent / 100;
}

export function isNamedAs(name: string, channel: Channel): boolean {
  return NAMES[channel].test(nameKey(name));
}

/** The machine's own travel, which includes the deformation of the rig. */
export function isCrosshead(name: string): boolean {
  return CROSSHEAD.test(nameKey(name));
}
