// Whether every bar lies in concrete, with its cover, wherever in the building it goes.
import { smallest, unique } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { EPSILON } from '../../common/numbers.js';
import { across, leftOf, rectangle, reversed } from '../../common/plan.js';
import { dot, DOWN, move, norm, subtract, unit, UP, type Vec3 } from '../../common/vectors.js';
import { solidsOf, toBuilding } from '../../model/place.js';
import type { Settings } from '../../model/settings.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { apart, boundsOf, type Bounds } from '../../rebar/bounds.js';
import { rodsOf, type Rod } from '../../rebar/rods.js';
import type { Recall } from '../archive.js';
import type { Element, Frame, Prism } from '../frame.js';
import { numberer, prismDescriber, serialOf } from '../likeness.js';
import { materialsOf } from '../materials.js';
import { boundsOfPrism, neighboursOf } from '../nearness.js';
import type { Standing } from '../standing.js';
import { unseenUnderWalls } from '../walls/seats.js';
import { edgesOf, liesDeepIn, pointInAir, type Margins } from './concrete.js';
import { barsOf, placeNear, type Fault } from './fault.js';

/** In mm. Chords and rounded dimensions may seem to take this much of a cover. */
const TOLERANCE = 1;
/** In mm: the size of a footing that is taken to be there, though it is not in the project. */
const UNSEEN_FOOTING = 5000;

/** A way out from a bar, in which there must be concrete for the `cover`. */
interface Probe {
  readonly towards: Vec3;
  readonly cover: number;
}

interface Block {
  readonly prism: Prism;
  readonly box: Bounds;
}

/** Up, down, and square to each face that is near. */
function probesOf(concrete: readonly Prism[], { top, bottom, side }: Margins): Probe[] {
  const normals = concrete.flatMap(edgesOf).map(({ direction }) => leftOf(reversed(direction)));
  const different = new Map(
    normals.map(([x, y]) => [Math.round(100 * Math.atan2(y, x)), [x, y, 0] as const]),
  );
  return [
    { towards: UP, cover: top },
    { towards: DOWN, cover: bottom },
    ...[...different.values()].map((towards) => ({ towards, cover: side })),
  ];
}

/** A point within a rod's cover that is not in concrete, if it has one. */
function bareSpot(
  { from, to, diameter }: Rod,
  blocks: readonly Block[],
  covers: Margins,
): Vec3 | undefined {
  const out = (cover: number): number => diameter / 2 + cover - TOLERANCE;
  const margins = { top: out(covers.top), bottom: out(covers.bottom), side: out(covers.side) };
  const box = boundsOf([from, to]);
  const holdsIt = (block: Block): boolean =>
    !apart(block.box, box, TOLERANCE) && liesDeepIn(block.prism, from, to, margins);
  if (blocks.some(holdsIt)) return undefined;

  const reach = Math.max(margins.top, margins.bottom, margins.side) + TOLERANCE;
  const near = blocks.filter((block) => !apart(block.box, box, reach)).map(({ prism }) => prism);
  const lengthwise = unit(subtract(to, from));
  for (const { towards, cover } of probesOf(near, covers)) {
    // A bar's tip is flat, so its steel stands out less the more nearly it points this way.
    const sideways = move(towards, lengthwise, -dot(towards, lengthwise));
    const toSurface = norm(sideways) > EPSILON ? diameter / 2 / norm(sideways) : 0;
    const shifted = (point: Vec3): Vec3 =>
      move(move(point, sideways, toSurface), towards, cover - TOLERANCE);
    const spot = pointInAir(near, shifted(from), shifted(to));
    if (spot) return spot;
  }
  return undefined;
}

interface Breach {
  readonly set: BarSet;
  /** On plan in the building's axes, and in height above the member's own origin. */
  readonly at: Vec3;
}

function breachesOf(
  { member, pose }: Standing,
  concrete: readonly Prism[],
  covers: Margins,
): Breach[] {
  const blocks = concrete.map((prism) => ({ prism, box: boundsOfPrism(prism) }));
  return member.bars.flatMap((set) => {
    for (const { from, to, diameter } of rodsOf(set)) {
      const rod = { from: toBuilding(pose, from), to: toBuilding(pose, to), diameter };
      const spot = bareSpot(rod, blocks, covers);
      if (spot) return [{ set, at: [spot[0], spot[1], spot[2] - pose.origin[2]] as const }];
    }
    return [];
  });
}

function isUpright({ kind }: Element): boolean {
  return kind === 'lift' || kind === 'pad';
}

/** A column's bar that turns into another member needs no more cover than that member's own. */
function coversFor(element: Element, near: readonly Element[], settings: Settings): Margins {
  const hosts = isUpright(element) ? [element, ...near] : [element];
  const all = hosts.map((host) => materialsOf(host, settings).covers);
  return {
    top: smallest(all, ({ top, end }) => (isUpright(element) ? Math.min(top, end) : top)),
    bottom: smallest(all, ({ bottom }) => bottom),
    side: smallest(all, ({ side, end }) => Math.min(side, end)),
  };
}

/** Under each column that starts at the lowest level with no footing of its own. */
function unseenFootings(frame: Frame): Map<Element, Prism> {
  const footless = frame.stacks.filter(({ base }) => !base).map(({ lifts }) => lifts[0]);
  return new Map(
    footless.map((lift) => {
      const plan = [rectangle(lift.centre, lift.direction, UNSEEN_FOOTING, UNSEEN_FOOTING)];
      return [lift, { plan, bottom: lift.bottom - UNSEEN_FOOTING, top: lift.bottom }];
    }),
  );
}

function areInLine(one: Element, other: Element): boolean {
  if (one.kind !== 'run' || other.kind !== 'run') return false;
  return Math.abs(across(one.direction, other.direction)) < EPSILON;
}

/** A beam's bars may go through all the beams that carry its line on. */
function withRunsInLine(
  elements: readonly Element[],
  nextTo: (element: Element) => Element[],
): Element[] {
  const next = elements.flatMap((one) => nextTo(one).filter((other) => areInLine(one, other)));
  const all = unique([...elements, ...next]);
  return all.length > elements.length ? withRunsInLine(all, nextTo) : all;
}

/** Their concrete is no prism, and their own verifiers judge their cover. */
const OF_OTHER_SHAPES: readonly Element['kind'][] = ['stairway', 'pile', 'retainer'];

export function coverFaults(
  frame: Frame,
  standings: readonly Standing[],
  settings: Settings,
  recall: Recall,
): Fault[] {
  const solid = standings.filter(({ element }) => !OF_OTHER_SHAPES.includes(element.kind));
  const touching = neighboursOf(
    solid.map(({ element }) => element),
    TOLERANCE,
  );
  const nextTo = (element: Element): Element[] => touching.get(element) ?? [];
  const footings = new Map([...unseenFootings(frame), ...unseenUnderWalls(frame)]);
  const describe = prismDescriber();
  const numberOf = numberer<object>();
  const known = new Map<string, Breach[]>();

  return solid.flatMap((standing) => {
    const { element, member, pose } = standing;
    const near = nextTo(element);
    // A lap may pass right through a short lift, and a leg through a column into the beam beyond.
    const alongside = withRunsInLine([element], nextTo).flatMap(nextTo);
    const beyond = alongside
      .filter(({ kind }) => kind === 'lift' && element.kind !== 'floor')
      .flatMap(nextTo);
    const pieces = unique([element, ...alongside, ...beyond]);
    const concrete = [
      ...pieces.flatMap(solidsOf),
      ...pieces.flatMap((piece) => footings.get(piece) ?? []),
    ];
    const covers = coversFor(element, near, settings);
    const described = concrete.map((prism) => describe(prism, pose.origin[2]));
    const likeness = JSON.stringify([numberOf(member), pose.direction, covers, described]);
    const breaches = remembered(known, likeness, () =>
      recall(`cover ${serialOf(member.bars)} ${JSON.stringify([pose, covers, described])}`, () =>
        breachesOf(standing, concrete, covers),
      ),
    );
    return breaches.map(({ set, at: [x, y, z] }) => ({
      elements: [element],
      place: placeNear(frame, [x, y, z + pose.origin[2]]),
      message: `${barsOf(set, element)} leave the concrete, or lack their cover.`,
      remedy: set.dictatedLegs?.length
        ? 'Leave out their hooks, leg or anchorage, to have their ends fitted.'
        : 'Use thinner bars, or a larger member there.',
    }));
  });
}
