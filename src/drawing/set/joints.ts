// Typical joints of beams and columns, drawn from the bars as they are placed.
import { toOwnPlan } from '../../building/standing.js';
import { groupBy, maxBy, neighbours } from '../../common/lists.js';
import { commonTo, merged, type Region } from '../../common/regions.js';
import { add, type Vec2, type Vec3 } from '../../common/vectors.js';
import { toBuilding, type Met, type Pose } from '../../model/place.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { polyline } from '../../rebar/path.js';
import { boxOf, centreOf, corners, grown, heightOf, widthOf } from '../boxes.js';
import { line } from '../lettering.js';
import { between, lengthOf, segmentsOf, X } from '../plane.js';
import type { Scene } from '../scene.js';
import { isLink } from '../view/bar-kinds.js';
import { sceneOf } from '../view/index.js';
import { toPaper } from '../view/lens.js';
import { drawTitle } from '../view/title.js';
import { calloutFor, marksIn } from './bar-lines.js';
import { isWithin } from './clip.js';
import { blocksOf, membersOf, ofType, type Block, type Office, type Standing } from './office.js';
import { sideBySide } from './pages.js';
import { Canvas } from './plan/canvas.js';
import { stampFor } from './plan/members.js';

const SCALE = 20;
/** How much is drawn round a joint, in mm: along the beams, and up and down the column. */
const REACH = { beam: 500, below: 400, above: 1100 };
const CHORD_DEGREES = 15;
/** In mm on paper: a bar that shows less than this of itself is seen end on. */
const END_ON = 0.5;
const LEAST_DOT = 0.5;

const AT_A_ROOF = ' AT A ROOF';
const BENT_OVER = 'Any legs that spread from the column are its own bars';

interface Joint {
  readonly beam: Standing;
  readonly column: Met;
  /** The beams and the lifts of column that meet there. */
  readonly members: readonly Standing[];
  readonly kind: string;
}

function jointAt({ standing }: Office, beam: Standing, column: Met): Joint {
  const { top } = beam.prism;
  const lifts = standing.filter(
    ({ member, at, prism }) =>
      member.type === 'column' && at === column.at && prism.bottom <= top && prism.top >= top,
  );
  const beams = standing.filter(
    ({ level, meets }) => level === beam.level && meets.some(({ at }) => at === column.at),
  );
  const supports = beam.meets.filter(({ role }) => role === 'support');
  const isEnd = column === supports[0] || column === supports.at(-1);
  const goesOn = lifts.some(({ prism }) => prism.top > top);
  const kind = `${isEnd ? 'END' : 'INNER'} JOINT${goesOn ? '' : AT_A_ROOF}`;
  return { beam, column, members: [...lifts, ...beams], kind };
}

/** Of each kind, the first on the deepest beam. */
function typicalJoints(office: Office): Joint[] {
  const beams = ofType(office.standing, 'beam').filter(({ member }) => member.rows.length > 0);
  const joints = beams.flatMap((beam) =>
    beam.meets.filter(({ type }) => type === 'column').map((met) => jointAt(office, beam, met)),
  );
  return [...groupBy(joints, ({ kind }) => kind).values()].map((alike) =>
    maxBy(alike, ({ beam }) => beam.prism.top - beam.prism.bottom),
  );
}

/** Along the beam, across it, and the building's height. */
function inAxesOf(pose: Pose, [x, y, z]: Vec3): Vec3 {
  return [...toOwnPlan(pose, [x, y]), z];
}

/** One way of looking at a joint: from the side, or from above. */
interface Look {
  readonly title: string;
  readonly up: 1 | 2;
  /** What shows, in the beam's axes: from one corner to the other. */
  readonly from: Vec3;
  readonly to: Vec3;
}

function ownOutline({ beam }: Joint, plan: Region): Vec2[][] {
  return plan.map((polygon) => polygon.map((corner) => toOwnPlan(beam.pose, corner)));
}

function looksAt(joint: Joint): Look[] {
  const {
    left,
    right,
    top: near,
    bottom: far,
  } = boxOf(ownOutline(joint, joint.column.prism.plan).flat());
  const { top, bottom } = joint.beam.prism;
  const [start, end] = [left - REACH.beam, right + REACH.beam];
  return [
    {
      title: 'Elevation',
      up: 2,
      from: [start, near, bottom - REACH.below],
      to: [end, far, top + REACH.above],
    },
    {
      title: 'Plan of the top bars',
      up: 1,
      from: [start, near - REACH.beam, (top + bottom) / 2],
      to: [end, far + REACH.beam, top],
    },
  ];
}

/** The concrete as a look sees it, in real mm. From the side, a beam that crosses is left out. */
function concreteOf(joint: Joint, { up, from, to }: Look): Region {
  const outlines = joint.members.flatMap(({ prism }) => {
    const plan = ownOutline(joint, prism.plan);
    if (up === 1) return plan;
    const strip = corners({ left: from[0], right: to[0], top: from[1], bottom: to[1] });
    const { left, right } = boxOf(commonTo(plan, [strip]).flat());
    return left < right ? [corners({ left, right, top: prism.bottom, bottom: prism.top })] : [];
  });
  const window = corners({ left: from[0], right: to[0], top: from[up], bottom: to[up] });
  return commonTo(merged(outlines), [window]);
}

/** The stretches of a bar that are within the depth of a look, on paper. */
function piecesOf(points: readonly Vec3[], { up, from, to }: Look): Vec2[][] {
  const depth = up === 1 ? 2 : 1;
  const pieces: Vec2[][] = [];
  let isOpen = false;
  for (const [a, b] of neighbours(points)) {
    const run = b[depth] - a[depth] || Number.EPSILON;
    const shares = [(from[depth] - a[depth]) / run, (to[depth] - a[depth]) / run];
    const [enters, leaves] = [Math.max(Math.min(...shares), 0), Math.min(Math.max(...shares), 1)];
    const at = (share: number): Vec2 =>
      toPaper(between([a[0], a[up]], [b[0], b[up]], share), SCALE);
    if (enters < leaves && isOpen) pieces.at(-1)?.push(at(leaves));
    else if (enters < leaves) pieces.push([at(enters), at(leaves)]);
    isOpen = enters < leaves && leaves === 1;
  }
  return pieces;
}

/** Draws what shows of a set, and gives the points that a leader may go to. */
function drawSet(
  canvas: Canvas,
  joint: Joint,
  look: Look,
  { pose }: Standing,
  set: BarSet,
): Vec2[] {
  const path = polyline(set.path, CHORD_DEGREES);
  const bars = set.offsets.map((offset) =>
    path.map((point) => inAxesOf(joint.beam.pose, toBuilding(pose, add(point, offset)))),
  );
  return bars
    .flatMap((bar) => piecesOf(bar, look))
    .flatMap((points) => {
      const box = boxOf(points);
      if (Math.max(widthOf(box), heightOf(box)) > END_ON) {
        const shown = isLink(set)
          ? canvas.stroke('links', line('link', ...points))
          : canvas.stroke('bars', line('bar', ...points));
        const legs = shown.flatMap((piece) => segmentsOf(piece.points));
        const longest = maxBy(legs, lengthOf);
        return longest ? [between(...longest, 0.2), between(...longest, 0.8)] : [];
      }
      const centre = centreOf(box);
      if (!canvas.shows(centre)) return [];
      const radius = Math.max(set.size.diameter / 2 / SCALE, LEAST_DOT);
      canvas.add('bars', { kind: 'dot', centre, radius });
      return [centre];
    });
}

function drawLook(office: Office, joint: Joint, look: Look): Scene {
  const { up, from, to } = look;
  const window = boxOf([from, to].map((corner) => toPaper([corner[0], corner[up]], SCALE)));
  const canvas = new Canvas(SCALE, window, office.measure);
  for (const polygon of concreteOf(joint, look)) {
    const points = polygon.map((corner) => canvas.onPaper(corner));
    canvas.board.addSolid(points);
    // Where the concrete is cut short, it is left open.
    const faces = segmentsOf(points, true).filter((face) =>
      isWithin(grown(window, -0.01), between(...face)),
    );
    canvas.add('concrete', ...faces.map((face) => line('concrete', ...face)));
  }

  const callouts = joint.members.flatMap((own) => {
    const isCrossing = own.member.type === 'beam' && own !== joint.beam;
    return marksIn(own.member).map((mark) => {
      const sets = mark.rows.flatMap((row) => row.sets);
      const shown = sets.filter((set) => !(isCrossing && up === 2 && isLink(set)));
      const anchors = shown.flatMap((set) => drawSet(canvas, joint, look, own, set));
      // Each bar is named once: those of a beam that crosses, on the plan.
      return {
        text: calloutFor(office, mark, sets),
        anchors: isCrossing === (up === 1) ? anchors : [],
      };
    });
  });
  for (const { text, anchors } of callouts) canvas.pointAt([text], anchors);

  const { beam, column, kind, members } = joint;
  const title = drawTitle(canvas.board, centreOf(window)[X], {
    title: `TYPICAL ${kind}`,
    notes: [
      `${look.title}, scale 1:${SCALE}`,
      `${beam.member.id} (${beam.level}) at ${column.at}. Slabs are not shown`,
      ...(up === 1 && kind.endsWith(AT_A_ROOF) ? [BENT_OVER] : []),
    ],
    stamp: stampFor(membersOf(members)),
  });
  return sceneOf(canvas.board, 'joint', [...canvas.groups(), title], SCALE);
}

export function jointBlocks(office: Office): Block[] {
  const pairs = typicalJoints(office).map((joint) =>
    looksAt(joint).map((look) => drawLook(office, joint, look)),
  );
  return blocksOf(
    'TYPICAL JOINTS',
    pairs.flatMap((pair) => sideBySide(office, pair)),
  );
}
