// What one run is told of the building round it, in its own axes.
import { largest, smallest, unique } from '../../common/lists.js';
import { KN, tidy } from '../../common/numbers.js';
import {
  passageThrough,
  rectangle,
  shadowOf,
  step,
  type Polygon,
  type Stretch,
} from '../../common/plan.js';
import { lowestFirst } from '../../common/ranking.js';
import type { Vec2 } from '../../common/vectors.js';
import { overlaps } from '../../members/beam/geometry/joints.js';
import type { Joint, Landing, Mass, Surroundings } from '../../members/beam/surroundings.js';
import type { Bounds } from '../../rebar/bounds.js';
import type { Element, Lift, Meeting, Run } from '../frame.js';
import { outlineMet } from '../layout/limbs.js';
import { materialsOf } from '../materials.js';
import { seenFrom, toOwnPlan, type Standing } from '../standing.js';
import { curtainsIn } from '../walls/curtains.js';
import { continuationOf, reactionsInLine } from './continuity.js';
import { supportsOf } from './keys.js';
import { ceilingOf, floorOf, slabLevels, underSlab, type Planned } from './levels.js';
import type { Chain } from './lines.js';
import { rodsWithin } from './rods.js';
import {
  AT_END,
  inLineAt,
  LEG_REACH,
  linkOf,
  poseOf,
  runsAcross,
  runsInLine,
  toCoreOf,
  type Site,
} from './site.js';

/** How far the fitting has come. */
export interface Progress {
  readonly site: Site;
  readonly fitted: ReadonlyMap<Run, Standing<Run>>;
  readonly planned: Planned;
}

// In mm.
/** Bars whose centres are further than this outside a run cannot touch its own. */
const MARGIN = 20;
/** About how far inside its sides a beam's bars lie. */
const TO_BARS = 35;

function tidied({ from, to }: Stretch): Stretch {
  return { from: tidy(from), to: tidy(to) };
}

function seenBy(run: Run, outline: Polygon): Polygon {
  return outline.map((corner) => toOwnPlan(poseOf(run), corner));
}

/** Only as much as a leg can reach, so that storeys of different heights are alike. */
function massOf(run: Run, other: Lift | Run): Mass {
  const { bottom, top } = other;
  return {
    outline: seenBy(run, outlineMet(run, other)),
    bottom: tidy(Math.max(bottom - run.bottom, -LEG_REACH)),
    top: tidy(Math.min(top - run.bottom, run.depth + LEG_REACH)),
  };
}

/** Where the bars of runs that are still to be fitted will cross its centre line. */
function awaitedBy(run: Run, { site, fitted }: Progress): Stretch[] {
  const toCome = runsAcross(site, run).filter((other) => !fitted.has(other));
  const crossings = toCome.flatMap(({ origin, direction, length, width }) => {
    const middle = step(origin, direction, length / 2);
    const strip = rectangle(middle, direction, length + 2 * run.width, width - 2 * TO_BARS);
    return passageThrough(strip, run.origin, run.direction) ?? [];
  });
  return crossings.map(tidied).sort(lowestFirst(({ from }) => from));
}

function isAtEnd(run: Run, { from, to }: Stretch): boolean {
  return from < AT_END || to > run.length - AT_END;
}

/** The core of a run that is in line, carried on through the support that they share. */
function insideLinksOf(
  run: Run,
  back: Run,
  support: Stretch,
  { site, fitted }: Omit<Progress, 'planned'>,
): Mass {
  const { covers } = materialsOf(back, site.workshop.settings);
  const link = linkOf(fitted.get(back)?.member);
  const outline = seenBy(run, back.outline);
  const [along, sideways] = [shadowOf(outline, [0, 0], [1, 0]), shadowOf(outline, [0, 0], [0, 1])];
  const from = Math.min(Math.max(along.from + covers.end, -LEG_REACH), support.from);
  const to = Math.max(Math.min(along.to - covers.end, run.length + LEG_REACH), support.to);
  const middle: Vec2 = [(from + to) / 2, (sideways.from + sideways.to) / 2];
  return {
    outline: rectangle(middle, [1, 0], to - from, back.width - 2 * (covers.side + link)),
    bottom: tidy(back.bottom - run.bottom + covers.bottom + link),
    top: tidy(back.top - run.bottom - covers.top - link),
  };
}

function jointOf(
  run: Run,
  meeting: Meeting,
  { site, fitted }: Progress,
  awaited: readonly Stretch[],
): Joint {
  const { other } = meeting;
  const isColumn = other.kind === 'lift';
  const standing = isColumn ? site.uprights.get(other) : fitted.get(other);
  const next = inLineAt(site, run, meeting);
  const above = isColumn ? site.liftAbove.get(other) : undefined;
  return {
    ...tidied(meeting),
    ...massOf(run, other),
    kind: isColumn ? 'column' : 'beam',
    toCore: toCoreOf(other, standing?.member, site.workshop.settings),
    above: above && massOf(run, above),
    inLine: next && insideLinksOf(run, next, meeting, { site, fitted }),
    awaited: awaited.filter((stretch) => overlaps(stretch, meeting)),
  };
}

/** The design load that a column, or one support of a secondary, puts on a run. In N. */
function reactionOf(run: Run, other: Lift | Run, site: Site): number | undefined {
  if (other.kind === 'run') {
    const support = supportsOf(other).findIndex((meeting) => meeting.other === run);
    return (reactionsInLine(site, other) ?? site.alone.get(other)?.reactions)?.[support];
  }
  const load = site.uprights.get(other)?.member.results.axial_load;
  return typeof load === 'number' ? load * KN : undefined;
}

function landingOf(run: Run, meeting: Meeting, site: Site): Landing {
  const reaction = reactionOf(run, meeting.other, site);
  return {
    ...tidied(meeting),
    kind: meeting.other.kind === 'lift' ? 'column' : 'beam',
    reaction: reaction && Math.ceil(reaction),
  };
}

/**
 * Where its bars may go: the run itself, and what its legs can reach of the members at its ends.
 */
function boxesOf(run: Run, joints: readonly Joint[]): Bounds[] {
  const own: Bounds = {
    ...{ x0: -MARGIN, y0: -MARGIN, z0: 0 },
    ...{ x1: run.length + MARGIN, y1: run.width + MARGIN, z1: run.depth },
  };
  const ends = joints.filter((joint) => isAtEnd(run, joint));
  const beyond = ends.flatMap(({ kind, from, to, bottom, top, above }): Bounds[] => {
    const joint = { ...own, x0: from - run.width, x1: to + run.width };
    const upAndDown = [
      { ...joint, z0: bottom, z1: 0 },
      { ...joint, z0: run.depth, z1: above?.top ?? top },
    ];
    const sideways = [
      { ...joint, y0: -LEG_REACH, y1: own.y0 },
      { ...joint, y0: own.y1, y1: run.width + LEG_REACH },
    ];
    return [...upAndDown.filter(({ z0, z1 }) => z0 < z1), ...(kind === 'beam' ? sideways : [])];
  });
  const runningOn = ends
    .filter(({ inLine }) => inLine)
    .map(({ from }) =>
      from < AT_END
        ? { ...own, x0: -LEG_REACH, x1: own.x0 }
        : { ...own, x0: own.x1, x1: run.length + LEG_REACH },
    );
  return [own, ...beyond, ...runningOn];
}

type Levels = Pick<Surroundings, 'inside' | 'kept'>;

function concreteAndBars(run: Run, progress: Progress): Omit<Surroundings, keyof Levels> {
  const { site, fitted } = progress;
  const awaited = awaitedBy(run, progress);
  const joints = supportsOf(run).map((meeting) => jointOf(run, meeting, progress, awaited));
  const others = site
    .near(run)
    .flatMap<Standing>(
      (other) => (other.kind === 'run' ? fitted.get(other) : site.uprights.get(other)) ?? [],
    );
  return {
    outline: seenBy(run, run.outline),
    joints,
    landings: run.meetings
      .filter(({ role }) => role === 'carried')
      .map((meeting) => landingOf(run, meeting, site)),
    rods: [
      ...rodsWithin(poseOf(run), boxesOf(run, joints), others),
      ...seenFrom(poseOf(run), curtainsIn(run, site.walls, site.workshop.settings)),
    ],
  };
}

function levelsIn(run: Run, { site, fitted, planned }: Progress): Levels {
  const toCome = runsAcross(site, run).filter((other) => !fitted.has(other));
  const inLine = runsInLine(site, run);
  const slabs = [run, ...inLine].flatMap((each) => slabLevels(site, each));
  const kept = [...slabs, ...toCome.flatMap((other) => planned.get(other) ?? [])];
  const own = planned.get(run)?.to ?? ceilingOf(site, run, planned);
  // Bars that run on into the next beam lie under the slab there too.
  const level = inLine.filter(({ top }) => top === run.top);
  const ceiling = smallest(level, (each) => underSlab(site, each), own);
  return {
    inside: { top: tidy(run.top - ceiling), bottom: tidy(floorOf(run, fitted) - run.bottom) },
    kept: kept
      .map(({ from, to }) => tidied({ from: from - run.bottom, to: to - run.bottom }))
      .sort(lowestFirst(({ from }) => from)),
  };
}

export function surroundingsOf(run: Run, progress: Progress): Surroundings {
  return {
    ...concreteAndBars(run, progress),
    ...levelsIn(run, progress),
    continuation: continuationOf(progress.site, run),
  };
}

/** What is round some runs in a line, as the one run that they make has it. */
export function surroundingsOfLine({ runs, whole }: Chain, progress: Progress): Surroundings {
  const { site } = progress;
  const round = unique(runs.flatMap(site.near)).filter(
    (other) => !runs.some((run) => run === other),
  );
  const near = (run: Run): readonly Element[] => (run === whole ? round : site.near(run));
  const each = runs.map((run) => ({ run, ...levelsIn(run, progress) }));
  const kept = each.flatMap(({ run, kept: own }) => {
    const rise = run.bottom - whole.bottom;
    return own.map(({ from, to }) => tidied({ from: from + rise, to: to + rise }));
  });
  return {
    ...concreteAndBars(whole, { ...progress, site: { ...site, near } }),
    kept,
    inside: {
      top: largest(each, ({ run, inside }) => inside.top - (run.top - whole.top)),
      bottom: largest(each, ({ run, inside }) => inside.bottom - (whole.bottom - run.bottom)),
    },
  };
}
