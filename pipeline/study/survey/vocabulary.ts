import { nameKey, quantity, recognise } from '../../core/quantities.ts';
import { sameDimension } from '../../core/units.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import { anyStem, tokensOf } from './words.ts';

/** What a header, or the words beside a number, stand for. */
export interface Meaning {
  /** A quantity, or one of the weighings and measures that only lead to one. */
  name: string;
  /** Words say more than a symbol, which each lab uses in its own way. */
  by: 'words' | 'symbol';
  /** Which of several measurements of one size it is. */
  repeat: boolean;
  nominal: boolean;
  mean: boolean;
}

interface Term {
  name: string;
  /** The units that it may have. */
  units: string[];
  /** Stems that name it wherever they stand. */
  stems?: string;
  /** General words, which name it only if the rest of the label is about the specimen. */
  general?: string;
  symbols?: string;
  /** Stems that make it something else. */
  not?: string;
}

const LENGTH = ['mm'];
/** A pound is parsed as a force. */
const MASS = ['g', 'lbf'];

/** The first that fits holds, so the particular come before the general. */
const TERMS: Term[] = [
  { name: 'F_est', units: ['N'], stems: 'schätz|estimat|expected|erwartet', symbols: 'F_est|P_est|F_max,est' },
  {
    name: 'm_dry',
    units: MASS,
    stems: 'darr|trocken|dry|dried|atro|od weight|od wt|od mass',
    symbols: 'm_0|m_d|m_tr|m_dtr|W_od|W_d|OD',
  },
  { name: 'm_wet', units: MASS, stems: 'feucht|nass|wet|green|frisch|moist', symbols: 'm_u|m_w|m_f|W_w|W_g' },
  { name: 'mass', units: MASS, stems: 'mass|gewicht|weight|wt', symbols: 'm|Wt' },
  { name: 'volume', units: ['cm³'], stems: 'volum', symbols: 'V|Vol' },
  { name: 'frequency', units: ['Hz'], stems: 'freq|resonan', symbols: 'f|f_0|f_1|f_e|f_L' },
  {
    name: 'F_max',
    units: ['N'],
    stems: 'max|höchst|bruchlast|bruchkraft|traglast|peak|ultimate|failure|breaking|capacity|tragfähig',
    symbols: 'F_u|P_u|F_ult|P_ult|P|F',
    not: 'per|pro|je|yield|first|erst|bei|at5',
  },
  { name: 'rho_0', units: ['kg/m³'], stems: 'darr|dry', symbols: 'rho_0' },
  {
    name: 'rho',
    units: ['kg/m³'],
    stems: 'dichte|densit|raumgewicht',
    symbols: 'rho|rho_u|rho_12|RD',
    not: 'charakt|characteris',
  },
  { name: 'moisture', units: ['%'], stems: 'feucht|moist', symbols: 'u|MC|w|omega|HF', not: 'luft|rel|klima|humidity|air' },
  { name: 'alpha', units: ['°'], stems: 'winkel|angle|faser|grain', symbols: 'alpha', not: 'jahr|ring|slope|neigung' },
  {
    name: 'd',
    units: LENGTH,
    stems: 'durchm|diam|rod od|screw od|dowel size|screw size|rod size|bolt size|nenngröße',
    symbols: 'd|dia|d_nom|d_N',
    not: 'kern|bohr|loch|kopf|schaft|ast|innen|pilot|hole|root|core|inner|minor|shank|head|knot|drill|washer|scheibe',
  },
  {
    name: 'l_tot',
    units: LENGTH,
    stems: 'gesamtlänge|overall length|total length',
    general: 'länge|length|long|lang',
    symbols: 'l|l_ges|l_tot',
  },
  { name: 'b', units: LENGTH, general: 'breite|breit|width|wide|breadth', symbols: 'b|w' },
  { name: 'h', units: LENGTH, general: 'höhe|hoch|height|high|depth|deep|tiefe', symbols: 'h' },
  { name: 't', units: LENGTH, general: 'dicke|dick|stärke|thickness|thick|thk', symbols: 't' },
];

const SPECIMEN_WORDS =
  /^(proben?|prufkorper|korper|pk|holz|specimen|spec|sample|block|board|beam|joist|member|wood|timber|piece|brett|balken|trager|schwellen?|sill|qurschnitts?|section|cross|shear|plane|area|scher|flache|blank|der|des|of|the|overall|total|gesamt|ca|approx)*[a-z]?0?$/;

const NOMINAL = /^(nom|nominal|nenn|nennmass|soll|target)$/;
const MEAN = /^(mw|mittel|mittelwert|mittlere[rs]?|gemittelt|mean|avg|ave|average)$/;
const MEASURED = /^(ist|gemessen|measured|actual)$/;
const POSITION =
  /^([1-9]|i{1,3}|oben|unten|mitte|links|rechts|vorne?|hinten|anfang|ende|top|mid|middle|centre|center|bottom|left|right|front|back|end|messung|meas|reading|nr|no|pos)$/;

interface Label extends Pick<Meaning, 'repeat' | 'nominal' | 'mean'> {
  /** Without the words that only qualify it. */
  tokens: string[];
}

function readLabel(typed: string): Label {
  // The digit of t1 and Breite2 counts the measurement, and the word behind b_nom qualifies it.
  const spaced = typed
    .replace(/(?<=\p{L})[_.]?([1-9])(?!\d)/gu, ' $1')
    .replace(/[_,](?=nom|nenn|soll|ist|mw|mit|mean|avg)/gi, ' ');
  const all = tokensOf(spaced);
  const qualifies = (pattern: RegExp): boolean => all.length > 1 && all.some((token) => pattern.test(nameKey(token)));
  const isLetter = (token: string, index: number): boolean => index > 0 && index === all.length - 1 && /^[ABC]$/.test(token);
  const tokens = all.filter(
    (token, index) =>
      ![NOMINAL, MEAN, MEASURED, POSITION].some((pattern) => pattern.test(nameKey(token))) && !isLetter(token, index),
  );
  return {
    tokens: tokens.length > 0 ? tokens : all,
    repeat: qualifies(POSITION) || all.some(isLetter),
    nominal: qualifies(NOMINAL) || /^(nenn|soll)/.test(nameKey(typed)),
    mean: qualifies(MEAN),
  };
}

function namesInWords({ stems, general, not }: Term, { tokens }: Label): boolean {
  const words = tokens.join(' ');
  const excluded = not?.split('|').map(nameKey) ?? [];
  if (tokens.map(nameKey).some((token) => excluded.some((stem) => (stem.length > 3 ? token.includes(stem) : token === stem))))
    return false;
  if (stems !== undefined && anyStem(stems)(words)) return true;
  const key = nameKey(words).replace(/^(nenn|soll|ist)/, '');
  return (general?.split('|').map(nameKey) ?? []).some(
    (word) => key.includes(word) && SPECIMEN_WORDS.test(key.replace(word, '')),
  );
}

function hasSymbol(symbols: string[], { tokens }: Label, typed: string): boolean {
  const keys = symbols.map(nameKey);
  const rest = (token: string): string => nameKey(tokens.filter((other) => other !== token).join(''));
  // A symbol of one letter is too common to trust beside words that are not understood.
  const isMeant = (token: string): boolean =>
    keys.includes(nameKey(token)) && (nameKey(token).length > 2 || SPECIMEN_WORDS.test(rest(token)));
  return keys.includes(nameKey(typed)) || tokens.some(isMeant);
}

/** The dimensions of a kind, under the names that labs give them in that kind of test. */
function termsOf(kind: TestKind): Term[] {
  const own = [...new Set([...Object.keys(kind.dimensions ?? {}), ...kind.needs, ...Object.keys(kind.takes)])];
  return own.flatMap((name) => {
    const { unit, title, aliases = [] } = quantity(name) ?? {};
    const dimension = kind.dimensions?.[name];
    const isGeneral = TERMS.some((term) => term.name === name) || name === 'l';
    const names = [
      ...(dimension ? [dimension.title.en, dimension.title.de, ...dimension.aliases] : []),
      ...(isGeneral || !title ? [] : [title.en, title.de, ...aliases]),
    ];
    const isWord = (alias: string): boolean => /\p{L}{4}/u.test(alias);
    const words = names.filter(isWord).join('|');
    const symbols = [name, ...names.filter((alias) => !isWord(alias))].join('|');
    return [{ name, units: unit ? [unit] : [], stems: words || undefined, symbols, not: dimension?.not?.join('|') }];
  });
}

/** The longest stem of a term that a label holds, so that "shear span" beats "span". */
function longestStem({ stems = '' }: Term, label: Label): number {
  const key = nameKey(label.tokens.join(' '));
  return Math.max(
    0,
    ...stems
      .split('|')
      .map(nameKey)
      .filter((stem) => key.includes(stem))
      .map(({ length }) => length),
  );
}

export type Vocabulary = (label: string, unit: string | null) => Meaning | undefined;

/** Reads labels as a colleague would who knows what kind of test this is. */
export function vocabularyOf(kind: TestKind): Vocabulary {
  const own = termsOf(kind);
  return (typed, unit) => {
    const label = readLabel(typed);
    const fits = ({ units }: Term): boolean => unit === null || units.some((other) => sameDimension(unit, other));
    const inWords = (terms: Term[]): Term[] => terms.filter((term) => fits(term) && namesInWords(term, label));
    const [particular] = inWords(own).sort((a, b) => longestStem(b, label) - longestStem(a, label));
    // Without a unit, "Max. Weg" could be a load and "Feuchte" a weighing, so only an exact name counts for those.
    const general = inWords(TERMS).find(({ name }) => unit !== null || !/^(F_|m_|rho_0)/.test(name));
    const symbolic = [...own, ...TERMS].find(
      (term) => fits(term) && hasSymbol(term.symbols?.split('|') ?? [], label, typed) && (unit !== null || own.includes(term)),
    );
    // l1 is the gauge length, not the first measurement of l.
    const exact = own.find((term) => fits(term) && nameKey(term.name) === nameKey(typed));
    const { repeat, nominal, mean } = label;
    const worded = particular ?? general;
    const name =
      exact?.name ??
      worded?.name ??
      symbolic?.name ??
      recognise(typed, unit)?.name ??
      (unit !== null && sameDimension(unit, 'g') ? 'mass' : undefined);
    if (name === undefined) return undefined;
    // Each kind has its own idea of l; in the others it is the length of the piece.
    const length = name === 'l' && !kind.needs.includes('l') && !(kind.hasSpan && (worded ?? typed === 'l')) ? 'l_tot' : name;
    return { name: length, by: worded ? 'words' : 'symbol', repeat, nominal, mean };
  };
}
