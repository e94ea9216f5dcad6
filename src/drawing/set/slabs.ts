// For each different floor: plans of its slabs' steel on the grid, and a section of each slab.
import { first, groupBy, inWords } from '../../common/lists.js';
import { merged, without, type Region } from '../../common/regions.js';
import type { View } from '../../model/view.js';
import { boxOf, grown, holds, overlap } from '../boxes.js';
import { headedBlocks } from './details.js';
import { fingerprint, likenessOf } from './likeness.js';
import { drawViews } from './member-views.js';
import {
  blocksOf,
  membersOf,
  ofType,
  onPlan,
  type Block,
  type Office,
  type Standing,
} from './office.js';
import type { Canvas } from './plan/canvas.js';
import { crossOpenings, regionOf } from './plan/floor.js';
import { BORDER, drawPlan, type Plan } from './plan/index.js';
import { byLevel, drawColumns, stampFor } from './plan/members.js';
import { wallsIn } from './plan/walls.js';
import { sectionOf } from './slab-sections.js';
import { drawSteel, type Mat } from './slab-steel.js';

const SUBJECT = 'SLABS';
const STEEL_SCALE = 50;

/** The slabs of one level. */
type Floor = readonly Standing[];

function isPlan({ typical, up }: View): boolean {
  return Boolean(typical) && up === 1;
}

function drawMats(
  office: Office,
  canvas: Canvas,
  level: readonly Standing[],
  mats: readonly Mat[],
): void {
  const columns = ofType(level, 'column');
  const framing = [...ofType(level, 'beam', 'column'), ...wallsIn(level)];
  const frame = regionOf(framing);
  const panels = ofType(level, 'slab').flatMap(({ prism }) => without(prism.plan, frame));
  canvas.outline('supports', 'thin', frame);
  canvas.outline('concrete', 'thin', panels);
  drawColumns(canvas, columns);
  drawSteel(office, canvas, mats, frame);
  crossOpenings(canvas, [...framing, ...ofType(level, 'slab')]);
}

/** A slab, and the concrete that its bars run into. */
function reachOf({ slab, view }: Mat): Region {
  const beside = view.outlines.filter(({ kind, closed }) => kind === 'adjoining' && closed);
  return [
    ...slab.prism.plan,
    ...beside.map(({ points }) => points.map((point) => onPlan(slab, point))),
  ];
}

/** With any column that stands out too far to show whole, as a T may at an edge. */
function regionFor(mats: readonly Mat[], level: readonly Standing[]): Region {
  const reach = mats.flatMap(reachOf);
  const shown = grown(boxOf(reach.flat()), BORDER * STEEL_SCALE);
  const cutOff = ofType(level, 'column').filter(({ prism }) => {
    const box = boxOf(prism.plan.flat());
    return overlap(shown, box) && !holds(shown, box);
  });
  return merged([...reach, ...cutOff.flatMap(({ prism }) => prism.plan)]);
}

function steelPlans(office: Office, floors: readonly Floor[]): Plan[] {
  const floor = first(floors);
  const levels = floors.map((own) => first(own).level);
  const level = office.standing.filter((each) => each.level === first(levels));
  const mats = floor.flatMap((slab) =>
    slab.member
      .views()
      .filter(isPlan)
      .map((view) => ({ slab, view })),
  );
  const withBars = mats.filter(({ view }) => view.bars.length > 0);
  const marked = levels.length > 1 ? [`Marks are those of ${first(levels)}`] : [];
  return [...groupBy(withBars, ({ view }) => view.name).values()].map((own) => ({
    title: `${inWords(levels)}: ${own[0].view.title}`.toUpperCase(),
    level: levels.length === 1 ? first(levels) : undefined,
    notes: marked,
    partNote: 'Counts are for the whole range, on both sides of a match line',
    stamp: stampFor(membersOf(floors.flat())),
    region: regionFor(own, level),
    scales: [STEEL_SCALE],
    narrow: true,
    settingOut: { bays: true, overall: false },
    draw: (canvas) => drawMats(office, canvas, level, own),
  }));
}

function sectionBlocks(office: Office, floors: readonly Floor[]): Block[] {
  const [members = [], ...others] = floors.map(membersOf);
  return members.flatMap((member, i) => {
    const section = sectionOf(office, member);
    const scenes = section ? drawViews(office, member, [section]) : [];
    const alike = others.flatMap((own) => own[i] ?? []);
    const beside = (other: Block): boolean => other.members.includes(member);
    const blocks = headedBlocks(office, SUBJECT, [member, ...alike], scenes);
    return blocks.map((block) => ({ ...block, beside }));
  });
}

function likenessOfFloor(floor: Floor): string {
  return floor.map(({ member, prism }) => likenessOf(member) + fingerprint(prism.plan)).join();
}

/** The blocks of each different floor. */
export function slabBlocks(office: Office): Block[][] {
  const slabs = ofType(office.standing, 'slab').filter(({ scheduled }) => scheduled);
  return [...groupBy(byLevel(office, slabs), likenessOfFloor).values()].map((floors) => {
    const levels = floors.map((own) => first(own).level);
    const plans = steelPlans(office, floors).flatMap((plan) => drawPlan(office, plan));
    return [
      ...blocksOf(SUBJECT, plans, membersOf(floors.flat()), levels),
      ...sectionBlocks(office, floors),
    ];
  });
}
