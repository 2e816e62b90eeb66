import type { Block, Heading } from '../tree.ts';

/** With fewer chapters, a reader finds each by leafing. */
const LEAST_CHAPTERS = 6;

/** The chapters to list, and the index of the block that the list precedes: the second chapter, so that the summary keeps page one. */
export function contentsOf(blocks: Block[]): { chapters: Heading[]; before: number } {
  const chapters = blocks.filter((block): block is Heading => block.kind === 'heading' && block.level === 1);
  return { chapters, before: chapters.length < LEAST_CHAPTERS ? -1 : blocks.indexOf(chapters[1]) };
}
