import type { QuantityDeclaration } from '../../core/quantities.ts';
import { QUANTITY_LIST } from '../../core/quantity-list.ts';
import { text } from '../../core/text.ts';

/** What each envelope gives. */
export const CAPACITY = [
  'F_max',
  'v_max',
  'v_u',
  'k_eeep',
  'F_y_eeep',
  'v_y_eeep',
  'ductility_eeep',
  'F_y',
  'v_y',
  'v_u_en',
  'ductility',
] as const;
export type Capacity = Record<(typeof CAPACITY)[number], number>;
export type SideName = `${keyof Capacity}_${'pos' | 'neg'}`;

export const OWN_QUANTITIES = {
  k_eeep: {
    unit: 'N/mm',
    role: 'stiffness',
    title: text('Elastic stiffness (ASTM E2126)', 'Elastische Steifigkeit (ASTM E2126)'),
  },
  ductility_eeep: { unit: null, role: 'other', title: text('Ductility (ASTM E2126)', 'Duktilität (ASTM E2126)') },
  v_u_en: { unit: 'mm', role: 'other', title: text('Ultimate slip (EN 12512)', 'Bruchverschiebung (EN 12512)') },
  E_diss: { unit: 'J', role: 'other', title: text('Dissipated energy', 'Dissipierte Energie') },
  l_wall: { unit: 'mm', role: 'other', title: text('Wall length', 'Wandlänge'), plausible: [200, 20000] },
  h_wall: { unit: 'mm', role: 'other', title: text('Wall height', 'Wandhöhe'), plausible: [200, 20000] },
  f_wall: { unit: 'N/mm', role: 'strength', title: text('Strength per length of wall', 'Tragfähigkeit je Wandlänge') },
  G_wall: {
    unit: 'N/mm',
    role: 'stiffness',
    title: text('Shear stiffness at 40 % of the peak', 'Schubsteifigkeit bei 40 % der Höchstlast'),
  },
  G_wall_max: { unit: 'N/mm', role: 'stiffness', title: text('Shear stiffness at the peak', 'Schubsteifigkeit bei Höchstlast') },
} satisfies Record<string, QuantityDeclaration>;

const DECLARED: Record<string, QuantityDeclaration> = {
  ...Object.fromEntries(QUANTITY_LIST.map(([name, unit, role, en, de]) => [name, { unit, role, title: text(en, de) }])),
  ...OWN_QUANTITIES,
};

function onSide(suffix: string, en: string, de: string): [string, QuantityDeclaration][] {
  return CAPACITY.map((name) => {
    const { unit, role, title } = DECLARED[name];
    return [`${name}_${suffix}`, { unit, role, title: text(`${title.en}, ${en}`, `${title.de}, ${de}`) }];
  });
}

export const SIDE_QUANTITIES = Object.fromEntries([
  ...onSide('pos', 'positive side', 'positive Seite'),
  ...onSide('neg', 'negative side', 'negative Seite'),
]) as Record<SideName, QuantityDeclaration>;
