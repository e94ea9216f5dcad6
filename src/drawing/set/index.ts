// The drawing set of a building, in a consultant's order.
import { groupBy, unique } from '../../common/lists.js';
import { memberTitle } from '../../model/member.js';
import type { Building } from '../../model/place.js';
import { PAPERS } from '../../model/sheet-settings.js';
import type { Schedule } from '../../schedule/schedule.js';
import type { Size } from '../boxes.js';
import { fitsIn } from '../packing.js';
import type { Item, Measure, Scene } from '../scene.js';
import { drawingNumber } from '../sheet/numbers.js';
import { isForSite, paperOfSet } from '../sheet/site-sheets.js';
import { PAPER_SIZES, stationery, type Stationery } from '../sheet/stationery.js';
import { columnBlocks } from './columns.js';
import { detailBlocks } from './details.js';
import { footingBlocks } from './footings.js';
import { foundationPlanBlocks } from './foundation-plan.js';
import { framingBlocks } from './framing.js';
import { jointBlocks } from './joints.js';
import { drawKeyPlan } from './key-plan.js';
import { FOUNDATIONS } from './kinds.js';
import { noteBlocks } from './notes.js';
import { blocksOf, standingOf, type Block, type Office } from './office.js';
import {
  drawBlocks,
  fitOnePage,
  leastSize,
  PADDING,
  pagesOf,
  withSpareUsed,
  type Page,
} from './pages.js';
import { slabBlocks } from './slabs.js';
import { cell, drawTable } from './table.js';
import { runsOf, titlesOf } from './titles.js';

/** The types whose placed members are given by plans and schedules, or have a chapter. */
const IN_CHAPTERS = [...FOUNDATIONS, 'column', 'wall', 'beam', 'slab'];

/** An index holds still by its third setting. */
const MOST_SETTINGS = 5;

function roomOn({ room }: Stationery): Size {
  return { width: room.width - 2 * PADDING, height: room.height - 2 * PADDING };
}

/** Stairs, or lone members of one type, may together fill the paper left by beams or slabs. */
function asFillers(blocks: readonly Block[]): Block[] {
  const beside = ({ members }: Block): boolean =>
    members.some(({ type }) => type === 'slab' || type === 'beam');
  return blocks.map((block) => ({ ...block, beside }));
}

function chaptersOf(office: Office): Block[][] {
  const { members } = office.schedule;
  const placed = members.filter(({ places }) => places?.length);
  const detailsOf = (wanted: string): Block[] =>
    detailBlocks(
      office,
      placed.filter(({ type }) => type === wanted),
    );
  const others = placed.filter(({ type }) => !IN_CHAPTERS.includes(type));
  const lone = members.filter(({ places }) => !places?.length);
  const byType = [...groupBy([...others, ...lone], ({ type }) => type).values()];
  const chapters = [
    [...foundationPlanBlocks(office), ...footingBlocks(office)],
    FOUNDATIONS.filter((type) => type !== 'footing').flatMap(detailsOf),
    columnBlocks(office),
    detailsOf('wall'),
    framingBlocks(office),
    detailsOf('beam'),
    ...slabBlocks(office),
    ...byType.map((own) => detailBlocks(office, own)).map(asFillers),
  ];
  return chapters.filter((blocks) => blocks.length > 0);
}

function indexBlocks(office: Office, pages: readonly Page[]): Block[] {
  const { schedule, measure } = office;
  const numberOf = (i: number): string => drawingNumber(schedule, i + 1, pages.length);
  const each = titlesOf(pages, measure).map((title, i) => [numberOf(i), title]);
  // A site's sheets are many and small, so those of one title that follow each other share a row.
  const inRuns = runsOf(pages, measure).map(({ title, from, to }) => [
    from === to ? numberOf(from) : `${numberOf(from)} to ${schedule.part ? to + 1 : numberOf(to)}`,
    title,
  ]);
  const rows = [['Drawing', 'Title'], ...(isForSite(schedule) ? inRuns : each)];
  const cells = rows.map((row) => row.map((text) => cell(text)));
  return blocksOf(
    'INDEX',
    drawTable(office, { title: 'INDEX OF DRAWINGS', rows: cells, widest: 150 }),
  );
}

/** The index lists its own sheets too, so it is set again until their titles hold still. */
function withIndex(office: Office, front: readonly Block[], body: readonly Page[]): Page[] {
  let pages = body;
  for (let setting = 0; setting < MOST_SETTINGS; setting++) {
    const titles = titlesOf(pages, office.measure);
    pages = [...pagesOf([[...indexBlocks(office, pages), ...front]], office.room), ...body];
    if (titlesOf(pages, office.measure).join() === titles.join()) break;
  }
  return [...pages];
}

/** A part's first sheet has its key plan, and so has every other with room for it. */
function pagesFor(office: Office): Page[] {
  const { room } = office;
  const body = pagesOf(chaptersOf(office), room).map((page) => withSpareUsed(page, room));
  if (!office.schedule.whole)
    return withIndex(office, [...noteBlocks(office), ...jointBlocks(office)], body);

  const keyPlan = drawKeyPlan(office);
  const key = keyPlan ? [keyPlan] : [];
  const keyed = body.map((page) => {
    const withKey = [...page, ...blocksOf('', key)];
    return fitOnePage(withKey, room) ? withKey : page;
  });
  return withIndex(office, [...blocksOf('KEY PLAN', key), ...noteBlocks(office)], keyed);
}

/** The usual sheet; or for a block that could not be made to fit it, the least that holds it. */
function sheetFor({ schedule, measure, room }: Office, page: Page, usual: Stationery): Stationery {
  if (fitOnePage(page, room)) return usual;
  const holds = (sheet: Stationery): boolean => fitsIn(leastSize(page), roomOn(sheet));
  const standard = PAPERS.map((paper) => stationery(schedule, paper, measure)).find(holds);
  if (standard) return standard;
  const { width, height } = PAPER_SIZES.A1;
  for (let times = 2; ; times *= 2) {
    const size = { width: width * times, height: height * times };
    const sheet = stationery(schedule, 'A1', measure, size);
    if (holds(sheet)) return sheet;
  }
}

function scalesIn(items: readonly Item[]): number[] {
  return items.flatMap((item) =>
    item.kind === 'group' ? (item.scale ?? scalesIn(item.items)) : [],
  );
}

export function drawSet(schedule: Schedule, building: Building, measure: Measure): Scene[] {
  const usual = stationery(schedule, paperOfSet(schedule), measure);
  const office = {
    schedule,
    building,
    standing: standingOf(schedule),
    measure,
    room: roomOn(usual),
  };
  const pages = pagesFor(office);
  const titles = titlesOf(pages, measure);
  return pages.map((page, i) => {
    const sheet = sheetFor(office, page, usual);
    const items = drawBlocks(page, roomOn(sheet));
    const names = unique(page.flatMap(({ members }) => members)).map(memberTitle);
    return sheet.sheet(items, {
      title: titles[i],
      names: names.length ? names : ['the building'],
      scales: scalesIn(items),
      number: i + 1,
      count: pages.length,
    });
  });
}
