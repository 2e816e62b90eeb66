import { channelOf, isNamedAs } from '../core/channels.ts';
import { remembered } from '../core/memo.ts';
import { quantity, recognise } from '../core/quantities.ts';
import { parseUnit } from '../core/units.ts';

/** Anything longer is a sentence, whose last word is no unit. */
const LONGEST_HEADER = 200;
/** A longer text that mentions a force or a time is a remark. */
const LONGEST_CHANNEL_NAME = 40;

export interface Named {
  name: string;
  unit: string | null;
}

const NO_UNIT = /^[[(]?\s*[-–—1]?\s*[\])]?$/;

/** 1000 N or 0.1 mm is more often a sensor's range or a reading than a unit, unless it stands in square brackets. */
const AMOUNT = /^(?:10+|0?[.,]1) ?\p{L}(?!-?\d+ )/u;
/** The x10³ of "Load x10³ [N]" belongs to the unit. */
const FACTOR_IN_NAME = /^(.+?)(?: ?[×*·] ?| x ?| (?=\(?(?:[x×] ?)?10[\^⁻²³⁴-⁹]|\([x×]))\(?(?:[x×] ?)?(1[^()]*|0[.,]0*1)\)?$/;

function unitNamed(spelling: string): string | undefined {
  return AMOUNT.test(spelling) ? undefined : parseUnit(spelling)?.name;
}

export function withFactorInUnit(name: string, unit: string | null): Named {
  const [, bare, factor] = FACTOR_IN_NAME.exec(name) ?? [];
  const whole = factor && unit !== null ? parseUnit(`x${factor} ${unit}`)?.name : undefined;
  return whole ? { name: bare, unit: whole } : { name, unit };
}

/** A cell of a unit row: `kN`, `[kN]`, `(kN)`, `in kN`. Null for a dash or blank, undefined if it is no unit. */
export const unitInCell = remembered((cell): string | null | undefined => {
  if (NO_UNIT.test(cell)) return null;
  const inner = /^[[(](.*)[\])]$/.exec(cell)?.[1].trim();
  if (inner !== undefined && cell.startsWith('[')) return parseUnit(inner)?.name ?? inner;
  return unitNamed(inner ?? cell.replace(/^in (?=[^\s×x*])/, '')) ?? unitNamed(cell.replace(/^in /, ''));
});

/** Splits `Kraft [kN]`, `Load (N)`, `F in kN`, `F / kN`, `F, kN` and `F_kN` into name and unit. */
export const splitName = remembered((header): Readonly<Named> => {
  const whole = header
    .replace(/\s+/g, ' ')
    .replace(/^# (?=\S)/, '')
    .replace(/ ?:$/, '');
  if (whole.length > LONGEST_HEADER) return { name: whole, unit: null };
  const bracket = /^(.*?) ?([[(][^[\]()]*[\])])$/.exec(whole) ?? /^(.+?) ?(\[[^[\]]*\]) (.+)$/.exec(whole);
  const bracketed = bracket ? unitInCell(bracket[2]) : undefined;
  // "Diameter (d)" and "Depth (h)" give a symbol, not days or hours; "Force (1)" numbers a channel.
  const isSymbol = bracket && /^\((d|h|\d)\)$/.test(bracket[2]) && !isNamedAs(bracket[1], 'time');
  if (bracket?.[1] && bracketed !== undefined && !isSymbol)
    return withFactorInUnit([bracket[1], bracket[3]].filter(Boolean).join(' '), bracketed);
  if (quantity(whole) || recognise(whole, null)) return { name: whole, unit: null };

  for (const joint of whole.matchAll(/ in | en | ?\/ ?|, ?|: |[ _]/g)) {
    const name = whole.slice(0, joint.index);
    const rest = whole.slice(joint.index + joint[0].length);
    const unit = name ? unitNamed(rest.replace(/_(per_)?/g, '/')) : undefined;
    if (unit === undefined) continue;
    // k_s, E_m and x_min end in what could be a unit: a bare suffix counts only if it is unmistakable or suits the name.
    const suits =
      recognise(name, unit) !== undefined || (channelOf({ name, unit }) ?? 'none') === channelOf({ name, unit: null });
    if (/ in | \/ /.test(joint[0]) || /^(kN|mm|MPa|GPa|%|°C?)$|[²³]|N\//.test(unit) || suits) return withFactorInUnit(name, unit);
  }
  return { name: whole, unit: null };
});

/** Whether a header is a quantity or channel that timberlab knows. */
export function isKnown({ name, unit }: Named): boolean {
  return (
    recognise(name, unit) !== undefined || (name.length < LONGEST_CHANNEL_NAME && channelOf({ name, unit: null }) !== undefined)
  );
}
