import { naturalOrder } from '../../../analyse/groups.ts';
import { allRows, idsOf, labelAt, type Column, type Table } from '../../../core/table.ts';
import { statedUnder } from '../../../evaluate/split.ts';
import { fileFinder } from '../../records/file-column.ts';
import { keyOf, specimenFinder } from '../../specimens/ids.ts';
import type { FoundRecord } from '../folder.ts';
import { recordPeaks, typedLoads } from './loads.ts';
import { isTrial, labelOf, nameMatcher, namesOf, ownName, unmarked, type NameMatch } from './names.ts';
import { labelOfIds } from './preambles.ts';

/** A load typed with three digits, or read off the machine's display, is this close to the record's peak. */
export const LOADS_AGREE = 0.02;
/** To tell specimens apart by their loads alone takes closer agreement. */
const LOADS_IDENTIFY = 0.005;
/** Where fewer of the open specimens find a record by their load, the matches may be chance. */
const LEAST_SHARE_IDENTIFIED = 0.8;
const NUMBERING_HEADER = /datei|file|messung|versuch|test|run|record/i;

export type Means = 'column' | 'name' | 'preamble' | 'load';

/** A record, and the specimen that it seems to belong to. */
export interface Claim {
  record: FoundRecord;
  /** In N. */
  peak: number;
  id?: string;
  means?: Means;
  /** Another specimen that its name or preamble points to. */
  rival?: string;
}

export const misfit = (peak: number, load = NaN): number => Math.abs(peak / load - 1);

/** The column that names most records' files, or numbers them, and the specimens that it gives them to. */
export function fileColumn(table: Table, records: FoundRecord[]): { column: Column; idOf: Map<string, string> } | undefined {
  const files = records.filter(({ name }) => name === undefined).map(({ file }) => file);
  const find = fileFinder(files);
  const ids = idsOf(table);
  const numbered = (cell: string): string[] => files.filter((file) => keyOf(/(\d+)\D*$/.exec(file)?.[1] ?? '') === keyOf(cell));
  const candidates = table.columns
    .filter(({ quantity, unit, texts }) => quantity !== 'id' && quantity !== 'series' && unit === null && texts)
    .filter(({ numbers, name }) => !numbers || NUMBERING_HEADER.test(name))
    .map((column) => {
      const pairs = allRows(table).flatMap((row) => {
        const cell = labelAt(column, row);
        const found = cell === null ? [] : column.numbers ? numbered(cell) : find(cell);
        return found.map((file) => [file, ids[row]] as const);
      });
      return { column, idOf: new Map(pairs), count: pairs.length };
    })
    .filter(({ idOf, count }) => idOf.size === count && new Set(idOf.values()).size > Math.min(files.length, ids.length) / 2);
  return candidates.sort((a, b) => b.idOf.size - a.idOf.size).at(0);
}

function claimByNames(claim: Claim, match: ReturnType<typeof nameMatcher>, loads: Map<string, number>, label?: string): Claim {
  const { record, peak } = claim;
  const agrees = ({ id }: NameMatch): boolean => misfit(peak, loads.get(id)) < LOADS_AGREE;
  const only = (found: NameMatch[]): NameMatch | undefined => {
    const left = found.length > 1 ? found.filter(agrees) : found;
    return left.length === 1 ? left[0] : undefined;
  };
  const levels = namesOf(record).flatMap(({ name, folders }) => only(match(name, folders)) ?? []);
  const named = levels.find(({ isNumber }) => !isNumber) ?? levels.find(agrees) ?? levels.at(0);
  const inPreamble = statedUnder(record.metadata, label) ?? record.stated;
  const stated = inPreamble === undefined ? undefined : only(match(inPreamble, record.file));
  if (!stated || stated.id === named?.id) return named ? { ...claim, id: named.id, means: 'name' } : claim;
  if (!named) return { ...claim, id: stated.id, means: 'preamble' };
  if (agrees(named) !== agrees(stated))
    return agrees(named) ? { ...claim, id: named.id, means: 'name' } : { ...claim, id: stated.id, means: 'preamble' };
  return named.isNumber
    ? { ...claim, id: stated.id, means: 'preamble', rival: named.id }
    : { ...claim, id: named.id, means: 'name', rival: stated.id };
}

/** Pairs records and specimens in their order if every load agrees, or else by loads that only one of each has. */
function pairsByLoad(loose: Claim[], open: [string, number][]): Map<Claim, string> {
  const ordered = loose.toSorted((a, b) => naturalOrder(labelOf(a.record), labelOf(b.record)));
  if (ordered.length === open.length && ordered.every(({ peak }, index) => misfit(peak, open[index][1]) < LOADS_AGREE))
    return new Map(ordered.map((claim, index) => [claim, open[index][0]]));
  const fitting = open.map(([id, load]) => ({ id, claims: loose.filter(({ peak }) => misfit(peak, load) < LOADS_IDENTIFY) }));
  const found = fitting.filter(({ claims }) => claims.length > 0);
  if (found.length < LEAST_SHARE_IDENTIFIED * Math.min(open.length, loose.length)) return new Map();
  const unique = found.filter(
    ({ id, claims }) => claims.length === 1 && found.every((other) => other.id === id || !other.claims.includes(claims[0])),
  );
  return new Map(unique.map(({ id, claims }) => [claims[0], id]));
}

function withTiesByLoad(claims: Claim[], loads: Map<string, number>): Claim[] {
  const agrees = ({ id = '', peak }: Claim): boolean => misfit(peak, loads.get(id)) < LOADS_AGREE;
  const confirmed = new Set(claims.filter(agrees).map(({ id }) => id));
  const open = [...loads].filter(([id, load]) => load > 0 && !confirmed.has(id));
  const loose = claims.filter(
    ({ id, record, peak }) => peak > 0 && !isTrial(record) && (id === undefined || open.some(([other]) => other === id)),
  );
  const pairs = pairsByLoad(loose, open);
  return claims.map((claim) => (pairs.has(claim) ? { ...claim, id: pairs.get(claim), means: 'load', rival: claim.id } : claim));
}

/** The table's maximum loads in N, by id. */
export function loadsById(table: Table): Map<string, number> {
  const loads = typedLoads(table);
  return new Map(idsOf(table).map((id, row) => [id, loads[row] ?? NaN]));
}

/** Says of each record which specimen it seems to belong to. A specimen may have several. */
export function claimsOn(table: Table, records: FoundRecord[], listed = new Map<string, string>()): Claim[] {
  const loads = loadsById(table);
  const peaks = recordPeaks(records, [...loads.values()]);
  const match = nameMatcher(table);
  const label = labelOfIds(records, specimenFinder(table));
  const settled = new Set(listed.values());
  const byStem = new Map(
    records.filter(({ file }) => listed.has(file)).map((record) => [ownName(record), listed.get(record.file)]),
  );
  const claims = records.map((record, index): Claim => {
    const bare = { record, peak: peaks[index] };
    if (listed.has(record.file)) return { ...bare, id: listed.get(record.file), means: 'column' };
    const original = byStem.get(unmarked(ownName(record)));
    if (original !== undefined) return { ...bare, id: original, means: 'name' };
    const claim: Claim =
      isTrial(record) && !records.every(isTrial) && match(ownName(record)).every(({ isNumber }) => isNumber)
        ? bare
        : claimByNames(bare, match, loads, label);
    return claim.rival !== undefined && settled.has(claim.id ?? '') ? bare : claim;
  });
  return withTiesByLoad(claims, loads);
}
