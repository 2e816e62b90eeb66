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
  ['ft', 304.8, LENGTH],
  ['Pa', 1e-6, STRESS],
  ['kPa', 1e-3, STRESS],
  ['MPa', 1, STRESS],
  ['GPa', 1e3, STRESS],
  ['bar', 0.1, STRESS],
  ['psi', POUND_FORCE / 25.4 ** 2, STRESS],
  ['ksi', (1000 * POUND_FORCE) / 25.4 ** 2, STRESS],
  ['Nmm', 1, MOMENT],
  ['Nm J', 1e3, MOMENT],
  ['kNmm', 1e3, MOMENT],
  ['kNcm', 1e4, MOMENT],
  ['kNm', 1e6, MOMENT],
  ['g', 1e6, { mass: 1 }],
  ['kg', 1e9, { mass: 1 }],
  ['ms', 1e-3, { s: 1 }],
  ['s sec secs sek second seconds Sekunden', 1, { s: 1 }],
  ['min', 60, { s: 1 }],
  ['h', 3600, { s: 1 }],
  ['d', 86400, { s: 1 }],
  ['Hz', 1, { s: -1 }],
  ['° º deg degree degrees Grad', 1, { angle: 1 }],
  ['rad', 180 / Math.PI, { angle: 1 }],
  ['%', 1, { percent: 1 }],
  ['‰', 0.1, { percent: 1 }],
  ['°C', 1, { celsius: 1 }],
  ['V', 1, { volt: 1 }],
  ['mV', 1e-3, { volt: 1 }],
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

/** Reads a unit or a compound such as kN/cm², `N mm^-2` or `kg/m3`. */
export const parseUnit = remembered((spelling): Unit | undefined => {
  if (spelling.length > 40) return undefined;
  const dial = /^1\/(10{1,3}) ?mm$/.exec(spelling);
  if (dial) return { name: `1/${dial[1]} mm`, factor: 1 / Number(dial[1]), dimension: parseUnit('mm')?.dimension ?? '' };
  const sides = spelling.trim().replace(/⁻/g, '-').replace(/\*\*/g, '^').split('/');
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
      // Pounds in a density are mass, which this table does not know; N1 or m0 are names.
      if (power === 0 || match[2] === '1' || (atom.name === 'lbf' && /(ft|in)\^?[3³]/.test(spelling))) return undefined;
      products[power > 0 ? 0 : 1] *= atom.factor ** Math.abs(power);
      for (const [base, own] of Object.entries(atom.powers)) powers[base] = (powers[base] ?? 0) + own * power;
      factors.push(atom.name + (RAISED[written] ?? `^${written}`));
    }
    names.push(factors.join('·'));
  }
  const dimension = Object.entries(powers).filter(([, power]) => power !== 0);
  const name = names.join('/');
  return name === '1' ? undefined : { name, factor: products[0] / products[1], dimension: dimension.sort().join(' ') };
});

export function sameDimension(a: string, b: string): boolean {
  const dimension = parseUnit(a)?.dimension;
  return dimension !== undefined && dimension === parseUnit(b)?.dimension;
}

/** What a value in `from` is multiplied by to give it in `to`; undefined where they measure different things. */
export function conversion(from: string | null, to: string | null): number | undefined {
  if (from === to) return 1;
  if (to === null && from === '%') return 0.01;
  const one = { factor: 1, dimension: '' };
  const [source, target] = [from, to].map((unit) => (unit === null ? one : parseUnit(unit)));
  return source && target && source.dimension === target.dimension ? source.factor / target.factor : undefined;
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
