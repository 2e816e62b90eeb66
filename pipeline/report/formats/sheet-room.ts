import type { Block } from '../tree.ts';

/** At this size, forty values, two plots and a row of photos share a page. */
const CROWDED_SCALE = 0.7;
const MOST_PICTURES_AT_FULL_SIZE = 2;

/** Shrinks the pictures of crowded sheets, for the formats that cannot measure a page. */
export function withSheetsFitted(blocks: Block[]): Block[] {
  let isCrowded = false;
  return blocks.map((block, index) => {
    if (block.kind === 'heading')
      isCrowded = block.opensSheet === true && picturesAfter(blocks, index) > MOST_PICTURES_AT_FULL_SIZE;
    if (isCrowded && block.kind === 'figure')
      return { ...block, width: block.width * CROWDED_SCALE, height: block.height * CROWDED_SCALE };
    if (!isCrowded || block.kind !== 'photos') return block;
    return {
      ...block,
      photos: block.photos.map((photo) => ({ ...photo, printedWidth: Math.round(photo.printedWidth * CROWDED_SCALE) })),
    };
  });
}

function picturesAfter(blocks: Block[], heading: number): number {
  let count = 0;
  for (let index = heading + 1; index < blocks.length && blocks[index].kind !== 'heading'; index++)
    if (['figure', 'photos'].includes(blocks[index].kind)) count++;
  return count;
}
