// The distribution bars across a floor's top bars. Lengths are in mm.
import { itemAt, last } from '../../../../common/lists.js';
import { mapPair, SIDES, type Side } from '../../../../common/pairs.js';
import type { Polygon } from '../../../../common/plan.js';
import { anticlockwise, commonTo, without, type Region } from '../../../../common/regions.js';
import type { Vec2 } from '../../../../common/vectors.js';
import {
  areaRound,
  areNear,
  between,
  piecesOf,
  planPoint,
  widened,
} from '../../../common/mesh/clip.js';
import { stretchesAt } from '../../../common/mesh/layer.js';
import {
  FAR,
  NEAR,
  otherAxis,
  outward,
  widthOf,
  type Interval,
  type PlanAxis,
} from '../../../common/strip/axes.js';
import { plainBars, type SpacedBars } from '../../../common/strip/bars.js';
import type { Area } from '../../../common/strip/chairs.js';
import type { DesignedPanel } from '../design.js';
import { blockOf } from '../levels.js';
import { layOver } from './set-out.js';
import { layerFor, marginsOf, type LaidCourse, type Site } from './site.js';
import { profileTo, runOf, type Course, type Strand, type Tip } from './strands.js';

/** An area that has top bars along an axis. */
export interface Topped {
  readonly course: Course;
  readonly outline: Polygon;
  readonly area: Area;
}

/** An area goes on so far beside its outer bars: to the next area, over the end of a beam. */
const BESIDE_THE_BARS = 160;
/** How far a tie lies in from the tips of the bars that it ties. */
const FROM_THE_TIPS = 30;
/** How far it runs into a beam, or into the bars that take over: at the least, and at most. */
const RUN_ON: Interval = [50, 300];

/** The stretches of a bar that lie at the top. */
function topStretches(course: Course, { tips }: Strand): Interval[] {
  if (course.face === 'top') return [runOf(tips)];
  const risen = SIDES.filter((side) => tips[side].rise);
  return risen.map((side) =>
    between(itemAt(profileTo(course, tips[side], side), 1)[0], tips[side].at),
  );
}

function toppedBy({ course, strands }: LaidCourse): Topped[] {
  const [head] = strands;
  if (!head) return [];
  const lines = [
    { ...head, at: head.at - BESIDE_THE_BARS },
    ...(course.owner.panel.isRectangle ? [head, last(strands)] : strands),
    { ...last(strands), at: last(strands).at + BESIDE_THE_BARS },
  ];
  return topStretches(course, head).map((whole, i) => {
    const tipsAt = (side: Side): Vec2[] =>
      lines.map((line) =>
        planPoint(course.axis, (topStretches(course, line)[i] ?? whole)[side], line.at),
      );
    const corners = [...tipsAt(FAR), ...tipsAt(NEAR).reverse()];
    const outline = anticlockwise(corners);
    return { course, outline, area: areaRound(outline) };
  });
}

/** Of the bars that have been laid so far. */
export function toppedAreas(site: Site): Topped[] {
  return site.courses.flatMap(toppedBy);
}

/** Those at the level of a panel that reach into it. */
export function toppedIn(site: Site, all: readonly Topped[], own: DesignedPanel): Topped[] {
  const topOf = (each: DesignedPanel): number => blockOf(site.designed.deck, each).top;
  return all.filter(
    ({ course, area }) => areNear(area, own.panel.area) && topOf(course.owner) === topOf(own),
  );
}

/** Where a panel has top bars that run across an axis, and none along it to tie them. */
function untied({ panel }: DesignedPanel, topped: readonly Topped[], axis: PlanAxis): Region {
  const outlines = (areas: readonly Topped[]): Region => areas.map(({ outline }) => outline);
  const crossing = topped.filter(({ course }) => course.axis !== axis && course.role !== 'corner');
  if (crossing.length === 0) return [];
  // All of a cantilever is tied, which gives a mesh where it turns a corner.
  const isCantilever = panel.spanning === 'cantilever';
  const tied = isCantilever ? panel.outline : commonTo(panel.outline, outlines(crossing));
  return without(tied, outlines(topped.filter(({ course }) => course.axis === axis)));
}

function tieArea(
  site: Site,
  owner: DesignedPanel,
  bars: SpacedBars,
  axis: PlanAxis,
  region: Region,
): void {
  const tipPast = (end: number, side: Side): Tip => {
    const [least, most] = mapPair(RUN_ON, (run) => end + outward(side) * run);
    return { at: least, play: between(least, most) };
  };
  const course: Course = {
    ...layerFor(site, owner, 'distribution', bars, axis, 'top'),
    isOptional: true,
    tipsAt: (at) =>
      stretchesAt(region, axis, at)
        .filter((stretch) => widthOf(stretch) > bars.spacing)
        .map((stretch) => mapPair(stretch, tipPast)),
  };
  const inset = Math.max(FROM_THE_TIPS, marginsOf(course).side);
  layOver(site, course, widened(areaRound(region.flat())[otherAxis(axis)], -inset));
}

export function placeDistribution(site: Site, all: readonly Topped[]): void {
  for (const owner of site.designed.panels) {
    const { ties } = owner.design.placed.plan;
    if (!ties) continue;
    const topped = toppedIn(site, all, owner);
    for (const axis of SIDES) {
      for (const region of piecesOf(untied(owner, topped, axis)))
        tieArea(site, owner, plainBars(ties), axis, region);
    }
  }
}
