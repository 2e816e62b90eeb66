import { amount } from '../../core/format.ts';
import { InputError, type Notice } from '../../core/notice.ts';
import { some, text } from '../../core/text.ts';
import { extent, interpolate, mean } from '../../numerics/summary.ts';
import { FULL_SPREAD, strengthUnderContact, type Length, type Offset } from './bearing-fit.ts';
import { PERMANENT_STRAIN } from './bearing-offset.ts';
import { shortRangeNotice, slackNotice } from './bearing-notices.ts';
import type { BearingSample } from './bearing-result.ts';
import { forceAt, reachOf, type Envelope } from './envelopes.ts';

/** A specimen with its contact length and width in mm. */
export interface BearingSpecimen {
  id: string;
  l: number;
  b: number;
  /** The gauge length, where f_c90 is to come from these tests. */
  h_0?: number;
  curve: Envelope;
}

/** In mm: the spacing of the deformations at which curves are compared. */
const STEP = 0.25;
/** In mm: EN 408's window may end within the first tenths of a millimetre. */
const FINE_STEP = 0.02;
/** The strength changes by a few per cent at most when the gauge length does by this ratio. */
const LARGEST_GAUGE_RATIO = 1.1;
/** In mm: the model is not meant for larger deformations. */
const LARGEST_DEFORMATION = 15;
/** A record that stops a hair before a station still counts as reaching it. */
const REACH_ALLOWANCE = 1.001;
/** Stresses are divided by the difference of two lengths, so closer ones give mostly scatter. */
const LEAST_LENGTH_RATIO = 1.1;
/** In mm. This much lowers k_b by about 3 %. */
const MOST_SLACK = 0.05;

/** Where the line through 5 % and 15 % of the load at `reach` leaves zero load. */
function slackOf(curve: Envelope, reach: number): number {
  const [early, late] = [0.05, 0.15].map((share) => {
    const level = share * forceAt(curve, reach);
    const at = Math.max(
      1,
      curve.F.findIndex((force) => force >= level),
    );
    return interpolate(curve.F.subarray(at - 1, at + 1), curve.u.subarray(at - 1, at + 1), level);
  });
  return early - (late - early) / 2 || 0;
}

function contactLengths(specimens: BearingSpecimen[], count: number): number[] {
  const distinct = [...new Set(specimens.map(({ l }) => l))].sort((x, y) => x - y);
  if (distinct.length < 2 || distinct.some((length, i) => i > 0 && length < LEAST_LENGTH_RATIO * distinct[i - 1])) {
    throw new InputError(
      'too-few-lengths',
      text(
        'With sides = {count}, the procedure needs two or more nominal contact lengths at least 10 % apart; there are {lengths} mm.',
        'Für sides = {count} braucht das Verfahren mindestens zwei Nenn-Auflagerlängen, die 10 % auseinanderliegen; vorhanden sind {lengths} mm.',
        { count, lengths: some(distinct) },
      ),
    );
  }
  return distinct;
}

function commonReach(specimens: BearingSpecimen[], count: number): { reach: number; notices: Notice[] } {
  const reach = Math.min(LARGEST_DEFORMATION, REACH_ALLOWANCE * reachOf(specimens.map(({ curve }) => curve)));
  const ending = specimens.filter(({ curve }) => reachOf([curve]) <= reach).map(({ id }) => id);
  const shortest = some(ending, 3);
  if (reach < FULL_SPREAD) {
    throw new InputError(
      'too-short',
      text(
        '$l_dis$ needs records to 5 mm, but {shortest} ends at {reach}. Exclude it.',
        '$l_dis$ braucht Aufzeichnungen bis 5 mm, {shortest} endet aber bei {reach}. Den Prüfkörper ausschließen.',
        { shortest, reach: amount(reach, 'mm') },
      ),
    );
  }
  return { reach, notices: reach < LARGEST_DEFORMATION - STEP ? [shortRangeNotice(count, reach, shortest)] : [] };
}

function gridTo(reach: number, step: number): number[] {
  return Array.from({ length: Math.floor(reach / step) }, (_, i) => (i + 1) * step);
}

/** In the order of their ids, so that the resampling does not depend on the order of the rows. */
function curvesOn(grid: number[], specimens: BearingSpecimen[], distinct: number[], strength: number): Length[] {
  return distinct.map((length) => ({
    l: length,
    curves: specimens
      .filter(({ l }) => l === length)
      .sort((x, y) => (x.id < y.id ? -1 : 1))
      .map(({ curve, b }) => grid.map((u) => forceAt(curve, u) / (b * strength))),
  }));
}

function offsetOf(specimens: BearingSpecimen[], distinct: number[], reach: number, strength: number): Offset {
  const gauges = specimens.map(({ h_0 }) => h_0 ?? NaN).filter((h_0) => h_0 > 0);
  const [least, most] = extent(gauges);
  if (gauges.length === 0 || most > LARGEST_GAUGE_RATIO * least) {
    const message = text(
      'To find $f_c90$ from these tests, they need one gauge length `h_0`. Select such specimens with `where`, or write the strength, as in `bearing: 3.2 N/mm²`.',
      'Um $f_c90$ aus diesen Versuchen zu bestimmen, brauchen sie eine einheitliche Messlänge `h_0`. Solche Prüfkörper mit `where` auswählen oder die Festigkeit angeben, etwa `bearing: 3.2 N/mm²`.',
    );
    throw new InputError('no-reference', message);
  }
  const grid = gridTo(reach, FINE_STEP);
  return { grid, lengths: curvesOn(grid, specimens, distinct, strength), shift: PERMANENT_STRAIN * mean(gauges) };
}

function ownStrength(specimens: BearingSpecimen[], distinct: number[], reach: number): number {
  const strength = strengthUnderContact(offsetOf(specimens, distinct, reach, 1));
  if (strength > 0) return strength;
  const message = text(
    'The stress under the contact area does not meet the line shifted by 0.01 $h_0$, so these tests give no $f_c90$. Add tests with `sides` 0, or write its value, as in `bearing: 3.2 N/mm²`.',
    'Die Spannung unter der Kontaktfläche schneidet die um 0,01 $h_0$ verschobene Gerade nicht; diese Versuche liefern daher kein $f_c90$. Versuche mit `sides` 0 ergänzen oder den Wert angeben, etwa `bearing: 3.2 N/mm²`.',
  );
  throw new InputError('no-reference', message);
}

/** Brings the records of one case of spreading onto a common grid. Without a known f_c90, it is found from them. */
export function sampleOnGrid(
  specimens: BearingSpecimen[],
  sides: number,
  known: number | undefined,
): BearingSample & { notices: Notice[] } {
  const distinct = contactLengths(specimens, sides);
  const { reach, notices } = commonReach(specimens, sides);
  const slack = mean(specimens.map(({ curve }) => slackOf(curve, reach)));
  const grid = gridTo(reach, STEP);
  const strength = known ?? ownStrength(specimens, distinct, reach);
  const offset = known === undefined ? offsetOf(specimens, distinct, reach, strength) : undefined;
  return {
    setup: { grid, sides, lengths: curvesOn(grid, specimens, distinct, strength), offset },
    strength,
    width: mean(specimens.map(({ b }) => b)),
    notices: slack > MOST_SLACK ? [...notices, slackNotice(sides, slack)] : notices,
  };
}
