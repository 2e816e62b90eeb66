import { CHANNEL_UNITS, isNamedAs } from '../../../core/channels.ts';
import type { Column } from '../../../core/table.ts';
import { parseUnit, sameDimension } from '../../../core/units.ts';
import type { Folder, FoundRecord } from '../folder.ts';

const ROLES = ['time', 'force', 'displacement'] as const;
export type Role = (typeof ROLES)[number];

/** What a note says that a column holds. */
export interface Description {
  words: string;
  role?: Role;
  unit?: string;
}

const SPELT_OUT: Record<string, string> = {
  inch: 'in',
  inches: 'in',
  zoll: 'in',
  pounds: 'lbf',
  lb: 'lbf',
  lbs: 'lbf',
  kips: 'kip',
  newton: 'N',
  newtons: 'N',
  kilonewton: 'kN',
  millimeter: 'mm',
  millimeters: 'mm',
  millimetres: 'mm',
};
const NUMBERED = /(?:(?<!\p{L})(?:spalte|column|col|kanal|channel|ch)\.? ?(\d+)|(\d+)\. ?spalte|(?<![\p{L}\d.,])(\d) ?[=:)])/giu;

/** "in" is a unit only where no other follows it. */
function unitIn(words: string, role: Role): string | undefined {
  const tokens = (words.match(/[\p{L}µ]+/gu) ?? []).map((token) => SPELT_OUT[token.toLowerCase()] ?? token);
  const units = tokens.filter((token) => sameDimension(token, CHANNEL_UNITS[role]));
  const isInch = /[[(]in\.?[\])]|inch|zoll|\bin\.?\s*$/i.test(words);
  const unit = units.find((token) => token.toLowerCase() !== 'in') ?? (isInch ? units.at(0) : undefined);
  return unit && parseUnit(unit)?.name;
}

function described(words: string): Description {
  const tokens = words.match(/\p{L}{2,}/gu) ?? [];
  const named = tokens.flatMap((token) => ROLES.filter((role) => isNamedAs(token, role))).at(0);
  const role = named ?? (/aufnehmer|transducer|gauge|gage/i.test(words) ? 'displacement' : undefined);
  return { words: words.trim(), role, unit: role && unitIn(words, role) };
}

/** The folder's notes, and the lines above its tables and above this record. */
export function linesAbout(folder: Folder, record: FoundRecord): string[] {
  const entries = [...record.metadata, ...folder.tables.flatMap(({ table }) => table.metadata)];
  return [...entries.map(({ name, text, unit }) => `${name}: ${text} ${unit ?? ''}`), ...folder.notes.map(({ text }) => text)];
}

const phrasesIn = (line: string): string[] => line.split(/[;,|\t]| \/ |\. | und | and /).filter((phrase) => phrase.trim() !== '');

function byNumber(lines: string[]): Map<number, Description> {
  const found = new Map<number, Description>();
  for (const line of lines) {
    const marks = [...line.matchAll(NUMBERED)];
    marks.forEach((mark, index) => {
      const own = described(line.slice(mark.index + mark[0].length, marks.at(index + 1)?.index).replace(/[\s,;]+$/, ''));
      if (own.role) found.set(Number(/\d+/.exec(mark[0])?.[0]) - 1, own);
    });
  }
  return found;
}

/** A line that lists as many channels as the record has columns. */
function byOrder(lines: string[], count: number): Description[] | undefined {
  return lines
    .map((line) =>
      phrasesIn(line.replace(/^[^:]*:(?=.*[,;|\t])/, ''))
        .map(described)
        .filter(({ role }) => role),
    )
    .find((listed) => listed.length === count && listed.some(({ role }) => role === 'force'));
}

/** What the notes say of each column: by its header, or without one by its number or place in a list. */
export function legendOf(columns: Column[], lines: string[]): (Description | undefined)[] {
  if (columns.every(({ name }) => /^column \d+$/.test(name))) {
    const numbered = byNumber(lines);
    const first = numbered.has(-1) ? -1 : 0;
    return numbered.size > 1 ? columns.map((_, index) => numbered.get(first + index)) : (byOrder(lines, columns.length) ?? []);
  }
  const phrases = lines.flatMap((line) => line.split(/[;,|]|\. /));
  const spaced = (words: string): string => ` ${(words.toLowerCase().match(/\p{L}+|\d+/gu) ?? []).join(' ')} `;
  return columns.map(({ name }) => {
    const phrase = phrases.find(
      (words) =>
        spaced(words.split(/[=:\t]| – | - /)[0]) === spaced(name) || (/\d/.test(name) && spaced(words).includes(spaced(name))),
    );
    return phrase === undefined ? undefined : described(phrase);
  });
}

/** The one unit in which the notes give a channel, as in "loads in kN". A dimension such as "gauge length 600 mm" gives none. */
export function unitInNotes(lines: string[], role: Role): Description | undefined {
  const all = lines
    .flatMap(phrasesIn)
    .filter((phrase) => !/\d/.test(phrase))
    .map(described);
  const fitting = all.filter((own) => own.role === role && own.unit !== undefined);
  return new Set(fitting.map(({ unit }) => unit)).size === 1 ? fitting[0] : undefined;
}
