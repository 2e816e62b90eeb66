import { z } from 'zod';
import { suggest } from '../../core/notice.ts';
import { plain, verbatim } from '../../core/text.ts';
import { parseMeasure } from '../../core/units.ts';

// A study is read with YAML's failsafe schema, in which every scalar is a string. That keeps 007, 1.10 and "no" as typed,
// and leaves it to these schemas to make numbers and booleans.

const emptyHint = 'A value is missing here. Inside { } or [ ], write decimals with a point.';

function expecting(what: string): { error: (issue: { input?: unknown }) => string } {
  return {
    error: ({ input }) =>
      input === undefined ? 'This key is required.' : input === null || input === '' ? emptyHint : `Expected ${what}.`,
  };
}

export const word = z.string(expecting('a single value')).min(1, emptyHint);

export const number = word.transform((typed, context) => {
  const measure = parseMeasure(typed);
  if (measure && (measure.unit === null || measure.unit === '%'))
    return measure.unit === '%' ? measure.value / 100 : measure.value;
  context.addIssue(`"${typed}" is not a plain number. Write it like 0.05, without a unit or thousands separators.`);
  return z.NEVER;
});

export const count = number.pipe(
  z.number().refine((value) => Number.isSafeInteger(value) && value >= 0, 'Expected a whole number.'),
);
export const fraction = number.pipe(z.number().refine((value) => value > 0 && value < 1, 'Expected a number between 0 and 1.'));

export function oneOf<const T extends readonly string[]>(options: T): z.ZodType<T[number]> {
  return word.transform((typed, context) => {
    const found = options.find((option) => option.toLowerCase() === typed.toLowerCase());
    if (found === undefined) context.addIssue(`"${typed}" is not valid here. ${plain(suggest(typed, options))}`);
    return found ?? z.NEVER;
  });
}

export const flag = oneOf(['true', 'false', 'yes', 'no', 'ja', 'nein']).transform((typed) =>
  ['true', 'yes', 'ja'].includes(typed),
);

/** Picks the schema by the look of the value, so that a mistake is reported in the terms of what was meant. */
export function byLook<T>(choose: (value: unknown) => z.ZodType<T>): z.ZodType<T> {
  return z.unknown().transform((value, context) => {
    const result = choose(value).safeParse(value);
    for (const { message, path, ...issue } of result.error?.issues ?? []) {
      context.addIssue({ code: 'custom', message, path: 'keys' in issue ? [...path, issue.keys[0]] : path });
    }
    return result.success ? result.data : z.NEVER;
  });
}

/** A list, or a single entry in place of a list of one. */
export function listOf<T>(entry: z.ZodType<T>, fewest = 1): z.ZodType<T[]> {
  return byLook<T[]>((value) =>
    Array.isArray(value) ? z.array(entry).min(fewest, 'The list is empty.') : entry.transform((single) => [single]),
  );
}

export function mapOf<T>(entry: z.ZodType<T>): z.ZodType<Record<string, T>> {
  return z.record(z.string(), entry, expecting('names with values, such as { name: value }'));
}

export function keys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const wrongType = expecting('keys with values, such as "key: value"');
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `"${issue.keys[0]}" is not a key here. ${plain(suggest(issue.keys[0], Object.keys(shape)))}`
        : wrongType.error(issue),
  });
}

export function pair<T>(entry: z.ZodType<T>): z.ZodType<[T, T]> {
  return z.tuple([entry, entry], { error: 'Expected two values, such as [0.1, 0.4].' });
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The user's own words, in one language or as { en: …, de: … }. */
export const prose = byLook((value) =>
  isMap(value) && ('en' in value || 'de' in value)
    ? keys({ en: word, de: word }).transform(({ en, de }) => verbatim(en.trim(), de.trim()))
    : z
        .string(expecting('text. If it contains ": " or starts with a special character, put it in quotes'))
        .transform((typed) => verbatim(typed.trim())),
);

export const words = listOf(word);
/** `[]` takes all specimens as one group. */
export const grouping = listOf(word, 0);
export const settings = mapOf(word);
export const filter = mapOf(words);
