import { parseUnit } from '../core/units.ts';

/** What a number format does to a value, beyond rounding it. */
export interface Display {
  /** The value is shown times ten to this power. */
  power: number;
  unit?: string;
}

const LITERAL = /"[^"]*"|\\./g;
/** 10.2k is still 10200. */
const MULTIPLIER = /^(?:k|m|tsd\.?|mio\.?)$/i;

function meets(section: string, value: number): boolean | undefined {
  const [, relation, bound] = /\[([<>=]{1,2})(-?[\d.]+)\]/.exec(section) ?? [];
  if (relation === undefined) return undefined;
  return relation.includes(value < Number(bound) ? '<' : value > Number(bound) ? '>' : '=');
}

/** Without conditions, the section for positive numbers speaks for all: the others only restyle them. */
function sectionFor(format: string, value: number): string {
  const sections = format.match(/(?:"[^"]*"|\\.|[^;])+/g) ?? [''];
  return sections.find((section) => meets(section, value) ?? true) ?? sections[0];
}

/** `0.0%` shows 0.12 as 12 %, `0.0,` shows 10200 as 10.2, and `0.0 "kN"` adds a unit. */
export function displayOf(format: string, value: number): Display {
  const section = sectionFor(format, value).replace(/("[^"]*"|\\.)|\[[^\]]*\]|[_*]./g, '$1');
  const code = section.replace(LITERAL, '');
  if (code.includes('%')) return { power: 2, unit: '%' };
  const after = /^(?:General|[#0?,.]+)(.*)$/i.exec(section.trim())?.[1] ?? '';
  const suffix = after.replace(/["\\]/g, '').trim();
  if (MULTIPLIER.test(suffix) && code.includes(',') && !/,[#0?]/.test(code.slice(code.lastIndexOf(',')))) return { power: 0 };
  const commas = /[#0?](,+)(?![#0?,])/.exec(code)?.[1].length ?? 0;
  return { power: -3 * commas, unit: parseUnit(suffix)?.name };
}
