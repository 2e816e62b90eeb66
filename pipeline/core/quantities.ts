import { remembered } from './memo.ts';
import { QUANTITY_LIST, RATIOS_OF_STRENGTH, type Entry, type Role } from './quantity-list.ts';
import { spellGreek } from './symbols.ts';
import { text, type Text } from './text.ts';
import { sameDimension } from './units.ts';

export interface QuantityDeclaration {
  /** The unit that evaluations and models work in. */
  unit: string | null;
  title: Text;
  role: Role;
  /** Headers that stand for it, besides its name and its titles. */
  aliases?: string[];
  /** Values outside this range point to a wrong unit or number format. */
  plausible?: [number, number];
  /** No strength itself, but a lower bound wherever the strength is one. */
  followsStrength?: boolean;
}

export interface Quantity extends QuantityDeclaration {
  /** Also its symbol, unless it is a word. */
  name: string;
}

/** Makes `Max. Kraft`, `max_kraft` and `MAX KRAFT` the same word. */
export const nameKey = remembered((name): string => {
  return spellGreek(name)
    .toLowerCase()
    .replace(/ß/g, 'ss')
    .replace(/[ø⌀∅]/g, 'diameter')
    .normalize('NFKD')
    .replace(/[^a-z0-9#]/g, '')
    .replace(/([aou])e/g, '$1');
});

const byName = new Map<string, Quantity>();
const byKey = new Map<string, Quantity[]>();

function addQuantity(entry: Quantity): void {
  const { name, title, aliases = [] } = entry;
  byName.set(name, entry);
  for (const key of new Set([name, title.en, title.de, ...aliases].map(nameKey)))
    byKey.set(key, [...(byKey.get(key) ?? []), entry]);
}

for (const [name, unit, role, en, de, aliases, plausible] of QUANTITY_LIST as readonly Entry[]) {
  const followsStrength = RATIOS_OF_STRENGTH.includes(name);
  addQuantity({
    name,
    unit,
    role,
    title: text(en, de),
    aliases: aliases ? aliases.split('|') : [],
    plausible: plausible && [...plausible],
    followsStrength,
  });
}

/** Makes a kind's own quantities known everywhere. A header that an earlier quantity claims stays with that one. */
export function registerQuantities(declarations: Record<string, QuantityDeclaration>): void {
  const taken = Object.keys(declarations).find((name) => byName.has(name));
  if (taken !== undefined)
    throw new Error(`The quantity "${taken}" is declared twice. One that is shared belongs in quantity-list.ts.`);
  for (const [name, declaration] of Object.entries(declarations)) addQuantity({ name, ...declaration });
}

export function quantity(name: string | undefined): Quantity | undefined {
  return name === undefined ? undefined : byName.get(name);
}

export function quantityNames(): string[] {
  return [...byName.keys()];
}

/** The quantity that a column header stands for. Its unit decides between `t` in s and `t` in mm. */
export function recognise(header: string, unit: string | null): Quantity | undefined {
  const fits = (candidate: Quantity): boolean =>
    unit === null || (candidate.unit === null ? unit === '%' : sameDimension(unit, candidate.unit));
  const lookUp = (name: string): Quantity | undefined => {
    const exact = byName.get(name);
    return exact && fits(exact) ? exact : byKey.get(nameKey(name))?.find(fits);
  };
  const whole = lookUp(header);
  if (whole) return whole;
  // "Rohdichte ρ" or "Diameter (d)": a name followed by its symbol.
  const [, words, sign] = /^(.+)[\s,]+\(?([^\s()]+)\)?$/.exec(header.slice(0, 100)) ?? [];
  const named = words === undefined ? undefined : lookUp(words);
  return named && named === lookUp(sign) ? named : undefined;
}

/** A plain "length" is that of the whole piece, which need not be its span or its contact length. */
export function isOverallLength(header: string): boolean {
  return /^(proben|specimen)?(lange|length|longur|longitud)l?$/.test(nameKey(header));
}
