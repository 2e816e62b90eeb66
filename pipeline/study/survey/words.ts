import { nameKey } from '../../core/quantities.ts';

/** Tests a text for any of these stems, whatever its case, umlauts, spaces and punctuation. `|` parts them. */
export function anyStem(stems: string | readonly string[]): (text: string) => boolean {
  const keys = (typeof stems === 'string' ? stems.split('|') : stems).map(nameKey);
  return (text) => {
    const key = nameKey(text);
    return keys.some((stem) => key.includes(stem));
  };
}

/** The words and symbols of a label. `l_ef` and `F.max` are one each. */
export function tokensOf(label: string): string[] {
  return label.match(/[\p{L}\p{N}Ø⌀∅]+(?:[_.,][\p{L}\p{N}]{1,3}(?![\p{L}]))*/gu) ?? [];
}

/** Whether a sentence names something, such as an id or a series, and not merely something longer that starts or ends so. */
export function mentions(sentence: string, name: string): boolean {
  const escaped = name.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(
    `(?<![\\p{L}\\p{N}]|\\d[.,]|[\\p{L}\\d][-_])${escaped}(?![\\p{L}\\p{N}]|[.,_-]\\d)`,
    name.length > 2 ? 'iu' : 'u',
  ).test(sentence);
}

/** What an id has before its counter: "A6-" of A6-01, "V2." of V2.3, "R1-" of R1-B. */
export function stemOfId(id: string): string | undefined {
  const bare = id.replace(/[-_ ]?(wdh|rep|neu|retest)\w*$/i, '');
  return /^(.*?[\p{L}\d].*?)(?:(?<=\D)\d+\s?[a-zA-Z]?|(?<=[-_. /])[A-Z])$/u.exec(bare)?.[1];
}
