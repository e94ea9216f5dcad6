// Anchors every bar that ends in a column or a beam, or at a tip, clear of all the others.
import { groupBy, first, minBy, nonEmpty, type NonEmpty } from '../../../../../common/lists.js';
import { firstIf, inOrder, lowestFirst, type Ranking } from '../../../../../common/ranking.js';
import type { Vec3 } from '../../../../../common/vectors.js';
import { gapAcross } from '../../../../../is456/detailing.js';
import { rodsOf } from '../../../../../rebar/rods.js';
import type { Face } from '../../../bars.js';
import type { Demand } from '../../../demand/index.js';
import type { Beam } from '../../../geometry/index.js';
import { jointOf, overlaps } from '../../../geometry/joints.js';
import { lineOfRow } from '../../bend.js';
import type { Cage } from '../../cage.js';
import { shiftAt } from '../../course.js';
import {
  beamEnd,
  isDictated,
  type Arrival,
  type Ending,
  type EndSide,
} from '../../ends/arrival.js';
import type { Endings } from '../../ends/in-turn.js';
import { needsAt, type NeedOf } from '../../ends/need.js';
import { bendingRules } from '../../ends/room.js';
import { extentOf } from '../../levels.js';
import { arrivalsAt, type Row } from '../../rows.js';
import { sharedSets } from '../../shared.js';
import { anchorageOf, bestEffort, leastAnchorage, leftStraight, wholeEnding } from './choice.js';
import { leastRun, rodsOfEnd, xAt, type Gang, type JointEnd } from './search.js';
import { obstacleOf, obstaclesIn, rodsThrough, type Obstacle } from './space.js';

/** One bar, as it comes to an end of the beam. */
interface Comer {
  readonly row: Arrival;
  readonly y: number;
  readonly wanted: number;
  /** Equal for bars that should end alike. */
  readonly kind: string;
  /** Itself in the span, and as far into the support as it must be let. */
  readonly body: readonly Obstacle[];
}

interface Task {
  readonly end: JointEnd;
  readonly comers: readonly Comer[];
  /** Other members' bars, and the beam's own that stop short of the end. */
  readonly fixed: readonly Obstacle[];
}

/** The order in which bars choose their ends. */
interface Order {
  readonly face: Face;
  /** The way, in y, in which bars that cannot end alike take their turns. */
  readonly across: -1 | 1;
}

interface Outcome {
  readonly endings: Endings;
  /** In mm, over all the bars. */
  readonly shortfall: number;
}

const ORDERS: readonly Order[] = [
  { face: 'top', across: 1 },
  { face: 'bottom', across: 1 },
  { face: 'top', across: -1 },
  { face: 'bottom', across: -1 },
];
/** No end reaches further from the face of its support than this, in mm. */
const NEIGHBOURHOOD = 2500;
/** What a bar lacks of the least that it must have counts this many times over. */
const GRAVITY = 10;

function inTurn({ face, across }: Order): Ranking<Comer> {
  return inOrder<Comer>(
    firstIf(({ row }) => row.face === face),
    firstIf(({ row }) => row.face !== 'side'),
    lowestFirst(({ row }) => row.layer),
    lowestFirst(({ y }) => across * y),
  );
}

function gapOf({ brief }: Beam, { size }: Pick<Arrival, 'size'>): number {
  return gapAcross(size.diameter, brief.settings.aggregate);
}

function finishInOrder({ end, comers, fixed }: Task, order: Order): Outcome {
  const endings = new Map<Arrival, Ending>();
  const finished: Obstacle[] = [];
  let shortfall = 0;
  // Once one designed bar has failed, others will be tried in place of them all.
  const areAllOurs = comers.every(
    ({ row }) => row.face === 'side' || (row.designed && !isDictated(end, row)),
  );
  let isLost = false;
  const gangOf = (own: NonEmpty<Comer>): Gang => {
    const [{ row }] = own;
    const others = comers.filter((each) => !own.includes(each)).flatMap(({ body }) => body);
    const obstacles = [...finished, ...others, ...fixed];
    return { end, row, ys: own.map(({ y }) => y), rules: bendingRules(end.beam, row), obstacles };
  };
  const settle = (gang: Gang, own: readonly Comer[], ending: Ending): void => {
    for (const { row, y } of own) {
      endings.set(row, ending);
      const rods = rodsOfEnd(gang, y, ending);
      finished.push(...rods.map((rod) => obstacleOf(rod, gapOf(end.beam, row))));
    }
  };
  const finishAlone = (comer: Comer): void => {
    const gang = gangOf([comer]);
    const whole = isLost ? undefined : wholeEnding(gang, comer.wanted);
    const ending = whole ?? (isLost ? leftStraight(gang) : bestEffort(gang, comer.wanted));
    const lacking = (length: number): number => Math.max(length - anchorageOf(gang, ending), 0);
    if (!whole) shortfall += 1 + lacking(comer.wanted) + GRAVITY * lacking(leastAnchorage(gang));
    isLost ||= areAllOurs && lacking(leastAnchorage(gang)) > 0;
    settle(gang, [comer], ending);
  };
  for (const own of groupBy(comers.toSorted(inTurn(order)), ({ kind }) => kind).values()) {
    const gang = gangOf(own);
    const alike = own.length > 1 && !isLost ? wholeEnding(gang, own[0].wanted) : undefined;
    if (alike) settle(gang, own, alike);
    else own.forEach(finishAlone);
  }
  return { endings, shortfall };
}

/** A row's own rods, from the middle of the end span to `stop` or to its own end. */
function bodyOf(end: JointEnd, row: Row, stop: number): Obstacle[] {
  const { beam, span, outward } = end;
  const [near, far] = [xAt(end, stop), xAt(end, end.toFace + NEIGHBOURHOOD)];
  const from = Math.max(row.from, Math.min(near, far));
  const to = Math.min(row.to, Math.max(near, far));
  if (to <= from || !overlaps(row, span)) return [];
  const points: readonly Vec3[] = lineOfRow(row, { from, to }).points;
  const arrival = outward < 0 ? row.left : row.right;
  const rods = rodsThrough(points, arrival.size.diameter);
  return rods.map((rod) => obstacleOf(rod, gapOf(beam, arrival)));
}

function comerOf(end: JointEnd, row: Row, needOf: NeedOf): Comer {
  const arrival = row[end.side];
  const { face, z, size, steel, hooks, leg, anchorage, designed, lead } = arrival;
  const run = leastRun({ end, rules: bendingRules(end.beam, arrival) });
  const stop = end.joint ? end.toFace - run : NEIGHBOURHOOD / 10;
  return {
    row: arrival,
    y: first(arrival.ys) + shiftAt(row.course?.detours ?? [], xAt(end, 0)),
    wanted: Math.max(needOf(arrival).wanted, leastAnchorage({ end, row: arrival })),
    kind: [face, z, size.name, steel.fy, hooks, leg, anchorage, designed, lead].join(),
    body: bodyOf(end, row, face === 'side' ? Math.max(stop, end.toFace) : stop),
  };
}

function taskAt(
  beam: Beam,
  cage: Cage,
  demand: Demand | undefined,
  rows: readonly Row[],
  side: EndSide,
): Task {
  const alone = beamEnd(beam, side, arrivalsAt(rows, side));
  const joint = alone.support && jointOf(beam.brief, alone.support);
  const end: JointEnd = { ...alone, joint, cage, outward: side === 'left' ? -1 : 1 };
  const needOf = needsAt(end, demand);
  const arrives = (row: Row): boolean => end.rows.includes(row[side]);
  const atEnd = { from: xAt(end, 0), to: xAt(end, 0) };
  const shared = sharedSets(beam).flatMap((set) =>
    rodsOf(set).map((rod) => obstacleOf(rod, gapOf(beam, set))),
  );
  const others = [...obstaclesIn(beam.brief.surroundings), ...shared].filter((rod) =>
    overlaps(extentOf(rod, 0), atEnd, end.toFace + NEIGHBOURHOOD),
  );
  return {
    end,
    comers: rows.filter(arrives).map((row) => comerOf(end, row, needOf)),
    fixed: [
      ...others,
      ...rows.filter((row) => !arrives(row)).flatMap((row) => bodyOf(end, row, 0)),
    ],
  };
}

/** The top bars choose first, unless some bars then go short and another order serves better. */
export function finishInJoint(
  beam: Beam,
  cage: Cage,
  demand: Demand | undefined,
  rows: readonly Row[],
  side: EndSide,
): Endings {
  const task = taskAt(beam, cage, demand, rows, side);
  const outcomes: Outcome[] = [];
  const mayTurnFlat = task.end.joint?.kind === 'beam';
  for (const order of ORDERS.filter(({ across }) => across > 0 || mayTurnFlat)) {
    const outcome = finishInOrder(task, order);
    if (outcome.shortfall === 0) return outcome.endings;
    outcomes.push(outcome);
  }
  return minBy(nonEmpty(outcomes), ({ shortfall }) => shortfall).endings;
}
