// A framing plan for each different level.
import { first, groupBy, inWords } from '../../common/lists.js';
import { sidesOf, type Stretch } from '../../common/plan.js';
import { signedArea, without, type Region } from '../../common/regions.js';
import { otherAxis, X, Y, type PageAxis } from '../plane.js';
import { inLine } from '../sheet/panel-layouts.js';
import { FOUNDATIONS } from './kinds.js';
import { lengthText, membersOf, ofType, sizeText } from './office.js';
import type { Block, Office, Standing } from './office.js';
import type { Canvas } from './plan/canvas.js';
import { crossOpenings, regionOf } from './plan/floor.js';
import { drawPlan, layoutScales, type Plan } from './plan/index.js';
import { byLevel, centreOfPlan, cornersOf, drawColumns, lengthOfStretch } from './plan/members.js';
import { flagged, levelText, ownExtents, stampFor, topOf } from './plan/members.js';
import { axisOf, labelRun, pointsIn } from './plan/runs.js';
import { drawFlights, labelStair } from './plan/stairs.js';
import { areWallStarters, drawWalls, wallNotes } from './plan/walls.js';

/** In mm²: a smaller piece of slab is not labelled. */
const SMALLEST_PANEL = 250_000;
/** In mm. */
const SAME_FACE = 1;

/** A run of several entries has each one's mark on its own spans. */
function markOn({ member, reaches }: Standing, { from, to }: Stretch): string {
  const middle = (from + to) / 2;
  const reach = reaches.find((each) => each.from <= middle && middle <= each.to);
  return reach && reaches.some(({ id }) => id !== reach.id) ? reach.id : member.id;
}

function beamSize(office: Office, beam: Standing): string {
  const [, sides] = ownExtents(beam);
  return sizeText(office, lengthOfStretch(sides), beam.prism.top - beam.prism.bottom);
}

function labelBeam(office: Office, canvas: Canvas, beam: Standing): void {
  const mark = (span: Stretch): string => flagged(markOn(beam, span), [beam.member]);
  labelRun(canvas, beam, mark, beamSize(office, beam));
}

function labelSlab(office: Office, canvas: Canvas, slab: Standing, beams: Region): void {
  const { member, prism, level } = slab;
  const drop = topOf(office, level) - prism.top;
  const lines = [`${lengthText(office, prism.top - prism.bottom)} THK`];
  if (drop > 0) lines.push(`SUNK ${lengthText(office, drop)}`);
  const panels = without(prism.plan, beams);
  for (const panel of panels.filter((each) => signedArea(each) > SMALLEST_PANEL))
    canvas.writeOn(
      [flagged(member.id, [member]), ...lines],
      pointsIn(panel, panels).map((point) => canvas.onPaper(point)),
    );
}

/** Along one axis: the centre lines of beams and walls, and the free edges of slabs and holes. */
function placesAlong(floor: readonly Standing[], axis: PageAxis): number[] {
  const beams = ofType(floor, 'beam', 'wall').filter((beam) => axisOf(beam) === otherAxis(axis));
  const faces = cornersOf(ofType(floor, 'beam', 'wall', 'column', 'stair')).map(
    (corner) => corner[axis],
  );
  const free = regionOf(floor)
    .flatMap(sidesOf)
    .filter(([from, to]) => from[axis] === to[axis])
    .map(([from]) => from[axis])
    .filter((at) => faces.every((face) => Math.abs(face - at) > SAME_FACE));
  return [...beams.map((beam) => centreOfPlan(beam)[axis]), ...free];
}

function drawFloor(office: Office, canvas: Canvas, floor: readonly Standing[]): void {
  const columns = ofType(floor, 'column');
  const beams = ofType(floor, 'beam');
  const walls = ofType(floor, 'wall');
  const framed = regionOf([...beams, ...walls, ...columns]);
  const others = floor.filter(({ member }) => !['column', 'beam', 'wall'].includes(member.type));
  drawWalls(canvas, walls, columns);
  for (const { prism } of others) canvas.outline('supports', 'thin', without(prism.plan, framed));
  canvas.outline('concrete', 'concrete', without(regionOf(beams), regionOf(columns)));
  drawColumns(canvas, columns);
  for (const stair of ofType(floor, 'stair')) drawFlights(canvas, stair);

  for (const other of others.filter(({ scheduled }) => scheduled)) {
    const { type, id } = other.member;
    const mark = flagged(id, [other.member]);
    if (type === 'slab') labelSlab(office, canvas, other, framed);
    else if (type === 'stair') labelStair(office, canvas, other);
    else canvas.writeOn([`${type.toUpperCase()} ${mark}`], [canvas.onPaper(centreOfPlan(other))]);
  }
  for (const beam of beams.filter(({ scheduled }) => scheduled)) labelBeam(office, canvas, beam);
  for (const wall of walls.filter(({ scheduled }) => scheduled))
    labelRun(canvas, wall, () => flagged(wall.member.id, [wall.member]));
  crossOpenings(canvas, floor);
}

/** The same for floors whose plans would be. */
function likenessOf(office: Office, floor: readonly Standing[]): string {
  const datum = topOf(office, first(floor).level);
  const texts = floor.map(({ member, prism: { plan, top, bottom }, pose, reaches, scheduled }) =>
    member.type === 'column'
      ? JSON.stringify(plan)
      : JSON.stringify([
          flagged(member.id, [member]),
          plan,
          top - datum,
          top - bottom,
          reaches,
          scheduled,
          member.type === 'stair' && [pose.direction, member.description],
        ]),
  );
  return texts.sort().join();
}

function framingPlan(office: Office, floors: readonly (readonly Standing[])[]): Plan {
  const floor = first(floors);
  const levels = floors.map((own) => first(own).level);
  const region = regionOf(floor);
  const tops = `Top of concrete: ${inWords(levels.map((level) => levelText(office, level)))}.`;
  return {
    title: `FRAMING PLAN: ${inWords(levels).toUpperCase()}`,
    level: levels.length === 1 ? first(levels) : undefined,
    notes: [[tops, ...wallNotes(office, ofType(floor, 'wall'))].join(' ')],
    stamp: stampFor(membersOf(floors.flat())),
    region,
    scales: layoutScales(region),
    settingOut: {
      bays: true,
      overall: true,
      places: [placesAlong(floor, X), placesAlong(floor, Y)],
    },
    draw: (canvas) => drawFloor(office, canvas, floor),
  };
}

export function framingBlocks(office: Office): Block[] {
  const aboveGround = office.standing.filter(
    (each) => !FOUNDATIONS.includes(each.member.type) && !areWallStarters(each),
  );
  const floors = byLevel(office, aboveGround).filter((floor) =>
    membersOf(floor).some(({ type }) => type !== 'column'),
  );
  const typical = groupBy(floors, (floor) => likenessOf(office, floor));
  const plans = [...typical.values()].map((alike) => framingPlan(office, alike));
  const scenes = plans.flatMap((plan) => drawPlan(office, plan));
  const blocks = inLine(scenes, office.room);
  // Plans that are set apart are named by their own titles.
  const isOfAll = blocks.length === 1 || plans.length === 1;
  const levels = isOfAll ? floors.map((floor) => first(floor).level) : [];
  return blocks.map((shapes) => ({ subject: 'FRAMING PLAN', levels, members: [], shapes }));
}
