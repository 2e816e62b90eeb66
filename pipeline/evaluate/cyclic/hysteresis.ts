import { amount } from '../../core/format.ts';
import { InputError, qualifying, warning, type Notice } from '../../core/notice.ts';
import { concat, text, type Text } from '../../core/text.ts';
import type { Curve, Path } from '../curve.ts';
import type { Evaluation } from '../kind.ts';
import { excursionsOf, type Side } from '../reversals.ts';
import { capacityOf } from './capacity.ts';
import { amplitudeFigures, cycleRows, envelopeLayers, envelopeRows, equalEnergyLayers, suffixOf } from './details.ts';
import { withoutZeroReadings } from './dropouts.ts';
import { envelopesOf, loadedSides, reachOf, type Envelopes } from './envelopes.ts';
import { highestLoad, loopsOf } from './loops.ts';
import { CAPACITY } from './quantities.ts';
import { REMARKS } from '../remarks.ts';

/** A load outside the envelope that is higher by less than this share is the same peak. */
const SAME_PEAK = 0.02;
/** Sides whose reaches differ by less than this share went through the same loading history. */
const SAME_REACH = 0.1;

const NO_ENVELOPE = text(
  'The load does not rise with the displacement on either side. Check both channels.',
  'Die Last steigt auf keiner Seite mit dem Weg an. Beide Kanäle prüfen.',
);
const MEAN = text('Mean envelope: ', 'Mittlere Einhüllende: ');
const labelOf = (side: Side): Text =>
  side > 0 ? text('Positive side: ', 'Positive Seite: ') : text('Negative side: ', 'Negative Seite: ');

function labelled(label: Text, notices: Notice[]): Notice[] {
  return notices.map((notice) => ({
    ...notice,
    text: concat(label, notice.text),
    general: notice.general && concat(label, notice.general),
    remark: notice.remark && concat(label, notice.remark),
  }));
}

function missedPeakNotices({ F }: Path, side: Side, F_max: number): Notice[] {
  const highest = highestLoad(F, side);
  if (highest <= (1 + SAME_PEAK) * F_max) return [];
  const message = text(
    'The record reaches {highest} outside the first envelope, whose peak of {peak} is $F_max$.',
    'Die Aufzeichnung erreicht {highest} außerhalb der ersten Einhüllenden, deren Höchstwert von {peak} als $F_max$ gilt.',
    { highest: amount(highest, 'N'), peak: amount(F_max, 'N') },
  );
  return [qualifying(warning('peak-off-envelope', message), REMARKS.offEnvelope)];
}

function unequalSidesNotices({ sides }: Envelopes): Notice[] {
  const reaches = sides.map(({ path }) => reachOf(path));
  const shorter = Math.min(...reaches);
  const longer = Math.max(...reaches);
  if (shorter >= (1 - SAME_REACH) * longer) return [];
  const message = text(
    "One side's envelope goes to {longer}, the other's only to {shorter}, where the mean envelope ends. What lies beyond counts only in that side's own values.",
    'Die Einhüllende der einen Seite reicht bis {longer}, die der anderen nur bis {shorter}; dort endet die mittlere Einhüllende. Was dahinter liegt, zählt nur in den Werten jener Seite.',
    { longer: amount(longer, 'mm'), shorter: amount(shorter, 'mm') },
  );
  return [qualifying(warning('unequal-sides', message), REMARKS.unequalSides)];
}

/** Evaluates a record with its signs. `limit` is the slip at which EN 12512 ends. */
export function evaluateHysteresis(curve: Curve, limit: number): Evaluation {
  const { path, notices } = withoutZeroReadings(curve);
  const excursions = excursionsOf(path);
  const loaded = loadedSides(path, excursions);
  const envelopes = [1, 2, 3].map((order) => envelopesOf(path, excursions, loaded, order));
  const [first] = envelopes;
  if (!first.mean) throw new InputError('no-loading', NO_ENVELOPE);
  const loops = loopsOf(path, excursions, loaded);
  const mean = capacityOf(first.mean, curve, limit);
  const isReversed = loaded.length === 2;
  const values: Evaluation['values'] = { ...mean.values, E_diss: loops.reduce((total, { energy }) => total + energy, 0) };
  const layers = envelopeLayers(envelopes);
  notices.push(...unequalSidesNotices(first), ...(isReversed ? labelled(MEAN, mean.notices) : mean.notices));
  for (const { side, path: envelope } of first.sides) {
    const own = capacityOf(envelope, curve, limit);
    for (const name of CAPACITY) values[`${name}_${suffixOf(side)}`] = own.values[name];
    const saidOfMean = ({ code }: Notice): boolean => code === 'slip-limit' && mean.notices.some((other) => other.code === code);
    const remarks = isReversed ? own.notices.filter((notice) => !saidOfMean(notice)) : [];
    notices.push(...labelled(labelOf(side), [...missedPeakNotices(path, side, own.values.F_max), ...remarks]));
    layers.push(...equalEnergyLayers(own.values, side));
  }
  const tables = { cycles: cycleRows(loops), envelopes: envelopeRows(envelopes) };
  return { values, notices, layers, tables, figures: amplitudeFigures(loops) };
}
