export const PROPERTIES = ['f_k', 'E_0_mean', 'rho_k'] as const;
export type Property = (typeof PROPERTIES)[number];
/** In N/mm² and kg/m³. */
export type GradeValues = Record<Property, number>;

export const GRADED_WOODS = ['softwood', 'hardwood'] as const;
export type GradedWood = (typeof GRADED_WOODS)[number];

/** The moduli that give E_0, the most direct first. */
export const GRADING_MODULI = ['E_m_l', 'E_m_g', 'E'] as const;

export interface StrengthClass extends GradeValues {
  name: string;
}

function classesFrom(letter: string, rows: number[][]): StrengthClass[] {
  return rows.map(([f_k, E_0_mean, rho_k]) => ({ name: `${letter}${f_k}`, f_k, E_0_mean, rho_k }));
}

/** EN 338:2016, in rising order. The list of D classes is incomplete. */
// prettier-ignore
const CLASSES: Record<GradedWood, StrengthClass[]> = {
  softwood: classesFrom('C', [
    [14, 7000, 290], [16, 8000, 310], [18, 9000, 320], [20, 9500, 330], [22, 10000, 340], [24, 11000, 350],
    [27, 11500, 360], [30, 12000, 380], [35, 13000, 390], [40, 14000, 400], [45, 15000, 410], [50, 16000, 430],
  ]),
  hardwood: classesFrom('D', [
    [18, 9500, 475], [24, 10000, 485], [30, 11000, 530], [35, 12000, 540],
    [40, 13000, 550], [50, 14000, 620], [60, 17000, 700], [70, 20000, 800],
  ]),
};

/** Whether rounding has moved a value across the limit of some class. */
export function crossesLimit(property: Property, value: number, rounded: number): boolean {
  return Object.values(CLASSES)
    .flat()
    .some((target) => value >= target[property] !== rounded >= target[property]);
}

export interface Assignment {
  reached?: StrengthClass;
  /** The lowest class that is not reached. */
  next?: StrengthClass;
  /** The properties that fall short of `next`. */
  limiting: Property[];
}

/** The highest class whose three values are all reached. */
export function assignClass(values: GradeValues, wood: GradedWood): Assignment {
  const shortOf = (target: StrengthClass): Property[] => PROPERTIES.filter((name) => !(values[name] >= target[name]));
  const reached = CLASSES[wood].filter((target) => shortOf(target).length === 0).at(-1);
  const next = CLASSES[wood].find((target) => shortOf(target).length > 0);
  return { reached, next, limiting: next ? shortOf(next) : [] };
}
