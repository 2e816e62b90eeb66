import { editDistance } from './notice.ts';

/** The same for labels that differ only in letter case or outer spaces. */
export function foldLabel(label: string): string {
  return label.normalize('NFC').trim().toLowerCase();
}

/** Shorter words, such as the codes of series, differ by one letter on purpose. */
const SHORTEST_MISSPELT = 5;
const SHORTEST_MISSPELT_TWICE = 10;
const SHORTEST_STEM = 3;

function wordsOf(label: string): string[] {
  const unaccented = foldLabel(label).replace(/ß/g, 'ss').normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented.replace(/([aou])e/g, '$1').match(/\p{L}+|\d+/gu) ?? [];
}

const numbersIn = (label: string): string => label.match(/(?:^[-+−])?\d+/g)?.join(' ') ?? '';

/** "bending (knot)", "B?" */
function isAnnotated(label: string, wanted: string): boolean {
  return label.startsWith(wanted) && /^\s*[([?*+/,;&]/.test(label.slice(wanted.length));
}

function isMisspelt(label: string, wanted: string): boolean {
  const shorter = Math.min(label.length, wanted.length);
  const allowed = shorter >= SHORTEST_MISSPELT_TWICE ? 2 : Number(shorter >= SHORTEST_MISSPELT);
  return Math.abs(label.length - wanted.length) <= allowed && editDistance(label, wanted) <= allowed;
}

/** "Biegebruch" and "Biegung": two words that begin alike for more than half of the shorter. */
function sharesStem(own: string[], other: string[]): boolean {
  if (own.length !== 1 || other.length !== 1) return false;
  const stem = Math.floor(Math.min(own[0].length, other[0].length) / 2) + 1;
  return stem > SHORTEST_STEM && own[0].startsWith(other[0].slice(0, stem));
}

/** "Series A" and "Series B", "reinforced" and "unreinforced": close in spelling, and different on purpose. */
function isCounterpart(own: string[], other: string[]): boolean {
  const differing = own.filter((word, index) => word !== other[index]);
  const coded = own.length === other.length && differing.length > 0 && differing.every((word) => word.length < SHORTEST_STEM);
  const stems = [own, other].map((words) => words.join('').replace(/^(un|non|not|no|nicht|ohne|kein)/, ''));
  return coded || (stems[0] === stems[1] && own.join('') !== other.join(''));
}

/** Whether a label that is not `wanted` may well mean it: annotated, punctuated otherwise, abbreviated or misspelt. */
export function isNearMiss(label: string, wanted: string): boolean {
  if (foldLabel(label) === foldLabel(wanted)) return false;
  if (isAnnotated(foldLabel(label), foldLabel(wanted))) return true;
  const own = wordsOf(label);
  const other = wordsOf(wanted);
  if (other.length === 0 || isCounterpart(own, other)) return false;
  const letters = own.join('');
  const sought = other.join('');
  const extended = sought.length >= SHORTEST_STEM && ` ${own.join(' ')}`.includes(` ${other.join(' ')}`);
  if (numbersIn(label) !== numbersIn(wanted)) return extended && numbersIn(wanted) === '';
  const abbreviated = other.length === 1 && letters.length >= SHORTEST_STEM && sought.startsWith(letters);
  return extended || abbreviated || sharesStem(own, other) || isMisspelt(letters, sought);
}
