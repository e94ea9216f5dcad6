// Sets blocks on sheets, in their order.
import { first, groupBy, largest, last, minBy, nonEmpty, sum } from '../../common/lists.js';
import { boxOfSize, type Size } from '../boxes.js';
import { group } from '../lettering.js';
import { cellsOf, evenest, fitsIn, paginate, type Layout, type Layouts } from '../packing.js';
import type { Item, Scene } from '../scene.js';
import type { Block, Office } from './office.js';

// In mm on paper.
export const PADDING = 3;
const GAP = 4;
/** On a roomy sheet, blocks are spread to at most so many times the paper that they need. */
const MOST_SPREAD = 1.2;

/** The blocks of one sheet. */
export type Page = readonly Block[];

function fits({ shapes }: Block, room: Size): boolean {
  return shapes.some((shape) => fitsIn(shape, room));
}

function layoutsOf(blocks: Page, room: Size): Layouts<Scene>[] {
  return paginate(
    blocks.map(({ shapes }) => shapes),
    room,
    GAP,
  );
}

export function fitOnePage(blocks: Page, room: Size): boolean {
  return blocks.every((block) => fits(block, room)) && layoutsOf(blocks, room).length === 1;
}

function blocksIn(layout: Layout<Scene>): number {
  return 'block' in layout ? 1 : blocksIn(layout.first) + blocksIn(layout.second);
}

/** As many to a sheet as fit. One that fits no sheet has a page to itself, after the rest. */
function flow(blocks: readonly Block[], room: Size): Page[] {
  const waiting = blocks.filter((block) => fits(block, room));
  const pages = layoutsOf(waiting, room).map((own) => waiting.splice(0, blocksIn(first(own))));
  return [...pages, ...blocks.filter((block) => !fits(block, room)).map((block) => [block])];
}

/** Each chapter starts a sheet, unless running on from the one before saves a sheet. */
function inChapters(chapters: readonly (readonly Block[])[], room: Size): Page[] {
  let pages: Page[] = [];
  for (const chapter of chapters) {
    const fresh = flow(chapter, room);
    const runOn = pages.length ? flow([...last(pages), ...chapter], room) : fresh;
    const saves = runOn.length <= fresh.length;
    pages = saves ? [...pages.slice(0, -1), ...runOn] : [...pages, ...fresh];
  }
  return pages;
}

/** Blocks that may fill spare paper do, together if they share a rule. The rest come last. */
function withGapsFilled(chapters: readonly (readonly Block[])[], room: Size): Page[] {
  const inTurn = chapters.map((chapter) => chapter.filter(({ beside }) => !beside));
  const pages = inChapters(inTurn, room).map((page) => [...page]);
  const left: Block[] = [];
  for (const [beside, blocks] of groupBy(chapters.flat(), (block) => block.beside)) {
    if (!beside) continue;
    const page = pages.find((own) => own.some(beside) && fitOnePage([...own, ...blocks], room));
    (page ?? left).push(...blocks);
  }
  return [...pages, ...flow(left, room)];
}

/** Blocks leave their turn only if that saves a sheet. */
export function pagesOf(chapters: readonly (readonly Block[])[], room: Size): Page[] {
  const inTurn = inChapters(chapters, room);
  const filled = withGapsFilled(chapters, room);
  return filled.length < inTurn.length ? filled : inTurn;
}

/** Each block in turn is enlarged, if its sheet still holds them all. */
export function withSpareUsed(page: Page, room: Size): Page {
  let blocks = page;
  for (const [i, block] of page.entries()) {
    if (!block.enlarged) continue;
    const tried = blocks.with(i, { ...block, shapes: block.enlarged() });
    if (fitOnePage(tried, room)) blocks = tried;
  }
  return blocks;
}

/** The least room that a page of one oversize block needs. */
export function leastSize(page: Page): Size {
  return minBy(nonEmpty(first(page).shapes), ({ width, height }) => width * height);
}

export function drawBlocks(page: Page, room: Size): Item[] {
  const layout = evenest(first(layoutsOf(page, room)), room);
  const width = Math.min(room.width, MOST_SPREAD * layout.width);
  const height = Math.min(room.height, MOST_SPREAD * layout.height);
  const left = PADDING + (room.width - width) / 2;
  return cellsOf(layout, boxOfSize({ width, height }), GAP).map(({ block, cell }) =>
    group('block', block.items, [left + cell.left, PADDING + cell.top]),
  );
}

/** With their titles level; or apart, if a sheet cannot hold them so. */
export function sideBySide({ room }: Office, scenes: readonly Scene[]): readonly Scene[] {
  if (scenes.length < 2) return scenes;
  const height = largest(scenes, (scene) => scene.height);
  const leftOf = (i: number): number => sum(scenes.slice(0, i), ({ width }) => width);
  const items = scenes.map((scene, i) =>
    group('block', scene.items, [leftOf(i), height - scene.height]),
  );
  const whole = { width: leftOf(scenes.length), height, items };
  return fitsIn(whole, room) ? [whole] : scenes;
}
