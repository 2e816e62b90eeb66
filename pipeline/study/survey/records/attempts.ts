import { naturalOrder } from '../../../analyse/groups.ts';
import { text, type Value } from '../../../core/text.ts';
import { LOADS_AGREE, misfit, type Claim } from './claims.ts';
import { isDiscarded, isRepeat, labelOf, ownName } from './names.ts';
import { fallOf, LEAST_FALL, lengthOf, loadOf, peakOf } from './shape.ts';

/** An attempt that stays below this share of another's load, and is shorter, was broken off. */
const BROKEN_OFF = 0.7;
const SAYS_REPEATED =
  /wiederhol|\bwdh|erneut|nochmal|neu (gestartet|gepr|eingespannt)|(2\.|zweiter) versuch|repeat|re-?test|re-?run|re-?start|redone|(second|2nd) (attempt|run|try|test)/i;
const SAYS_FIRST_COUNTS =
  /(erster|1\.) versuch (gilt|zählt|gültig|werten)|(first|1st) (attempt|run|test) (is )?(valid|counts)|use (the )?(first|1st)/i;

const REASONS = {
  copy: text('The other files are identical copies.', 'Die anderen Dateien sind identische Kopien.'),
  load: text("Its peak is the table's maximum load.", 'Ihr Höchstwert ist die Höchstlast der Tabelle.'),
  column: text('The table names this file.', 'Die Tabelle nennt diese Datei.'),
  discarded: text('The others are marked as discarded.', 'Die anderen sind als verworfen gekennzeichnet.'),
  remark: text("The row's remark says which attempt counts.", 'Die Bemerkung der Zeile sagt, welcher Versuch gilt.'),
  complete: text('The other attempts were broken off.', 'Die anderen Versuche wurden abgebrochen.'),
  repeat: text('It is marked as the repeat.', 'Sie ist als Wiederholung gekennzeichnet.'),
};

export interface Attempt {
  /** Absent where the folder does not settle it. */
  valid?: Claim;
  reason?: Value;
  /** A colleague might take another. */
  isDoubtful?: boolean;
  /** Without copies. */
  distinct: Claim[];
}

function withoutCopies(claims: Claim[]): Claim[] {
  const plainestFirst = claims.toSorted(
    (a, b) => Number(b.means === 'column') - Number(a.means === 'column') || labelOf(a.record).length - labelOf(b.record).length,
  );
  const contentOf = ({ record }: Claim): string => `${record.hash ?? record.file} ${record.name}`;
  return plainestFirst.filter(
    (claim, index) => plainestFirst.findIndex((other) => contentOf(other) === contentOf(claim)) === index,
  );
}

function isBrokenOff({ record: { table } }: Claim, { record: { table: other } }: Claim): boolean {
  const own = loadOf(table);
  const rival = loadOf(other);
  if (!own || !rival || own.unit !== rival.unit || lengthOf(table) >= lengthOf(other)) return false;
  const endsRising = fallOf(own) < LEAST_FALL && fallOf(rival) > LEAST_FALL;
  return peakOf(own) < (endsRising ? 1 : BROKEN_OFF) * peakOf(rival);
}

/** Picks the record that counts among those of one specimen. Each rule narrows the field, the strongest first. */
export function validAttempt(claims: Claim[], load = NaN, remark = ''): Attempt {
  const distinct = withoutCopies(claims);
  if (distinct.length === 1) return { valid: distinct[0], reason: claims.length > 1 ? REASONS.copy : undefined, distinct };
  const inOrder = distinct.toSorted(
    (a, b) => Number(isRepeat(a.record)) - Number(isRepeat(b.record)) || naturalOrder(ownName(a.record), ownName(b.record)),
  );
  const remarked = SAYS_FIRST_COUNTS.test(remark) ? inOrder[0] : SAYS_REPEATED.test(remark) ? inOrder.at(-1) : undefined;
  const rules: [keyof typeof REASONS, (claim: Claim) => boolean][] = [
    ['load', ({ peak }) => misfit(peak, load) < LOADS_AGREE],
    ['column', ({ means }) => means === 'column'],
    ['discarded', ({ record }) => !isDiscarded(record)],
    ['remark', (claim) => claim === remarked],
    ['complete', (claim) => !distinct.some((other) => isBrokenOff(claim, other))],
    ['repeat', ({ record }) => isRepeat(record)],
  ];
  let field = distinct;
  for (const [name, holds] of rules) {
    if (field.some(holds)) field = field.filter(holds);
    if (field.length > 1) continue;
    const isDoubtful = name === 'repeat' || distinct.some((other) => isBrokenOff(field[0], other) && name !== 'load');
    return { valid: field[0], reason: REASONS[name], isDoubtful, distinct };
  }
  return { distinct };
}
