import { amount } from '../../core/format.ts';
import { info, InputError, warning, type Notice } from '../../core/notice.ts';
import { extend, type Outcome } from '../../core/result.ts';
import { settingIn, type Setting } from '../../core/settings.ts';
import { findColumn, getColumn, idsOf, numbersIn, placeOf, type Table } from '../../core/table.ts';
import { some, symbol, text } from '../../core/text.ts';
import { interpolate, mean } from '../../numerics/summary.ts';
import { completeRows } from '../groups.ts';
import { estimateBearing, FULL_SPREAD, type Setup } from './bearing-fit.ts';
import { reportBearing } from './bearing-report.ts';
import { type Evaluated } from './bearing-plots.ts';
import { forceAt, reachOf, recordedRows, type Envelope, type Envelopes } from './envelopes.ts';

export interface BearingOptions {
  /** The mean f_c90 of the material, or `measured` for the mean of the specimens with `sides` 0. */
  bearing: Setting;
  /** The factor of EN 1995-1-1 to compare with. */
  k_c90?: number;
  seed?: number;
}

const STEP = 0.25;
const LARGEST = 15;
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

function referenceStrength(table: Table, setting: Setting, sides: Float64Array, notices: Notice[]): number {
  if (setting !== 'measured') return settingIn('bearing', setting, 'N/mm²');
  const strengths = numbersIn(table, getColumn(table, 'f_c90'), 'N/mm²').filter((value, row) => sides[row] === 0 && value > 0);
  if (strengths.length === 0) {
    throw new InputError(
      'no-reference',
      text(
        'No specimen with `sides` 0 gives $f_c90$. Add such tests, or write its value, as in `bearing: 3.2 N/mm²`.',
        'Kein Prüfkörper mit `sides` 0 liefert $f_c90$. Solche Versuche ergänzen oder den Wert angeben, etwa `bearing: 3.2 N/mm²`.',
      ),
    );
  }
  notices.push(
    info(
      'reference',
      text(
        '$f_c90$ = {value} is the mean of the {n} specimens loaded over their whole face.',
        '$f_c90$ = {value} ist der Mittelwert der {n} vollflächig belasteten Prüfkörper.',
        { value: amount(mean(strengths), 'N/mm²'), n: strengths.length },
      ),
    ),
  );
  return mean(strengths);
}

/** Windeck's procedure for k_a, k_b and ℓ_dis, separately for one- and two-sided load spreading. */
export function bearing(table: Table, options: BearingOptions, envelopes: Envelopes): Outcome {
  const ids = idsOf(table);
  if (!findColumn(table, 'sides')) {
    throw new InputError(
      'no-column',
      text(
        'Say on how many sides the load spreads (1 or 2), in a column `sides` or with `set: { sides: 2 }`.',
        'Angeben, nach wie vielen Seiten sich die Last ausbreitet (1 oder 2): in einer Spalte `sides` oder mit `set: { sides: 2 }`.',
      ),
      placeOf(table),
    );
  }
  const [sides, l, b] = [
    ['sides', null],
    ['l', 'mm'],
    ['b', 'mm'],
  ].map(([name, unit]) => numbersIn(table, getColumn(table, name ?? ''), unit));
  const odd = sides.findIndex((value) => !Number.isNaN(value) && ![0, 1, 2].includes(value));
  if (odd >= 0)
    throw new InputError(
      'impossible-input',
      text('`sides` must be 0, 1 or 2.', '`sides` muss 0, 1 oder 2 sein.'),
      placeOf(table, odd, getColumn(table, 'sides')),
    );
  const { rows: complete, notices } = completeRows(table, [
    { name: 'sides', values: sides },
    { name: symbol('l'), values: l },
    { name: symbol('b'), values: b },
  ]);
  const strength = referenceStrength(table, options.bearing, sides, notices);
  if (!(strength > 0))
    throw new InputError(
      'impossible-input',
      text(
        '`bearing` is the strength $f_c90$ and must be above 0.',
        '`bearing` ist die Festigkeit $f_c90$ und muss größer als 0 sein.',
      ),
    );
  const recorded = new Set(recordedRows(table, envelopes));

  const evaluated = [1, 2].flatMap((count): Evaluated[] => {
    const rows = complete.filter((row) => recorded.has(row) && sides[row] === count);
    if (rows.length === 0) return [];
    const curveOf = (row: number): Envelope =>
      envelopes.get(ids[row])?.envelope ?? { u: Float64Array.of(0), F: Float64Array.of(0) };
    const reach = Math.min(LARGEST, 1.001 * reachOf(rows.map(curveOf)));
    const distinct = [...new Set(rows.map((row) => l[row]))].sort((x, y) => x - y);
    const shortest = some(
      rows.filter((row) => reachOf([curveOf(row)]) <= reach).map((row) => ids[row]),
      3,
    );
    if (distinct.length < 2 || distinct.some((length, i) => i > 0 && length < 1.1 * distinct[i - 1])) {
      throw new InputError(
        'too-few-lengths',
        text(
          'With sides = {count}, the procedure needs two or more nominal contact lengths at least 10 % apart; there are {lengths} mm.',
          'Für sides = {count} braucht das Verfahren mindestens zwei Nenn-Auflagerlängen, die 10 % auseinanderliegen; vorhanden sind {lengths} mm.',
          { count, lengths: some(distinct) },
        ),
      );
    }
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
    if (reach < LARGEST - STEP)
      notices.push(
        info(
          'short-range',
          text(
            'With sides = {count}, the evaluation ends at {reach}, with the record of {shortest}.',
            'Für sides = {count} endet die Auswertung bei {reach}, mit der Aufzeichnung von {shortest}.',
            { count, reach: amount(reach, 'mm'), shortest },
          ),
        ),
      );
    const slack = mean(rows.map((row) => slackOf(curveOf(row), reach)));
    if (slack > MOST_SLACK)
      notices.push(
        warning(
          'slack',
          text(
            'With sides = {count}, the records start with {slack} of slack on average, which makes $k_b$ too low. To count from contact, set `zero` to contact.',
            'Für sides = {count} beginnen die Aufzeichnungen im Mittel mit {slack} Schlupf; $k_b$ fällt dadurch zu niedrig aus. Um ab dem Kontakt zu zählen, `zero` auf contact setzen.',
            { count, slack: amount(slack, 'mm', 2) },
          ),
        ),
      );
    const grid = Array.from({ length: Math.floor(reach / STEP) }, (_, i) => (i + 1) * STEP);
    // In the order of their ids, so that the resampling does not depend on the order of the rows.
    const lengths = distinct.map((length) => ({
      l: length,
      curves: rows
        .filter((row) => l[row] === length)
        .sort((x, y) => (ids[x] < ids[y] ? -1 : 1))
        .map((row) => grid.map((u) => forceAt(curveOf(row), u) / (b[row] * strength))),
    }));
    const setup: Setup = { grid, sides: count, lengths };
    return [{ setup, width: mean(rows.map((row) => b[row])), ...estimateBearing(setup, options.seed) }];
  });
  if (evaluated.length === 0)
    throw new InputError('no-values', text('No specimen has `sides` 1 or 2.', 'Kein Prüfkörper hat `sides` 1 oder 2.'));

  const intervals = evaluated.flatMap(({ stepwise, simultaneous }) => [...stepwise, ...simultaneous]);
  if (intervals.every(({ estimate }) => Number.isFinite(estimate)) && intervals.some(({ se }) => Number.isNaN(se))) {
    notices.push(
      warning(
        'no-interval',
        text(
          'Some intervals are missing: they need two specimens per contact length, and a fit to every resample.',
          'Einige Vertrauensbereiche fehlen: Sie brauchen zwei Prüfkörper je Auflagerlänge und eine Anpassung an jede Stichprobe.',
        ),
      ),
    );
  }
  if (options.k_c90 === undefined)
    notices.push(
      info(
        'assumed',
        text(
          'Assumed for EN 1995-1-1: `k_c90` = 1.5, as for a glulam sill.',
          'Für EN 1995-1-1 angenommen: `k_c90` = 1,5 wie für eine Schwelle aus Brettschichtholz.',
        ),
      ),
    );
  const outcome = reportBearing(evaluated, strength, options.k_c90 ?? 1.5);
  extend(outcome, { notices });
  return outcome;
}
