import { text, type Text } from '../../core/text.ts';
import { variable, type Input, type Values } from '../model.ts';

export const TIMBER = 0;
export const INNER = 1;
export const THIN = 2;
export const THICK = 3;
export const OUTER = 4;

/** A thin plate is at most half as thick as the fastener, a thick one at least as thick; `outer` goes by `t_s`. */
export const PLATES: Record<string, Values> = {
  none: {},
  inner: { plate: INNER, planes: 2 },
  thin: { plate: THIN },
  thick: { plate: THICK },
  outer: { plate: OUTER },
};

const optional = true;

export const GEOMETRY: Record<string, Input> = {
  d: { unit: 'mm', range: [4, 30] },
  planes: variable(null, 'Shear planes', 'Scherfugen', { among: [1, 2] }),
  s_1: variable('mm', 'Thickness of timber 1, the side member', 'Dicke von Holz 1, dem Seitenholz', { optional }),
  s_2: variable('mm', 'Thickness of timber 2, the middle member', 'Dicke von Holz 2, dem Mittelholz', { optional }),
  t: variable('mm', 'Thickness of each glued-on panel', 'Dicke jeder aufgeklebten Platte', {
    default: 0,
    signed: true,
    range: [0, 40],
  }),
  t_s: variable('mm', 'Thickness of an outer steel plate', 'Dicke eines äußeren Stahlblechs', { optional }),
};

export const STRENGTHS: Record<string, Input> = {
  f_h1: variable('N/mm²', 'Embedding strength of timber 1', 'Lochleibungsfestigkeit von Holz 1', { optional }),
  f_h2: variable('N/mm²', 'Embedding strength of timber 2', 'Lochleibungsfestigkeit von Holz 2', { optional }),
  f_ht: variable('N/mm²', 'Embedding strength of the panels', 'Lochleibungsfestigkeit der Platten', { optional }),
};

/** The numbers of the timbers that the joint has. */
export function timbersOf({ plate = TIMBER, planes }: Values): number[] {
  return plate === TIMBER ? [1, 2] : plate !== INNER && planes === 2 ? [2] : [1];
}

export function geometryNeeded(values: Values): string[] {
  return [...timbersOf(values).map((i) => `s_${i}`), ...(values.plate === OUTER ? ['t_s'] : [])];
}

/** 0 for a thin outer plate, 1 for one that clamps the fastener, and linear between. */
export function clamping({ plate, t_s, d }: Values): number {
  return plate === OUTER ? Math.max(0, Math.min(1, (2 * t_s) / d - 1)) : Number(plate !== THIN);
}

/** Werner's names for the failure modes. */
export const MODES: [name: string, meaning: Text][] = [
  ['1', text('timber 1 yields throughout', 'Holz 1 plastiziert ganz')],
  ['1a', text('timber 2 yields throughout', 'Holz 2 plastiziert ganz')],
  ['2', text('the fastener tilts unbent', 'das Verbindungsmittel kippt ungebogen')],
  ['3', text('one hinge, in timber 2 or at the plate', 'ein Fließgelenk, in Holz 2 oder am Blech')],
  ['3a', text('one hinge, in timber 1 or beside a thin plate', 'ein Fließgelenk, in Holz 1 oder neben dünnem Blech')],
  ['4', text('two hinges', 'zwei Fließgelenke')],
];

export const MODE_OUTPUTS = Object.fromEntries(
  MODES.map(([name, meaning]) => [
    `R_${name}`,
    { unit: 'N', title: text('Mode {name}: {meaning}', 'Bruchursache {name}: {meaning}', { name, meaning }) },
  ]),
);

export const CAPACITY = {
  R: variable('N', 'Capacity per shear plane', 'Tragfähigkeit je Scherfuge'),
  F: variable('N', 'Capacity per fastener', 'Tragfähigkeit je Verbindungsmittel', { measured: 'F_max' }),
};

export const HINGE_IN_PANEL = text(
  'A hinge would lie within a panel, for which the equations do not hold. The panels are too thick for this fastener.',
  'Ein Fließgelenk läge in einer Platte; dafür gelten die Gleichungen nicht. Die Platten sind für dieses Verbindungsmittel zu dick.',
);
