import { isCrosshead } from '../../../core/channels.ts';
import { nameKey } from '../../../core/quantities.ts';
import type { Column } from '../../../core/table.ts';
import { text, type Value } from '../../../core/text.ts';
import { conversion } from '../../../core/units.ts';
import { candidatesIn, pairIn, likelyDisplacements, SECOND, TRANSDUCER } from '../../../evaluate/channels.ts';
import type { TestKind } from '../../../evaluate/kind.ts';
import { correlation, extent, median } from '../../../numerics/summary.ts';
import type { FoundRecord } from '../folder.ts';
import type { Description, Role } from './legend.ts';
import { fallOf, LEAST_FALL, peakOf, travelOf } from './shape.ts';

/** Transducers of one set may differ as a specimen tilts, but not by this factor in most records. */
const MOST_UNEQUAL = 3;
/** A clock runs with the line number at least this closely. */
const CLOCK_CORRELATION = 0.99999;
/** A channel that moves less than this share of the liveliest one is not connected. */
const DEAD = 0.002;
const ASIDE = /auflager|support|settlement|^(quer|lateral|transvers)/;
const MAIN = /global|mitte|mid|cent(er|re)|belastet|loaded/;

/** The records that have the same headers, and what the notes say of each column. */
export interface Layout {
  records: FoundRecord[];
  columns: Column[];
  legend: (Description | undefined)[];
}

export interface Choice {
  /** Empty where the folder does not settle it. */
  chosen: Column[];
  among: Column[];
  evidence: Value;
  isDoubtful?: boolean;
}

const BY_HEADER = text('By the headers and their units.', 'Nach den Überschriften und ihren Einheiten.');
const BY_SHAPE = text(
  'By the shape of the curves: only the load falls after its peak.',
  'Nach der Form der Kurven: Nur die Last fällt nach ihrem Höchstwert ab.',
);
const BY_RANK = text(
  "Transducers come before the machine's travel, and a set of them is averaged.",
  'Wegaufnehmer gehen dem Maschinenweg vor; zusammengehörige werden gemittelt.',
);
const AS_SECOND = text(
  'A local gauge or free end is evaluated on its own.',
  'Eine lokale Messung oder ein freies Ende wird getrennt ausgewertet.',
);

export const byNote = (words: string): Value => text('A note says "{words}".', 'In einer Notiz steht „{words}“.', { words });
export const noteOn = ({ columns, legend }: Layout, column: Column): Description | undefined => legend[columns.indexOf(column)];

/** The median of a measure of one column over the layout's records. */
export function typical(layout: Layout, column: Column, measure: (own: Column, record: FoundRecord) => number): number {
  const index = layout.columns.indexOf(column);
  const values = layout.records.map((record) => measure(record.table.columns[index], record)).filter(Number.isFinite);
  return values.length > 0 ? median(values) : NaN;
}

function isClock(layout: Layout, column: Column): boolean {
  const steadiness = ({ numbers = new Float64Array() }: Column, { table }: FoundRecord): number =>
    correlation(numbers, Float64Array.from(table.lines));
  return typical(layout, column, steadiness) > CLOCK_CORRELATION;
}

function candidates(layout: Layout, kind: TestKind, role: Exclude<Role, 'time'>): Column[] {
  const named = candidatesIn(layout.records[0].table, pairIn(layout.records[0].table, kind), role);
  const noted = layout.columns.filter(
    (column) => column.numbers && column.unit === null && noteOn(layout, column)?.role === role,
  );
  return [...new Set([...named, ...noted])];
}

function evidenceFor(layout: Layout, [column]: Column[], otherwise: Value): Value {
  const note = noteOn(layout, column);
  return note?.role && column.unit === null ? byNote(note.words) : otherwise;
}

export function chooseForce(layout: Layout, kind: TestKind): Choice {
  const among = candidates(layout, kind, 'force');
  if (among.length === 0) {
    const numeric = layout.columns.filter(({ numbers }) => numbers);
    const falling = numeric.filter((column) => typical(layout, column, fallOf) > LEAST_FALL);
    return { chosen: falling.length === 1 ? falling : [], among: numeric, evidence: BY_SHAPE };
  }
  const peaks = among.map(
    (column) =>
      typical(layout, column, peakOf) * (conversion(column.unit, pairIn(layout.records[0].table, kind).force.unit) ?? 1),
  );
  const live = among.filter((_, index) => !(peaks[index] < DEAD * Math.max(...peaks)));
  const totals = live.filter(({ name }) => /gesamt|summe|total|sum$/.test(nameKey(name)));
  const [least, most] = extent(live.map((column) => peaks[among.indexOf(column)]));
  const chosen = totals.length === 1 ? totals : live.slice(0, 1);
  const isOpen = totals.length !== 1 && live.length > 1;
  // Two cells that read alike may be in series, or each carry half.
  return {
    chosen: isOpen && most > 1.02 * least ? [] : chosen,
    among,
    evidence: evidenceFor(layout, chosen, BY_HEADER),
    isDoubtful: isOpen,
  };
}

/** A channel's travel up to half of the peak load, where gauges that are taken off early still read. */
function earlyTravel(layout: Layout, column: Column, force: Column | undefined): number {
  return typical(layout, column, (own, { table }) => {
    const load = travelOf(force ? table.columns[layout.columns.indexOf(force)] : own);
    const half = extent(load.filter(Number.isFinite))[1] / 2;
    return travelOf(own)[load.findIndex((value) => value >= half)] * (conversion(own.unit, 'mm') ?? 1);
  });
}

function unnamedDisplacement(layout: Layout, force: Column | undefined): Choice {
  const among = layout.columns.filter((column) => column.numbers && column !== force);
  // The first of several steady columns is the clock; a later one may be a crosshead at constant speed.
  const rest = among.length > 1 && isClock(layout, among[0]) ? among.slice(1) : among;
  return { chosen: force && rest.length === 1 ? rest : [], among, evidence: BY_SHAPE };
}

export function chooseDisplacements(layout: Layout, kind: TestKind, force: Column | undefined): { main: Choice; second: Choice } {
  const among = candidates(layout, kind, 'displacement');
  const wordsOf = (column: Column): string =>
    `${/^column \d+$/.test(column.name) ? '' : column.name} ${noteOn(layout, column)?.words ?? ''}`.trim();
  const says =
    (words: RegExp) =>
    (column: Column): boolean =>
      words.test(nameKey(wordsOf(column)));
  const travel = new Map(among.map((column) => [column, earlyTravel(layout, column, force)]));
  const live = among.filter((column) => !((travel.get(column) ?? NaN) < DEAD * Math.max(...travel.values())));
  const seconds = live.every(says(SECOND)) ? [] : live.filter(says(SECOND));
  const second = { chosen: seconds, among, evidence: AS_SECOND };
  if (among.length === 0) return { main: unnamedDisplacement(layout, force), second };
  const narrowings = [
    (column: Column): boolean => !seconds.includes(column),
    (column: Column): boolean => !says(ASIDE)(column),
    (column: Column): boolean => !isCrosshead(wordsOf(column)),
    says(MAIN),
    says(TRANSDUCER),
  ];
  const field = narrowings.reduce((left, holds) => (left.some(holds) ? left.filter(holds) : left), live);
  const chosen = field.every(({ name }) => /^column \d+$/.test(name)) ? field : likelyDisplacements(field);
  const [least, most] = extent(chosen.map((column) => travel.get(column) ?? NaN));
  const rivals = field.filter(
    (column) => !chosen.includes(column) && !/^(standard)?(weg|displacement|travel|disp)$/.test(nameKey(column.name)),
  );
  // Three gauges along a beam stand at different places, and are no set.
  const isAlongBeam = kind.hasSpan === true && chosen.length > 2 && !chosen.every(says(MAIN));
  const isOpen = most > MOST_UNEQUAL * least || isAlongBeam || (rivals.length > 0 && chosen.length === 1);
  const evidence = evidenceFor(layout, chosen, among.length > 1 ? BY_RANK : BY_HEADER);
  return { main: { chosen: isOpen ? [] : chosen, among, evidence, isDoubtful: rivals.length > 0 }, second };
}
