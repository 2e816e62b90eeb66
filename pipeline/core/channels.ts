import { nameKey } from './quantities.ts';
import type { Column } from './table.ts';
import { sameDimension } from './units.ts';

export type Channel = 'force' | 'displacement' | 'time';

export const CHANNEL_UNITS: Record<Channel, string> = { force: 'N', displacement: 'mm', time: 's' };

// Matched against names without case, accents and punctuation.
const NAMES: Record<Channel, RegExp> = {
  force: /kraft|last$|^last|belastung|force|load|charge|effort|furza|carga|wagezelle|^[fp]\d*$/,
  displacement:
    /weg|verschiebung|verformung|durchbiegung|eindruckung|stauchung|schlupf|langenanderung|travers|kolben|disp|travel|extension|defle|deforma|slip|stroke|position|crosshead|lvdt|elongation|course|deplacement|allongement|fleche|desplazamiento|carrera|recorrido|alargamiento|^(delta|[uvws])\d*$/,
  time: /zeit|time|temps|tiempo|^t$|^xvalu$/,
};
const SET_POINT = /soll|setpoint|command|cmd|target|consign|demand/;
const CROSSHEAD =
  /travers|kolben|maschine|machine|zylinder|crosshead|stroke|actuator|piston|position|cruceta|ecartement|^extension$/;

/** What a column of a machine record measures: its unit decides, or its name if it has none. Set points measure nothing. */
export function channelOf({ name, unit }: Pick<Column, 'name' | 'unit'>): Channel | undefined {
  if (SET_POINT.test(nameKey(name))) return undefined;
  const channels = ['time', 'force', 'displacement'] as const;
  return channels.find((channel) => (unit === null ? isNamedAs(name, channel) : sameDimension(unit, CHANNEL_UNITS[channel])));
}

export function isNamedAs(name: string, channel: Channel): boolean {
  return NAMES[channel].test(nameKey(name));
}

/** The machine's own travel, which includes the deformation of the rig. */
export function isCrosshead(name: string): boolean {
  return CROSSHEAD.test(nameKey(name));
}
