// Finds what stands round each beam, for its drawings.
import { first, maxBy } from '../common/lists.js';
import { along, overlap, rectangle, shadowOf, type Polygon, type Stretch } from '../common/plan.js';
import { areaOf, commonTo } from '../common/regions.js';
import type { DetailedMember } from '../model/member.js';
import {
  OUT_OF_CORNERS,
  type BeamAcross,
  type Junction,
  type Neighbourhood,
} from '../model/neighbourhood.js';
import type { MemberPlace, Met, Prism } from '../model/place.js';
import type { Gathered } from './gather.js';
import { toOwnPlan } from './standing.js';

/** Another member in one of its places, in the beam's own axes. */
interface Neighbour extends Prism {
  readonly id: string;
  readonly type: string;
}

// In mm.
/** How far beyond its sides a beam's neighbours are sought. */
const BESIDE = 50;
/** Faces within this of each other touch. */
const TOUCHING = 1;

function neighboursOf(own: MemberPlace, members: readonly DetailedMember[]): Neighbour[] {
  const { pose, prism } = own;
  const sharesLevels = ({ prism: { bottom, top } }: MemberPlace): boolean =>
    bottom < prism.top + TOUCHING && top > prism.bottom - TOUCHING;
  return members.flatMap(({ id, type, entries, places = [] }) =>
    places
      .filter((place) => place !== own && sharesLevels(place))
      .map(({ prism: { plan, bottom, top } }) => ({
        // A column goes by its mark on the layout.
        id: type === 'column' ? (entries?.join('/') ?? id) : id,
        type,
        plan: plan.map((outline) => outline.map((corner) => toOwnPlan(pose, corner))),
        bottom: bottom - pose.origin[2],
        top: top - pose.origin[2],
      })),
  );
}

function lengthwise(corners: Polygon): Stretch {
  return shadowOf(corners, [0, 0], [1, 0]);
}

function crosswise(corners: Polygon): Stretch {
  return shadowOf(corners, [0, 0], [0, 1]);
}

/** Those of a type that have concrete within a rectangle, with the part that is there. */
function within(zone: Polygon, type: string, all: readonly Neighbour[]): Neighbour[] {
  const isNear = ({ plan }: Neighbour): boolean =>
    [lengthwise, crosswise].every((way) => overlap(way(plan.flat()), way(zone)));
  return all
    .filter((each) => each.type === type && isNear(each))
    .map((each) => ({ ...each, plan: commonTo(each.plan, [zone]) }))
    .filter(({ plan }) => plan.length > 0);
}

function beamAcross({ id, plan, bottom, top }: Neighbour): BeamAcross {
  return { id, ...lengthwise(plan.flat()), bottom, top };
}

function junctionOf(met: Met, width: number, depth: number, all: readonly Neighbour[]): Junction {
  const { from, to, role, at } = met;
  const zone = rectangle([(from + to) / 2, width / 2], [1, 0], to - from, width + 2 * BESIDE);
  const columns = met.type === 'column' ? within(zone, 'column', all) : [];
  const column = (test: (each: Neighbour) => boolean): string | undefined =>
    maxBy(columns.filter(test), ({ plan }) => areaOf(plan))?.id;
  const beams = within(zone, 'beam', all).filter(({ plan }) => {
    const across = crosswise(plan.flat());
    return across.from < -BESIDE / 2 || across.to > width + BESIDE / 2;
  });
  return {
    from,
    to,
    role,
    at,
    columnBelow: column(({ bottom }) => bottom < -TOUCHING),
    columnAbove: column(({ top }) => top > depth + TOUCHING),
    beams: beams.map(beamAcross),
  };
}

/** A beam that crosses is no longer along this one's line than it is across it. */
function isInLine({ type, plan }: Neighbour, width: number): boolean {
  const [ends, across] = [lengthwise(plan.flat()), crosswise(plan.flat())];
  const isLengthwise = ends.to - ends.from > across.to - across.from;
  const liesBeside = across.from > -width && across.to < 2 * width;
  return type === 'beam' && isLengthwise && liesBeside && overlap(across, { from: 0, to: width });
}

/** A place that is turned from the one drawn, or from the grid, says where its left end is. */
function placeBeside(drawn: MemberPlace, { at, pose, meets }: MemberPlace): string {
  const [x, y] = pose.direction;
  const isBackwards = along(drawn.pose.direction, pose.direction) < 0 || (x || y) < 0;
  return isBackwards && meets.length > 1 ? `${at} (with ${first(meets).at} on the left)` : at;
}

/** As the beam stands in the first of its places. */
function neighbourhoodOf(beam: DetailedMember, members: readonly DetailedMember[]): Neighbourhood {
  const { id, places = [] } = beam;
  const place = first(places);
  const { at, pose, prism, meets, reaches } = place;
  const all = neighboursOf(place, members);
  const { to: width } = crosswise(prism.plan.flat().map((corner) => toOwnPlan(pose, corner)));
  const inLine = all.filter((each) => isInLine(each, width));
  const others = all.filter((each) => !inLine.includes(each));
  return {
    at,
    alsoAt: places.slice(1).map((other) => placeBeside(place, other)),
    level: prism.top,
    junctions: meets.map((met) => junctionOf(met, width, prism.top - prism.bottom, others)),
    inLine: inLine.map(beamAcross),
    reaches: reaches.length > 1 ? reaches : reaches.map((reach) => ({ ...reach, id })),
    slabs: all.filter(({ type }) => type === 'slab'),
    leavesACorner: beam.assumptions.includes(OUT_OF_CORNERS),
  };
}

/** The members, with each beam's views showing what is round it. */
export function amongNeighbours(gathered: readonly Gathered[]): Gathered[] {
  const members = gathered.map(({ member }) => member);
  return gathered.map(({ entries, member }) => {
    if (member.type !== 'beam') return { entries, member };
    const views: DetailedMember['views'] = () => member.views(neighbourhoodOf(member, members));
    return { entries, member: { ...member, views } };
  });
}
