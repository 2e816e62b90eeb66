import { InputError } from '../../core/notice.ts';
import { idsOf, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { interpolate } from '../../numerics/summary.ts';

/** A specimen's first loading in mm and N, with rising displacement. */
export interface Envelope {
  u: Float64Array;
  F: Float64Array;
}

/** By specimen id. `second` is the same over the second displacement, if one was measured. */
export type Envelopes = Map<string, { envelope: Envelope; second?: Envelope }>;

/** The rows that have a record. */
export function recordedRows(table: Table, envelopes: Envelopes): number[] {
  const rows = idsOf(table).flatMap((id, row) => (envelopes.has(id) ? [row] : []));
  if (rows.length > 0) return rows;
  throw new InputError(
    'no-records',
    text(
      'This analysis needs records. Name them with `curves:`.',
      'Diese Auswertung braucht Aufzeichnungen. Mit `curves:` angeben.',
    ),
  );
}

/** A record that ends this little before a displacement is read at its end: machines stop a sample short of their limit. */
const END_ALLOWANCE = 1.002;

/** NaN beyond the end of the record. */
export function forceAt({ u, F }: Envelope, displacement: number): number {
  const reach = u[u.length - 1];
  return interpolate(u, F, displacement > reach && displacement < END_ALLOWANCE * reach ? reach : displacement);
}

export function reachOf(envelopes: Envelope[]): number {
  return envelopes.reduce((least, { u }) => Math.min(least, u[u.length - 1]), Infinity);
}
