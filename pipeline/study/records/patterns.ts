import type { Inputs } from '../inputs.ts';

/** What the placeholders of a pattern stand for in a file's path. */
export interface Reading {
  id?: string;
  series?: string;
}

const PLACEHOLDER = /(\{id\}|\{series\}|\*+)/;
const SLASH = /[\\/]/;

function matcherOf(pattern: string, star: string): RegExp {
  const seen = new Set<string>();
  const parts = pattern
    .normalize('NFC')
    .replaceAll('\\', '/')
    .split(PLACEHOLDER)
    .map((part, index) => {
      if (index % 2 === 0) return part.replace(/[^\p{L}\p{N} ]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
      if (part.startsWith('*')) return star;
      const name = part.slice(1, -1);
      if (seen.has(name)) return `\\k<${name}>`;
      seen.add(name);
      return `(?<${name}>[^/]+)`;
    });
  return new RegExp(`^${parts.join('')}$`, 'iu');
}

/** Gives a path's readings: with each `*` as long as it can be, and as short. None if the path does not match. */
export function readerOf(pattern: string): (file: string) => Reading[] {
  const matchers = ['[^/]*', '[^/]*?'].map((star) => matcherOf(pattern, star));
  return (file) =>
    matchers.flatMap((matcher) => {
      const match = matcher.exec(file.normalize('NFC').replaceAll('\\', '/'));
      return match ? [{ ...match.groups }] : [];
    });
}

/** The files that a path with `{id}`, `{series}` or `*` stands for. */
export function expand(inputs: Inputs, pattern: string): { file: string; readings: Reading[] }[] {
  if (!PLACEHOLDER.test(pattern)) return [{ file: pattern, readings: [{}] }];
  const steps = pattern.split(/(?<=[\\/])/);
  const files = steps.reduce(
    (folders, step, index) => {
      if (!PLACEHOLDER.test(step)) return folders.map((folder) => folder + step);
      const [name, slash] = [step.replace(SLASH, ''), SLASH.exec(step)?.[0] ?? ''];
      const matcher = matcherOf(name, '.*');
      return folders.flatMap((folder) =>
        inputs
          .list(folder, index < steps.length - 1 ? 'folder' : 'file')
          .filter((entry) => matcher.test(entry.normalize('NFC')))
          .map((entry) => folder + entry + slash),
      );
    },
    [''],
  );
  const read = readerOf(pattern);
  return files.map((file) => ({ file, readings: read(file) })).filter(({ readings }) => readings.length > 0);
}
