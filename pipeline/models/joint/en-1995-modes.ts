import { InputError } from '../../core/notice.ts';
import { text, type Text } from '../../core/text.ts';
import type { Values } from '../model.ts';
import { INNER, OUTER, THICK, THIN, TIMBER } from './layout.ts';

/** Steel plates whose place has to follow from the members that are of timber. */
export const STEEL = 5;

export interface Mode {
  /** The equation of EN 1995-1-1 and its letter. */
  name: string;
  meaning: Text;
  /** Johansen's part, without the factors 1.05 and 1.15. `D` stands for the diameter. */
  formula: string;
  /** The fastener is inclined, so that the rope effect adds to it. */
  hasRope: boolean;
}

const FIRST = text('embedding in timber 1', 'Lochleibung in Holz 1');
const SECOND = text('embedding in timber 2', 'Lochleibung in Holz 2');
const TILTING = text('the fastener tilts unbent', 'das Verbindungsmittel kippt ungebogen');
const ONE_HINGE = text('one hinge per shear plane', 'ein Fließgelenk je Scherfuge');
const TWO_HINGES = text('two hinges per shear plane', 'zwei Fließgelenke je Scherfuge');

const SIDE = 'f_h1 * s_1 * D';
const MIDDLE = '0.5 * f_h2 * s_2 * D';
const TILTED = `${SIDE} / (1 + beta) * (sqrt(beta + 2 * beta^2 * (1 + s_2 / s_1 + (s_2 / s_1)^2) + beta^3 * (s_2 / s_1)^2) - beta * (1 + s_2 / s_1))`;
const HINGE_IN_SECOND = `${SIDE} / (2 + beta) * (sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * M_y_R / (f_h1 * D * s_1^2)) - beta)`;
const HINGE_IN_FIRST =
  'f_h1 * s_2 * D / (1 + 2 * beta) * (sqrt(2 * beta^2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * M_y_R / (f_h1 * D * s_2^2)) - beta)';
const HINGE_IN_EACH = 'sqrt(2 * beta / (1 + beta)) * sqrt(2 * M_y_R * f_h1 * D)';
const HINGE_AT_PLATE = `${SIDE} * (sqrt(2 + 4 * M_y_R / (f_h1 * D * s_1^2)) - 1)`;

const straight = (name: string, meaning: Text, formula: string): Mode => ({ name, meaning, formula, hasRope: false });
const inclined = (name: string, meaning: Text, formula: string): Mode => ({ name, meaning, formula, hasRope: true });

const TIMBER_SINGLE = [
  straight('8.6 a', FIRST, SIDE),
  straight('8.6 b', SECOND, 'f_h2 * s_2 * D'),
  inclined('8.6 c', TILTING, TILTED),
  inclined('8.6 d', ONE_HINGE, HINGE_IN_SECOND),
  inclined('8.6 e', ONE_HINGE, HINGE_IN_FIRST),
  inclined('8.6 f', TWO_HINGES, HINGE_IN_EACH),
];
const TIMBER_DOUBLE = [
  straight('8.7 g', FIRST, SIDE),
  straight('8.7 h', SECOND, MIDDLE),
  inclined('8.7 j', ONE_HINGE, HINGE_IN_SECOND),
  inclined('8.7 k', TWO_HINGES, HINGE_IN_EACH),
];
const THIN_SINGLE = [straight('8.9 a', TILTING, `0.4 * ${SIDE}`), inclined('8.9 b', ONE_HINGE, 'sqrt(2 * M_y_R * f_h1 * D)')];
const THICK_SINGLE = [
  straight('8.10 c', FIRST, SIDE),
  inclined('8.10 d', ONE_HINGE, HINGE_AT_PLATE),
  inclined('8.10 e', TWO_HINGES, '2 * sqrt(M_y_R * f_h1 * D)'),
];
const INNER_PLATE = [
  straight('8.11 f', FIRST, SIDE),
  inclined('8.11 g', ONE_HINGE, HINGE_AT_PLATE),
  inclined('8.11 h', TWO_HINGES, '2 * sqrt(M_y_R * f_h1 * D)'),
];
const THIN_DOUBLE = [straight('8.12 j', SECOND, MIDDLE), inclined('8.12 k', ONE_HINGE, 'sqrt(2 * M_y_R * f_h2 * D)')];
const THICK_DOUBLE = [straight('8.13 l', SECOND, MIDDLE), inclined('8.13 m', TWO_HINGES, '2 * sqrt(M_y_R * f_h2 * D)')];

export const resultName = ({ name }: Mode): string => `R_${name.at(-1)}`;

const WHICH_PLATE = text(
  'The joint has steel plates, but it is not clear where. Set `plate` to `inner` or `outer`, or to `none` for timber to timber.',
  'Die Verbindung hat Stahlbleche, doch ihre Lage ist unklar. `plate` auf `inner` oder `outer` setzen, für Holz-Holz auf `none`.',
);

/** In double shear, side members of timber mean an inner plate, and a middle member of timber means outer ones. */
export function plateOf({ plate, planes, s_1, s_2 }: Values): number {
  if (plate !== STEEL) return plate;
  if (planes === 1) return OUTER;
  if ((s_1 === undefined) === (s_2 === undefined)) throw new InputError('no-input', WHICH_PLATE);
  return s_1 === undefined ? OUTER : INNER;
}

/** One set of modes, or those of a thin and of a thick plate where the plate lies between them. */
export function modesOf(values: Values): Mode[][] {
  const { planes, t_s, d } = values;
  const plate = plateOf(values);
  if (plate === TIMBER) return [planes === 1 ? TIMBER_SINGLE : TIMBER_DOUBLE];
  if (plate === INNER) return [INNER_PLATE];
  const thin = planes === 1 ? THIN_SINGLE : THIN_DOUBLE;
  const thick = planes === 1 ? THICK_SINGLE : THICK_DOUBLE;
  if (plate === THIN || (plate === OUTER && t_s <= d / 2)) return [thin];
  return plate === THICK || t_s >= d ? [thick] : [thin, thick];
}
