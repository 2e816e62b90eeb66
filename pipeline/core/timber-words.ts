import { text, type Text } from './text.ts';

export type Wood = 'softwood' | 'hardwood' | 'lvl';

export interface Species {
  name: Text;
  wood: Wood;
}

/** `words` is a pattern in lower case. `codes` are the short forms of timber lists and of EN 13556. */
type Entry = readonly [wood: Wood, en: string, de: string, words: string, codes?: string];

// Where one name holds another, as Douglas fir and Hainbuche do, the longer comes first.
// prettier-ignore
const SPECIES: readonly Entry[] = [
  ['hardwood', 'Beech LVL', 'Buchen-Furnierschichtholz', 'baubuche|beech[ -]lvl|buchen?[ -]?(?:lvl|fsh|furnierschichtholz)|(?:lvl|fsh)[ -](?:buche|beech)'],
  ['lvl', 'Softwood LVL', 'Nadel-Furnierschichtholz', 'kerto|steico ?lvl|microllam|(?:spruce|pine|softwood|douglas[ -]fir|fichten?|kiefern?|nadel(?:holz)?)[ -]?(?:lvl|fsh|furnierschichtholz)'],
  ['softwood', 'Spruce-pine-fir', 'Spruce-Pine-Fir', 'spruce[ -]pine[ -]fir|s-p-f', 'SPF'],
  ['softwood', 'Douglas fir', 'Douglasie', 'douglas[ -]?fir(?:-larch)?|doug\\.?[ -]?fir|d\\.?[ -]fir|douglasie|douglas(?:tanne|fichte)|oregon pine|pseudotsuga', 'Dgl Dg Dou DF DFL DF-L PSMN Douglas'],
  ['softwood', 'Southern pine', 'Southern Pine', 'southern (?:yellow )?pine|loblolly(?: pine)?|pinus taeda', 'SYP'],
  ['softwood', 'Hemlock', 'Hemlock', 'hem[ -]?fir|hemlock(?:tanne)?|tsuga', 'TSHT'],
  ['softwood', 'Spruce', 'Fichte', 'spruce|(?:sitka|rot)?fichte|rottanne|picea(?: abies)?|whitewood', 'Fi PCAB PCST'],
  ['softwood', 'Fir', 'Tanne', 'fir|(?:weiß|weiss|küsten)?tanne|abies', 'Ta ABAL'],
  ['softwood', 'Pine', 'Kiefer', 'pine|(?:wald|schwarz|see|zirbel)?kiefer|föhre|zirbe|pinus|radiata', 'Ki Kie PNSY'],
  ['softwood', 'Larch', 'Lärche', 'larch|l(?:ä|ae)rche|larix|tamarack', 'Lä Lae LADC'],
  ['softwood', 'Cedar', 'Zeder', '(?:red)?cedar|zeder|thuja|sugi|cryptomeria', 'WRC THPL'],
  ['softwood', 'Redwood', 'Redwood', 'redwood|sequoia'],
  ['hardwood', 'Hornbeam', 'Hainbuche', 'hornbeam|(?:hain|weiß|weiss)buche|carpinus', 'HBu CPBT'],
  ['hardwood', 'Beech', 'Buche', 'beech|(?:rot)?buche|fagus', 'Bu FASY'],
  ['hardwood', 'Oak', 'Eiche', 'oak|(?:stiel|trauben|rot|weiß)?eiche|quercus', 'Ei QCXE'],
  ['hardwood', 'Ash', 'Esche', 'ash|esche|fraxinus', 'Es FXEX'],
  ['hardwood', 'Birch', 'Birke', 'birch|birke|betula', 'Bi BTXX'],
  ['hardwood', 'Poplar', 'Pappel', 'poplar|aspen|cottonwood|pappel|espe|populus|liriodendron', 'Pa'],
  ['hardwood', 'Maple', 'Ahorn', 'maple|sycamore|(?:berg|spitz)?ahorn|acer', 'Ah ACPS'],
  ['hardwood', 'Black locust', 'Robinie', 'black locust|robini[ae]', 'Rob ROPS'],
  ['hardwood', 'Chestnut', 'Edelkastanie', 'chestnut|(?:edel|ess)?kastanie|castanea', 'CTST'],
  ['hardwood', 'Alder', 'Erle', 'alder|(?:schwarz)?erle|alnus'],
  ['hardwood', 'Elm', 'Ulme', 'elm|ulme|ulmus'],
  ['hardwood', 'Walnut', 'Nussbaum', 'walnut|nussbaum|juglans'],
  ['hardwood', 'Hickory', 'Hickory', 'hickory|carya'],
  ['hardwood', 'Eucalyptus', 'Eukalyptus', 'eu[ck]alypt(?:us)?|(?:blue|spotted) gum|jarrah'],
  ['hardwood', 'Azobé', 'Azobé', 'azob[eé]|bongossi|ekki|lophira'],
  ['hardwood', 'Teak', 'Teak', 'teak|tectona'],
];

/** These count only where no species is named. */
// prettier-ignore
const GROUPS: readonly Entry[] = [
  ['lvl', 'LVL', 'Furnierschichtholz', 'lvl|laminated veneer lumber|furnierschichtholz', 'FSH'],
  ['softwood', 'Softwood', 'Nadelholz', 'softwoods?|nadel(?:schnitt|voll)?h(?:olz|ölzer)', 'NH'],
  ['hardwood', 'Hardwood', 'Laubholz', 'hardwoods?|laub(?:schnitt|voll)?h(?:olz|ölzer)', 'LH'],
];

/** What a species' name may run on into, as in Fichtenholz, Buchenproben and beechwood. */
const COMPOUND =
  'n?(?:\\p{L}*h(?:olz(?:es)?|ölzern?)|proben?|prüfkörpern?|brett(?:ern?)?|lamellen?|balken|träger|bohlen?|furniere?|bsh|kvh|bsp|wood)?';

/** Two capitals within a sentence are as often a code of something else: EI is a stiffness, PA a plastic. */
const AMBIGUOUS_CODES = ['Ei', 'Es', 'Pa', 'Ah', 'Bi', 'Ta', 'Dg', 'LH', 'Rob', 'Douglas'];

const standingAlone = (pattern: string, flags: string): RegExp => new RegExp(`(?<!\\p{L})(?:${pattern})(?!\\p{L})`, flags);

function finderOf([wood, en, de, words, codes]: Entry): { species: Species; codes: string[]; patterns: RegExp[] } {
  const all = codes?.split(' ') ?? [];
  const capitals = all.filter((code) => !AMBIGUOUS_CODES.includes(code)).map((code) => code.toUpperCase());
  return {
    species: { name: text(en, de), wood },
    codes: all.map((code) => code.toLowerCase()),
    patterns: [
      standingAlone(`(?:${words})${COMPOUND}`, 'giu'),
      ...(capitals.length > 0 ? [standingAlone(capitals.join('|'), 'gu')] : []),
    ],
  };
}

type Finder = ReturnType<typeof finderOf>;
let finders: Finder[][] | undefined;

/** A cell that holds nothing but short forms, such as "Fi" or "Fi/Ta". */
function byCodes(cell: string, among: Finder[]): Species[] {
  const parts = cell.toLowerCase().split(/\s*[/+,]\s*/);
  const found = parts.map((part) => among.find(({ codes }) => codes.includes(part.replace(/\.$/, '')))?.species);
  return found.every((species) => species !== undefined) ? [...new Set(found)] : [];
}

function byWords(sentence: string, among: Finder[]): Species[] {
  const positions = new Map<Species, number>();
  let rest = sentence;
  for (const { species, patterns } of among) {
    for (const pattern of patterns) {
      const position = rest.search(pattern);
      if (position < 0) continue;
      positions.set(species, Math.min(position, positions.get(species) ?? position));
      rest = rest.replace(pattern, (found) => ' '.repeat(found.length));
    }
  }
  return [...positions].sort((a, b) => a[1] - b[1]).map(([species]) => species);
}

/** The species that a cell or sentence names, each once and in its order. A species is always the same object. */
export function speciesIn(typed: string): Species[] {
  finders ??= [SPECIES, GROUPS].map((entries) => entries.map(finderOf));
  const cell = typed.normalize('NFC').trim();
  const found = finders.flatMap((among) => [byCodes(cell, among), byWords(cell, among)]);
  return found.find((species) => species.length > 0) ?? [];
}

/** Undefined where a cell names no species, or species of different kinds. */
export function woodIn(cell: string): Wood | undefined {
  const woods = new Set(speciesIn(cell).map(({ wood }) => wood));
  return woods.size === 1 ? [...woods][0] : undefined;
}

const ALONG = standingAlone(
  '(?:faser)?parallel(?:e[nrs]?)?|l(?:ä|ae)ngs|longitudinal|along|lengthwise|in faserrichtung|end[ -]?grain|(?:hirn|stirn)holz',
  'iu',
);
const ACROSS = standingAlone(
  'quer|rechtwinke?lig|(?:faser)?senkrecht|perp(?:endicular)?|across|transverse|crosswise|(?:side|cross|face|edge)[ -]?grain|seitenholz|radial|tangential',
  'iu',
);
const ALONG_SIGN = /[∥‖]|\|\||^(?:II|ll|\/\/|[Pp]ara?\.?|PARA?)$|^II (?:zur|to) /;
const ACROSS_SIGN = /[⊥⟂┴]|_\|_|^senkr\.?$/i;
const DEGREES = /(?<![\d.,])(\d+(?:[.,]\d+)?) ?(?:[°º](?! ?[CF](?!\p{L}))|(?:deg(?:rees?)?|grad)(?!\p{L}))/giu;
const NEGATION = standingAlone('not|non|nicht', 'iu');

/** The angle to the grain in degrees that a cell gives. Undefined if it gives none, or several. */
export function angleIn(typed: string): number | undefined {
  const cell = typed.normalize('NFC').trim();
  if (NEGATION.test(cell)) return undefined;
  const angles = new Set([...cell.matchAll(DEGREES)].map(([, degrees]) => Number(degrees.replace(',', '.'))));
  if (ALONG.test(cell) || ALONG_SIGN.test(cell)) angles.add(0);
  if (ACROSS.test(cell) || ACROSS_SIGN.test(cell)) angles.add(90);
  return angles.size === 1 ? [...angles][0] : undefined;
}
