import { amount } from '../../core/format.ts';
import { InputError, type Notice } from '../../core/notice.ts';
import { some, text } from '../../core/text.ts';
import { interpolate, mean } from '../../numerics/summary.ts';
import { FULL_SPREAD } from './bearing-fit.ts';
import { shortRangeNotice, slackNotice } from './bearing-notices.ts';
import type { BearingSample } from './bearing-result.ts';
import { forceAt, reachOf, type Envelope } from './envelopes.ts';

/** A specimen with its contact length and width in mm. */
export interface BearingSpecimen {
  id: string;
  l: number;
  b: number;
  curve: Envelope;
}

/** In mm: the spacing of the deformations at which curves are compared. */
const STEP = 0.25;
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

/** Brings the records of one case of spreading onto a common grid. */
export function sampleOnGrid(
  specimens: BearingSpecimen[],
  sides: number,
  strength: number,
): BearingSample & { notices: Notice[] } {
  const distinct = contactLengths(specimens, sides);
  const { reach, notices } = commonReach(specimens, sides);
  const slack = mean(specimens.map(({ curve }) => slackOf(curve, reach)));
  const grid = Array.from({ length: Math.floor(reach / STEP) }, (_, i) => (i + 1) * STEP);
  // In the order of their ids, so that the resampling does not depend on the order of the rows.
  const lengths = distinct.map((length) => ({
    l: length,

    curves: specimens
      .filter(({ l }) => l === length)
      .sort((x, y) => (x.id < y.id ? -1 : 1))
      .map(({ curve, b }) => grid.map((u) => forceAt(curve, u) / (b * strength))),
  }));
  return {
    setup: { grid, sides, lengths },
    width: mean(specimens.map(({ b }) => b)),
    notices: slack > MOST_SLACK ? [...notices, slackNotice(sides, slack)] : notices,
  };
}
