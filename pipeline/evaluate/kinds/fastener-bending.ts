import type { ChannelPair } from '../../core/channels.ts';
import { amount } from '../../core/format.ts';
import { InputError, qualifying, warning, type Notice } from '../../core/notice.ts';
import { SOURCES } from '../../core/sources.ts';
import { text } from '../../core/text.ts';
import type { Curve } from '../curve.ts';
import { defineKind } from '../define-kind.ts';
import { limitLine, marks } from '../drawing.ts';
import type { Evaluation } from '../kind.ts';
import { highestUpTo, spikeNotices } from '../peak.ts';
import { BENT_FASTENERS, ON_FASTENERS } from '../phrases.ts';
import { offsetLayers, offsetYield } from '../yield.ts';
import { REMARKS } from '../remarks.ts';

/** In degrees, as in Werner (2.3.2) and for nails. */
const USUAL_ANGLE = 45;
/** A record that ends within this share of the angle has reached it. */
const NEAR_ANGLE = 0.99;

const MOMENT_AND_ANGLE: ChannelPair = {
  force: { name: text('moment', 'Moment'), axis: text('Moment', 'Moment'), unit: 'Nmm', words: ['moment'] },
  displacement: { name: text('angle', 'Winkel'), axis: text('Angle', 'Winkel'), unit: '°', words: ['angle', 'winkel'] },
};

function earlyEndNotices({ envelope: { u } }: Curve, isRising: boolean, limit: number): Notice[] {
  const reach = u[u.length - 1];
  if (reach >= NEAR_ANGLE * limit) return [];
  const values = { reach: amount(reach, '°'), limit: amount(limit, '°') };
  const rising = text(
    'The record ends at {reach}, before {limit} and while the moment is rising, so $M_y$ is only a lower bound. If a smaller angle is meant, set `limit`.',
    'Die Aufzeichnung endet bei {reach}, vor {limit} und bei steigendem Moment; $M_y$ ist nur eine untere Schranke. Ist ein kleinerer Winkel gemeint, `limit` setzen.',
    values,
  );
  const fallen = text(
    'The moment falls and the record ends at {reach}, before {limit}. The fastener may have broken.',
    'Das Moment fällt, und die Aufzeichnung endet bei {reach}, vor {limit}. Das Verbindungsmittel ist womöglich gebrochen.',
    values,
  );
  return [
    isRising
      ? qualifying(warning('still-rising', rising), REMARKS.momentRising)
      : qualifying(warning('ends-early', fallen), REMARKS.momentFallen),
  ];
}

function byAngle(curve: Curve, limit: number): Evaluation<'M_y'> {
  const peak = highestUpTo(curve.envelope, curve.noise, limit);
  return {
    values: { M_y: peak.F },
    notices: [...earlyEndNotices(curve, peak.open, limit), ...(peak.u === limit ? [] : spikeNotices(curve, peak.index))],
    layers: [marks(text('$M_y$', '$M_y$'), peak), limitLine(curve, limit, peak.F)],
  };
}

const NO_SPAN = text(
  'A three-point test needs the span `l`. Give it in the specimen table, with `set: { l: VALUE }` or with `--set l=VALUE`.',
  'Ein Dreipunktversuch braucht die Stützweite `l`. In der Prüfkörpertabelle, mit `set: { l: VALUE }` oder mit `--set l=VALUE` angeben.',
);

function byOffset(curve: Curve, d: number, l: number | undefined): Evaluation<'F_max' | 'P_y' | 'M_y'> {
  if (l === undefined) throw new InputError('no-input', NO_SPAN);
  const { point, notices } = offsetYield(curve, d);
  const P_y = point?.F ?? NaN;
  return {
    values: { F_max: highestUpTo(curve.envelope, curve.noise).F, P_y, M_y: (P_y * l) / 4 },
    notices,
    layers: offsetLayers(curve, d, point),
  };
}

export const fastenerBending = defineKind({
  name: 'fastener-bending',
  title: text('Bending tests on fasteners', 'Biegeversuche an Verbindungsmitteln'),
  quantities: {
    P_y: { unit: 'N', role: 'strength', title: text('Yield load in three-point bending', 'Fließlast im Dreipunktversuch') },
    f_yb: {
      unit: 'N/mm²',
      role: 'strength',
      title: text('Yield stress in bending', 'Biegefließspannung'),
      aliases: ['bending yield strength'],
      plausible: [100, 2500],
    },
  },
  signs: {
    words: ['fließmoment', 'yield moment', 'bending yield', ...BENT_FASTENERS],
    standards: ['EN 409', 'ASTM F1575'],
    quantities: [['M_y', 'd'], ['f_yb']],
    shapes: ['hardening'],
    against: ON_FASTENERS,
  },
  results: ['M_y', 'f_yb'],
  factors: ['d'],
  needs: ['d'],
  needsOneOf: [['l'], ['M_y']],
  takes: { l: 'positive' },
  dimensions: {
    l: {
      title: text('Span', 'Stützweite'),
      aliases: ['Spannweite', 'Auflagerabstand', 'between supports', 'bearing point', 's_bp'],
    },
    P_y: { title: text('Yield load', 'Fließlast'), aliases: ['offset load', 'Fließkraft', 'F_y'] },
    f_u: { title: text('Tensile strength', 'Zugfestigkeit'), aliases: ['R_m'] },
  },
  conventions: [
    {
      path: ['derive', 'P_y'],
      value: 'F_max',
      when: ({ has, hasRecords }) => !hasRecords && !has('M_y'),
      doubtful: true,
      why: text(
        'The load in the table is the yield load. If it is the highest load, $M_y$ lies above that of ASTM F1575.',
        'Die Last der Tabelle ist die Fließlast. Ist sie die Höchstlast, liegt $M_y$ über dem Wert nach ASTM F1575.',
      ),
    },
  ],
  otherFailures: /gebrochen|abgebroch|spröd|rutsch|broke|fractur|brittle|slipp/i,
  hasSpan: true,
  measured: 'M_y',
  otherChannels: MOMENT_AND_ANGLE,
  settings: { limit: { title: text('Bending angle', 'Biegewinkel'), unit: '°', bounds: 'positive' } },
  outputs: ['F_max', 'P_y', 'M_y'],
  derivations: (has) => [
    ...(has('M_y') ? [] : [{ name: 'M_y' as const, formula: has('P_y') ? 'P_y * l / 4' : 'F_max * l / 4' }]),
    { name: 'f_yb', formula: '6 * M_y / d^3' },
  ],
  evaluate: (curve, { d, l, limit = USUAL_ANGLE }): Evaluation<'F_max' | 'P_y' | 'M_y'> =>
    curve.units.u === MOMENT_AND_ANGLE.displacement.unit ? byAngle(curve, limit) : byOffset(curve, d, l),
  analyses: [{ entry: { compare: 'M_y', with: ['yield-moment-plastic', 'yield-moment-en1995'] }, given: ['M_y', 'd', 'f_u'] }],
  method: {
    text: text(
      'From moment against angle, $M_y$ is the highest moment up to the bending angle, following EN 409; that is 45° unless another is stated. From a three-point test it follows ASTM F1575: the line through 10 % and 40 % of the highest load is shifted by 0.05 $d$ and meets the record at $P_y$, unless the peak comes first. The rules were not checked against the texts of the standards.',
      'Aus Moment und Winkel ist $M_y$ in Anlehnung an EN 409 das größte Moment bis zum Biegewinkel; dieser beträgt 45°, wenn kein anderer genannt ist. Im Dreipunktversuch wird in Anlehnung an ASTM F1575 die Gerade durch 10 % und 40 % der Höchstlast um 0,05 $d$ verschoben; sie schneidet die Aufzeichnung bei $P_y$, sofern die Höchstlast nicht davor liegt. Die Regeln wurden nicht an den Normtexten geprüft.',
    ),
    equations: [String.raw`M_y = \frac{P_y\, \ell}{4}`],
    sources: ['EN 409', 'ASTM F1575', SOURCES.werner],
  },
});
