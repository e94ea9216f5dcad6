// What stairs put on the beams at their ends. Each flight is a simple span.
import { totalOf, weighted, type Load } from '../../analysis/loads.js';
import type { HeldEdge } from '../../analysis/tributary.js';
import { first, largest, last } from '../../common/lists.js';
import { figure, KN } from '../../common/numbers.js';
import { leftOf, step, type Stretch } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Parts } from '../../members/beam/brief/load-items.js';
import { stair } from '../../members/stair/index.js';
import type { StairInput } from '../../members/stair/input.js';
import type { Settings } from '../../model/settings.js';
import { wallsInFrame } from '../analysis/walls.js';
import { DEEPEST_DROP } from '../columns/joints.js';
import type { Frame, Run } from '../frame.js';
import { asBearer } from '../layout/walls/bearing.js';
import { standStairs, type StandingStair } from '../stairs/index.js';
import type { Workshop } from '../workshop.js';
import { floorLoadsOf, pressuresOn, warnIfUnloaded } from './floors.js';
import { bearingsOn, enter, evenly, NATURES, type Ledger } from './ledger.js';
import { edgeBetween, lengthUnder, runsAlong } from './places.js';

/** The end of one flight: where it bears, along the well and across it, and with what, in N. */
interface Seat extends Parts {
  readonly end: 'foot' | 'head';
  readonly band: Stretch;
  readonly landing: number;
  readonly level: number;
}

const ON_A_WALL =
  "A landing with no beam bears on a wall, and so on the beam below that. The wall's own weight " +
  'is counted only if that beam is given it.';

/** The reactions of one flight at the foot and at the head of the well. */
function reactionsOf(
  standing: StandingStair,
  input: StairInput,
  settings: Settings,
): [Parts, Parts] {
  const { element, member, well } = standing;
  const { width, well: gap = 0, tread, landings = [0] } = input;
  const { waist, riser, landing_depth: landingDepth } = member.results;
  const loads = floorLoadsOf(element, settings);
  const sloping = (Number(waist) * Math.hypot(Number(riser), tread)) / tread + Number(riser) / 2;
  const onGoing = pressuresOn(loads, sloping, settings);
  const onLanding = pressuresOn(loads, Number(landingDepth), settings);
  const span = well.run.to - well.run.from;
  const [foot, head] = [first(landings), span - last(landings)];
  const [dead = [], live = []] = NATURES.map((nature): Load[] => [
    evenly(0, foot, onLanding[nature] * (width + gap / 2)),
    evenly(foot, head, onGoing[nature] * width),
    evenly(head, span, onLanding[nature] * (width + gap / 2)),
  ]);
  const atHead = (all: readonly Load[]): number => weighted(all, (s) => s / span);
  return [
    { dead: totalOf(dead) - atHead(dead), live: totalOf(live) - atHead(live) },
    { dead: atHead(dead), live: atHead(live) },
  ];
}

function seatsOf(standing: StandingStair, input: StairInput, settings: Settings): Seat[] {
  const { bottom, top } = standing.element;
  const { width, well: gap = 0, landings = [0], risers } = input;
  const [atFoot, atHead] = reactionsOf(standing, input, settings);
  const flight = (from: number, footLevel: number, headLevel: number): Seat[] => {
    const band = { from, to: from + width };
    return [
      { ...atFoot, end: 'foot', band, landing: first(landings), level: footLevel },
      { ...atHead, end: 'head', band, landing: last(landings), level: headLevel },
    ];
  };
  const right = standing.well.band.from;
  if (risers) return flight(right, bottom, top);
  const halfWay = (bottom + top) / 2;
  return [...flight(right, bottom, halfWay), ...flight(right + width + gap, top, halfWay)];
}

/** The line across the end of the well; or both sides of a landing that spans across it. */
function linesUnder({ well }: StandingStair, seat: Seat, isTransverse: boolean): HeldEdge[] {
  const { corner, direction, run, band, supportWidth } = well;
  const point = (x: number, y: number): Vec2 =>
    step(step(corner, direction, x), leftOf(direction), y);
  const [face, outwards] = seat.end === 'foot' ? [run.from, -1] : [run.to, 1];
  if (isTransverse && seat.landing > 0) {
    const inner = face - outwards * seat.landing;
    return [band.from, band.to].map((y) => edgeBetween(point(face, y), point(inner, y)));
  }
  const x = face + (outwards * supportWidth) / 2;
  return [edgeBetween(point(x, seat.band.from), point(x, seat.band.to))];
}

/** The highest beams, or walls of concrete, under a line at a level. */
function beamsUnder(edge: HeldEdge, level: number, frame: Frame): Run[] {
  const beams = frame.runs.filter(({ top }) => top <= level + DEEPEST_DROP);
  const walls = wallsInFrame(frame).filter(({ bottom }) => bottom < level);
  const below = runsAlong(edge, [...beams, ...walls.map(asBearer)]).filter(
    (run) => lengthUnder(edge, run) > edge.length / 4,
  );
  const highest = largest(below, ({ top }) => top);
  return below.filter(({ top }) => top === highest);
}

function enterStair(
  standing: StandingStair,
  frame: Frame,
  settings: Settings,
  ledger: Ledger,
): void {
  const { element } = standing;
  const input = stair.schema(settings.barTable).parse(standing.keys) as StairInput;
  let toGround = 0;
  for (const seat of seatsOf(standing, input, settings)) {
    const edges = linesUnder(standing, seat, input.spanning === 'transverse');
    const [dead, live] = [seat.dead / edges.length, seat.live / edges.length];
    for (const edge of edges) {
      const runs = beamsUnder(edge, seat.level, frame);
      const [run] = runs;
      if (!run) toGround += dead + live;
      else {
        const bearings = bearingsOn(runs, edge, [evenly(0, edge.length, 1 / edge.length)]);
        enter(ledger, { source: 'Stairs', level: run.level, dead, live }, 1, bearings);
        if (run.top < seat.level - DEEPEST_DROP) ledger.assumptions.add(ON_A_WALL);
      }
    }
  }
  warnIfUnloaded(element, ledger);
  if (toGround === 0) return;
  const text =
    `${figure(toGround / KN)} kN of it bears where there is no beam at or below it, and is not ` +
    'in the frame: it needs a wall on a foundation of its own.';
  ledger.warnings.push({ of: element, text });
}

export function enterStairs(frame: Frame, workshop: Workshop, ledger: Ledger): void {
  for (const standing of standStairs(frame, workshop))
    enterStair(standing, frame, workshop.settings, ledger);
}
