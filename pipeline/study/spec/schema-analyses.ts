import { z } from 'zod';
import { COMPARISON_METHODS } from '../../analyse/anova/comparisons.ts';
import { CHARACTERISTIC_METHODS } from '../../analyse/describe/characteristic.ts';
import { GRADED_WOODS, GRADING_MODULI } from '../../analyse/grade/classes.ts';
import { suggest } from '../../core/notice.ts';
import { plain } from '../../core/text.ts';
import { figureOptions } from './schema-figures.ts';
import {
  byLook,
  count,
  number,
  filter,
  flag,
  fraction,
  grouping,
  isMap,
  keys,
  listOf,
  mapOf,
  oneOf,
  pair,
  prose,
  settings,
  word,
  words,
} from './schema-values.ts';
import type { Analysis, AnalysisKind, AnalysisOptions, OwnData, RivalName } from './study.ts';

const by = grouping.optional();
const label = prose.optional();

const from = byLook<OwnData>((value) =>
  isMap(value) ? keys({ study: word, where: filter.optional() }) : word.transform((study) => ({ study })),
).optional();

/** Yes for the specimens, or a table of its own. */
const rows = byLook<boolean | string>((value) => (String(value).includes('.') ? word : flag)).optional();

const rival = byLook<RivalName>((value) =>
  !isMap(value)
    ? word
    : 'column' in value
      ? keys({ column: word, label })
      : keys({ model: word, name: word.optional(), set: settings.optional(), from, label }),
);

const bound = z
  .string()
  .nullable()
  .transform((typed) => (typed === null || /^(null|~|none|-|)$/.test(typed) ? null : typed));

const fit = {
  fit: word,
  x: word.optional(),
  y: word.optional(),
  start: settings.optional(),
  fix: settings.optional(),
  bounds: mapOf(pair(bound)).optional(),
  weights: word.optional(),
  set: settings.optional(),
};

/** The compiler checks each shape against the options of its analysis. */
const SHAPES: { [Kind in AnalysisKind]: { [Key in keyof AnalysisOptions[Kind]]-?: z.ZodType<AnalysisOptions[Kind][Key]> } } = {
  describe: {
    describe: word,
    by,
    control: word.optional(),
    characteristic: oneOf(CHARACTERISTIC_METHODS).optional(),
    fractile: oneOf(['lower', 'upper']).optional(),
    k_s: oneOf(['exact', 'approximate']).optional(),
    known_cov: fraction.optional(),
    censored: filter.optional(),
    distributions: listOf(oneOf(['normal', 'lognormal', 'weibull'])).optional(),
  },
  anova: {
    anova: word,
    by,
    covariates: words.optional(),
    interactions: flag.optional(),
    type: oneOf(['1', '2', '3', 'I', 'II', 'III'])
      .transform((typed) => (Number(typed) || typed.length) as 1 | 2 | 3)
      .optional(),
    control: word.optional(),
    comparisons: listOf(oneOf(COMPARISON_METHODS)).optional(),
    significance: fraction.optional(),
    robust: flag.optional(),
    difference: word.optional(),
    censored: filter.optional(),
  },
  fit: { ...fit, by },
  compare: {
    compare: word,
    with: listOf(rival),
    by,
    control: word.optional(),
    design: byLook((value) =>
      isMap(value) ? keys({ cov: mapOf(fraction).optional() }) : flag.transform((wanted) => (wanted ? {} : undefined)),
    ).optional(),
    censored: filter.optional(),
  },
  model: { model: word, set: settings.optional(), rows, from },
  simulate: {
    simulate: word,
    set: settings.optional(),
    runs: count.optional(),
    seed: count.optional(),
    rows,
    against: word.optional(),
    from,
  },
  curves: { curves: oneOf(['mean', 'parameters']), by, A: number.optional() },
  bearing: { bearing: word, k_c90: number.optional(), seed: count.optional() },
  grade: {
    grade: word,
    by,
    wood: oneOf(GRADED_WOODS).optional(),
    modulus: oneOf(GRADING_MODULI).optional(),
    censored: filter.optional(),
  },
  paired: { paired: word, against: word, by, censored: filter.optional() },
  difference: {
    difference: word,
    between: word.optional(),
    by,
    control: word.optional(),
    covariates: words.optional(),
    censored: filter.optional(),
  },
  regression: { regression: word, on: words, intercept: flag.optional(), predict: listOf(settings).optional(), by },
  plot: {
    plot: word,
    x: word.optional(),
    by,
    as: oneOf(['points', 'box', 'histogram']).optional(),
    line: oneOf(['regression']).optional(),
    with: listOf(rival).optional(),
    censored: filter.optional(),
  },
  correlation: { correlation: words },
  select: {
    select: listOf(byLook((value) => (isMap(value) ? keys({ ...fit, label }) : word.transform((name) => ({ fit: name }))))),
    by,
  },
};

const decimals = word.regex(/^\d$/, 'Expected a number of decimal places from 0 to 9.').transform(Number);
export const tableChoices = mapOf(keys({ columns: words.optional(), digits: mapOf(decimals).optional() }));

const PRESENTATION = {
  tables: tableChoices.optional(),
  // An id becomes part of a file name.
  id: word.regex(/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,59}$/u, 'An id has letters, digits, - and _ only.').optional(),
  figure: figureOptions.optional(),
  figures: mapOf(figureOptions).optional(),
  title: prose.optional(),
  text: listOf(prose).optional(),
  captions: mapOf(prose).optional(),
  show: words.optional(),
  where: filter.optional(),
};

export const analysis = byLook<Analysis>((value) => {
  const kinds = Object.keys(SHAPES) as AnalysisKind[];
  const typed = isMap(value) ? Object.keys(value) : [String(value)];
  // `difference` is also an option of `anova`, and may stand before it.
  const named = typed.filter((key) => key !== 'difference' || !typed.includes('anova'));
  const kind = isMap(value) ? named.find((key): key is AnalysisKind => kinds.includes(key as AnalysisKind)) : undefined;
  if (!kind) {
    const stray = typed.find((key) => !(key in PRESENTATION)) ?? '';
    return z.never({
      error: `An analysis is written like "- describe: f_ax", but this one starts with "${stray}". ${plain(suggest(stray, kinds))}`,
    });
  }
  return keys({ ...(SHAPES[kind] as z.ZodRawShape), ...PRESENTATION }).transform(
    ({ id, figure, figures, title, text, captions, show, tables, where, ...options }) =>
      ({ kind, options, id, figure, figures, title, text, captions, show, tables, where }) as Analysis,
  );
});
