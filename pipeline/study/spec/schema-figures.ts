import { z } from 'zod';
import type { FigureOptions, HouseStyle } from '../../core/figure-options.ts';
import { byLook, flag, keys, listOf, number, pair, prose, word } from './schema-values.ts';

const NAMED_COLOURS: [names: string[], code: string][] = [
  [['black', 'schwarz'], '#000000'],
  [['grey', 'gray', 'grau'], '#777777'],
  [['red', 'rot'], '#c1272d'],
  [['orange'], '#e07b00'],
  [['yellow', 'gelb'], '#d4b000'],
  [['green', 'grün'], '#007a5a'],
  [['blue', 'blau'], '#0072b2'],
  [['purple', 'violett'], '#7b3f98'],
  [['brown', 'braun'], '#8b5a2b'],
];

const colour = z
  .string({ error: 'A colour is missing here. Put one that starts with # in quotes, as in "#0072b2".' })
  .transform((typed, context) => {
    const lower = typed.toLowerCase();
    if (/^#?[\da-f]{6}$/.test(lower)) return `#${lower.slice(-6)}`;
    const named = NAMED_COLOURS.find(([names]) => names.includes(lower));
    const choices = NAMED_COLOURS.map(([names]) => names[0]).join(', ');
    if (!named) context.addIssue(`"${typed}" is no colour. Write one like "#0072b2", in quotes, or one of ${choices}.`);
    return named?.[1] ?? z.NEVER;
  });

/** Smaller figures have no room for their axes, and larger ones none on the page. */
function millimetres(least: number, most: number): z.ZodType<number> {
  return word
    .transform((typed) => Number(typed.replace(/ ?mm$/, '')))
    .refine((size) => size >= least && size <= most, `Expected a size from ${least} to ${most}, in mm.`);
}

const end = byLook<number | null>((value) => (value === 'auto' ? word.transform(() => null) : number));
const range = pair(end)
  .refine(([from, to]) => from === null || to === null || from < to, 'A range is two rising numbers, such as [0, 50].')
  .refine(([from, to]) => from !== null || to !== null, 'Give at least one end of the range, such as [0, auto].');

const AXIS = { range: range.optional(), label: prose.optional(), log: flag.optional() };
const LOOK = {
  colours: listOf(colour).optional(),
  width: millimetres(30, 170).optional(),
  height: millimetres(25, 220).optional(),
};
const axis = keys(AXIS).optional();

export const figureOptions: z.ZodType<FigureOptions> = keys({
  x: keys({ ...AXIS, column: word.optional() }).optional(),
  y: axis,
  ...LOOK,
  caption: prose.optional(),
});

export const houseStyle: z.ZodType<HouseStyle> = keys({
  ...LOOK,
  grid: flag.optional(),
  records: keys({ x: axis, y: axis, ...LOOK }).optional(),
});
