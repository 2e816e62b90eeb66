import { remembered } from './memo.ts';

/**
 * Units are reduced to N, mm, s, degrees and per cent. The base of mass is the microgram, which makes kg/m³ the
 * coherent unit of density, so formulas in these units need no factors.
 */
export interface Unit {
  /** The usual spelling: `KN` becomes kN and `N/mm2` becomes N/mm². */
  name: string;
  /** Multiplies a value to give it in the base units. */
  factor: number;
  dimension: string;
}

type Powers = Record<string, number>;

const FORCE = { N: 1 };
const LENGTH = { mm: 1 };
const STRESS = { N: 1, mm: -2 };
const MOMENT = { N: 1, mm: 1 };
const POUND_FORCE = 4.4482216152605;
const POUND_IN_MICROGRAMS = 453_592_370;

const ATOMS: [spellings: string, factor: number, powers: Powers][] = [
  ['N Newton Newtons', 1, FORCE],
  ['daN', 10, FORCE],
  ['kN kilonewton kilonewtons', 1e3, FORCE],
  ['MN', 1e6, FORCE],
  ['mN', 1e-3, FORCE],
  ['lbf lb lbs', POUND_FORCE, FORCE],
  ['kip kips', 1000 * POUND_FORCE, FORCE],
  ['kgf kp', 9.80665, FORCE],
  ['tf Mp', 9806.65, FORCE],
  ['µm μm um micron microns', 1e-3, LENGTH],
  ['mm millimeter millimeters millimetre millimetres', 1, LENGTH],
  ['cm', 10, LENGTH],
  ['dm', 100, LENGTH],
  ['m meter meters metre metres', 1000, LENGTH],
  ['in inch inches', 25.4, LENGTH],
  ['mil mils thou', 0.0254, LENGTH],
  ['ft', 304.8, LENGTH],
  ['Pa', 1e-6, STRESS],
  ['kPa', 1e-3, STRESS],
  ['MPa', 1, STRESS],
  ['GPa', 1e3, STRESS],
  ['bar', 0.1, STRESS],
  ['psi', POUND_FORCE / 25.4 ** 2, STRESS],
  ['ksi kpsi', (1000 * POUND_FORCE) / 25.4 ** 2, STRESS],
  ['Msi Mpsi', (1e6 * POUND_FORCE) / 25.4 ** 2, STRESS],
  ['psf', POUND_FORCE / 304.8 ** 2, STRESS],
  ['Nmm', 1, MOMENT],
  ['Nm J', 1e3, MOMENT],
  ['kNmm', 1e3, MOMENT],
  ['kNcm', 1e4, MOMENT],
  ['kNm', 1e6, MOMENT],
  ['µg μg', 1, { mass: 1 }],
  ['g', 1e6, { mass: 1 }],
  ['kg', 1e9, { mass: 1 }],
  ['lbm', POUND_IN_MICROGRAMS, { mass: 1 }],
  ['oz ounce ounces', POUND_IN_MICROGRAMS / 16, { mass: 1 }],
  ['ccm cc', 1e3, { mm: 3 }],
  ['pcf', POUND_IN_MICROGRAMS / 304.8 ** 3, { mass: 1, mm: -3 }],
  ['ms', 1e-3, { s: 1 }],
  ['s sec secs sek second seconds Sekunden', 1, { s: 1 }],
  ['min', 60, { s: 1 }],
  ['h', 3600, { s: 1 }],
  ['d', 86400, { s: 1 }],
  ['Hz', 1, { s: -1 }],
  ['kHz', 1e3, { s: -1 }],
  ['° º deg degree degrees Grad', 1, { angle: 1 }],
  ['rad', 180 / Math.PI, { angle: 1 }],
  ['%', 1, { percent: 1 }],
  ['‰', 0.1, { percent: 1 }],
  ['°C', 1, { celsius: 1 }],
  ['V', 1, { volt: 1 }],
  ['mV', 1e-3, { volt: 1 }],
  ['µε με uε µstrain μstrain ustrain microstrain microstrains', 1e-6, {}],
  ['mε millistrain', 1e-3, {}],
  ['1', 1, {}],
];

const atoms = new Map<string, { name: string; factor: number; powers: Powers }>();
for (const [spellings, factor, powers] of ATOMS) {
  const names = spellings.split(' ');
  for (const name of names) atoms.set(name, { name: name === 'J' ? name : names[0], factor, powers });
}
// Any letter case will do, except where it would have to choose between mN and MN.
const anyCase = new Map([...atoms].filter(([name]) => !/^mn$/i.test(name)).map(([name, atom]) => [name.toLowerCase(), atom]));

const RAISED: Record<string, string> = { '1': '', '2': '²', '3': '³', '4': '⁴' };
const FACTOR = /^(1|[^\d^²³⁴]+?)\^?(-?\d(?:[.,]5)?|[²³⁴])?$/;

function parseCompound(spelling: string): Unit | undefined {
  // Pounds per cubic foot are a density; per cubic inch they may as well be a foundation modulus.
  if (/^lbs?(?:\/(?:ft\^?[3³]|cu\.? ?ft)|[ ·*]ft\^?[-⁻][3³])$/i.test(spelling))
    return { ...(parseCompound('pcf') as Unit), name: 'lb/ft³' };
  if (/\blbs?\b.*(?:(?:ft|in)\.?\^?-?[3³]|cu\.? ?in)/i.test(spelling)) return undefined;
  const sides = spelling
    .replace(/⁻/g, '-')
    .replace(/\bcu\.? ?(in|ft)\b\.?/gi, '$1³')
    .replace(/\b(in|ft)\.(?=\^?[23²³])/g, '$1')
    .replace(/\*\*/g, '^')
    .replace(/\b(in|ft|lbf?)\.(?!\p{L})/gu, '$1')
    .split('/');
  const powers: Powers = {};
  const names: string[] = [];
  const products = [1, 1];
  for (const [side, product] of sides.entries()) {
    const factors: string[] = [];
    for (const part of product.trim().split(/[\s·*⋅]+|(?<=\p{L})[.-](?=\p{L})/u)) {
      const match = FACTOR.exec(part.replace(/[²³⁴]/, (raised) => String('²³⁴'.indexOf(raised) + 2)));
      const atom = match && (atoms.get(match[1]) ?? anyCase.get(match[1].toLowerCase()));
      if (!match || !atom) return undefined;
      const written = (match[2] ?? '1').replace(',', '.');
      const power = Number(written) * (side > 0 ? -1 : 1);
      // N1 or m0 are names.
      if (power === 0 || match[2] === '1') return undefined;
      products[power > 0 ? 0 : 1] *= atom.factor ** Math.abs(power);
      for (const [base, own] of Object.entries(atom.powers)) powers[base] = (powers[base] ?? 0) + own * power;
      factors.push(atom.name + (RAISED[written] ?? `^${written}`));
    }
    names.push(factors.join('·'));
  }
  const dimension = Object.entries(powers).filter(([, power]) => power !== 0);
  const name = names.join('/');
  return name === '1' ? undefined : { name, factor: products[0] / products[1], dimension: dimension.sort().join(' ') };
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const POWER_OF_TEN = String.raw`10(?:\^|\*\*)\(?[-+]?\d+\)?|10-\d|10⁻?[${SUPERSCRIPTS}]+|1e[-+]?\d+|1/10+|0?[.,]0*1|1,000|10+`;
const LEADING_FACTOR = new RegExp(String.raw`^([x×*·] ?)?(${POWER_OF_TEN})(?: ?[×*·] ?| x | )?([^\d\s].*)?$`, 'i');
const TRAILING_FACTOR = new RegExp(String.raw`^(.+?)(?: ?[x×*·] ?(${POWER_OF_TEN})| ?(/10+)| (10[\^⁻-]\S+|10[²³⁴-⁹]))$`, 'i');

function exponentOf(factor: string): number {
  const plain = factor.replace(/[⁰¹²³⁴-⁹]/g, (digit) => String(SUPERSCRIPTS.indexOf(digit))).replace('⁻', '-');
  if (plain !== factor || /^10[-^*]/.test(plain)) return Number(plain.slice(2).replace(/[\^*()]/g, ''));
  if (plain.includes('/')) return -Math.log10(Number(plain.split('/')[1]));
  return Math.round(Math.log10(Number(plain === '1,000' ? 1000 : plain.replace(',', '.'))));
}

function multiple(factor: string, spelling: string | undefined): Unit | undefined {
  const exponent = exponentOf(factor);
  // A factor alone is the unit of a strain, unless it could be a number or a date.
  const unit = spelling ? parseCompound(spelling) : /[\^*⁻]/.test(factor) ? { name: '', factor: 1, dimension: '' } : undefined;
  if (!unit || !(Math.abs(exponent) <= 12)) return undefined;
  const fraction = factor.includes('/')
    ? `1/${10 ** -exponent}`
    : /^0?[.,]/.test(factor) && exponent > -7
      ? `0.${'1'.padStart(-exponent, '0')}`
      : '';
  const name = `${fraction || `10^${exponent}`} ${unit.name}`.trim();
  return { name, factor: unit.factor * Number(`1e${exponent}`), dimension: unit.dimension };
}

/** Reads a unit, a compound such as kN/cm² or `N mm^-2`, or either with a power of ten, such as `0.001 in` or `psi x 10^6`. */
export const parseUnit = remembered((typed): Unit | undefined => {
  if (typed.length > 40) return undefined;
  const spelling = typed.trim().replace(/[−–]/g, '-');
  const [, times, leading, rest] = LEADING_FACTOR.exec(spelling) ?? [];
  // 100 kN is the range of a load cell.
  if (leading) return !times && /^100?$/.test(leading) ? undefined : multiple(leading, rest);
  const [, unit, ...factors] = TRAILING_FACTOR.exec(spelling) ?? [];
  return unit ? multiple(factors.join(''), unit) : parseCompound(spelling);
});

const PERCENT = parseUnit('%')?.dimension;

export function sameDimension(a: string, b: string): boolean {
  const dimension = parseUnit(a)?.dimension;
  return dimension !== undefined && dimension === parseUnit(b)?.dimension;
}

/** What a value in `from` is multiplied by to give it in `to`; undefined where they measure different things. */
export function conversion(from: string | null, to: string | null): number | undefined {
  if (from === to) return 1;
  const one = { factor: 1, dimension: '' };
  const source = from === null ? one : parseUnit(from);
  const target = to === null ? one : parseUnit(to);
  if (!source || !target) return undefined;
  const ratio = source.factor / target.factor;
  if (source.dimension === PERCENT && target.dimension === '') return ratio / 100;
  // A bare number may be a fraction or per cent already.
  if (from !== null && source.dimension === '' && target.dimension === PERCENT) return ratio * 100;
  return source.dimension === target.dimension ? ratio : undefined;
}

/** Multiplies without the binary residue that turns 32.3 kN into 32299.999999999996 N. */
export function scaled(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}

/** A number with an optional unit, as typed in a study file or after `--set`: `40 kN`, `0,5`, `45°`. */
export function parseMeasure(typed: string): { value: number; unit: string | null } | undefined {
  const match = /^([-+−]?(?:\d+[.,]?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(.*)$/i.exec(typed.trim());
  // 1,250 could be either 1.25 or 1250.
  if (!match || /^[-+−]?[1-9]\d{0,2},\d{3}$/.test(match[1])) return undefined;
  const unit = match[2] ? parseUnit(match[2])?.name : null;
  return unit === undefined ? undefined : { value: Number(match[1].replace(',', '.').replace('−', '-')), unit };
}
