// A layer of a mesh, from its call-out to its placed bars. Lengths are in mm.
import { groupBy, largest, unique, type NonEmpty } from '../../../common/lists.js';
import { SIDES } from '../../../common/pairs.js';
import { sidesOf } from '../../../common/plan.js';
import { lowestFirst } from '../../../common/ranking.js';
import type { Region } from '../../../common/regions.js';
import { gapAcross } from '../../../is456/detailing.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { developedLength, shapeKey } from '../../../rebar/shape.js';
import { otherAxis, squareTo, widthOf } from '../strip/axes.js';
import { alternateBars } from '../strip/bars.js';
import type { BarBrief } from '../strip/brief.js';
import { rulesFor } from '../strip/ends.js';
import { layBars } from '../strip/rows.js';
import { mayBeLapped, wholeSet } from '../strip/runs.js';
import { clearanceOf } from './clearance.js';
import { areaRound } from './clip.js';
import { cutBars, likenessOf } from './laps.js';
import { meshLayer, widthOfLayer, type MeshBar } from './layer.js';
import { marginsOfMesh, type Mesh } from './mesh.js';
import { barInMember, directionInMember, LEVEL } from './plane.js';
import { settledPieces, type LaidPiece } from './settle.js';

/** How far a tip at a skew or curved edge may stop short of its cover. */
export const STEP_PLAY = 50;
/** A shorter bar is left out; and so is one with no room for a bend at each end, in diameters. */
export const SHORTEST_BAR = 300;
const ROOM_FOR_BENDS = 16;
/** More lengths than this, of one form, make a series. */
export const MOST_OWN_MARKS = 3;

/** From a line of a layer, a step of some size towards the middle. */
function inward(mesh: Mesh, size: number): (at: number) => number {
  const [from, to] = areaRound(mesh.concrete.flat())[otherAxis(mesh.axis)];
  return (at) => (at > (from + to) / 2 ? -size : size);
}

/** How far lapped pieces lie aside of their line: nil, in a layer that is too short for laps. */
function lapShift(brief: BarBrief, mesh: Mesh): number {
  const { diameter } = mesh.bars.size;
  const longest = widthOf(mesh.within ?? areaRound(mesh.concrete.flat())[mesh.axis]);
  return mayBeLapped(brief, longest + lengthOfEnds(mesh), diameter) ? diameter : 0;
}

/** Where each bar starts and stops, before it is given its ends and laps. */
function barsOf(brief: BarBrief, mesh: Mesh, shift: number): MeshBar[] {
  const { concrete, axis, within, bars, clearOf = [], lean = 0 } = mesh;
  const margins = marginsOfMesh(mesh);
  const rules = rulesFor(brief, bars);
  return meshLayer({
    concrete,
    axis,
    within,
    margins,
    spacing: bars.spacing,
    play: STEP_PLAY,
    shortest: Math.max(SHORTEST_BAR, mesh.endAt ? ROOM_FOR_BENDS * rules.diameter : 0),
    lines: mesh.lines ?? layBars(widthOfLayer({ concrete, axis, margins }), bars),
    strays: inward(mesh, shift + lean),
    closest: rules.diameter + 2 * shift + gapAcross(rules.diameter, brief.settings.aggregate),
    isClear: clearOf.length > 0 ? clearanceOf(mesh, rules, inward(mesh, shift)) : undefined,
  });
}

/** What the legs at both ends of a bar may add to it. */
function lengthOfEnds({ concrete, endAt }: Mesh): number {
  const ends = concrete.flat().flatMap((corner) => SIDES.map((side) => endAt?.(corner, side)));
  return 2 * largest(ends, (end) => (end && 'leg' in end ? end.leg + (end.back ?? 0) : 0), 0);
}

function setOfLike(brief: BarBrief, mesh: Mesh, like: NonEmpty<LaidPiece>): BarSet {
  const { role, axis, plane = LEVEL } = mesh;
  const [{ piece, spliced }] = like;
  const set = wholeSet(brief, {
    ...barInMember(plane, piece),
    role,
    bars: spliced ? alternateBars(mesh.bars) : mesh.bars,
    across: directionInMember(plane, squareTo(axis)),
    positions: like.map(({ at }) => at),
  });
  return spliced ? { ...set, spliced } : set;
}

/** Bars between such edges come in a few lengths, and each has a mark of its own. */
function isSquareCornered(concrete: Region): boolean {
  return concrete
    .flatMap(sidesOf)
    .every(([from, to]) => SIDES.some((axis) => Math.abs(from[axis] - to[axis]) < 1));
}

/** Bars of one form that come in many lengths share a mark. `name` is unique in the member. */
export function inSeries(sets: readonly BarSet[], name: string): BarSet[] {
  const formOf = ({ shape, spliced }: BarSet): string => `${shape.legs.length} ${Boolean(spliced)}`;
  return [...groupBy(sets, formOf)].flatMap(([form, like]) => {
    const lengths = unique(like.map(({ shape }) => shapeKey(shape)));
    if (lengths.length <= MOST_OWN_MARKS) return like;
    const longestFirst = like.toSorted(lowestFirst(({ shape }) => -developedLength(shape)));
    return longestFirst.map((set) => ({ ...set, series: `${name} ${form}` }));
  });
}

/**
 * Bars from cover to cover of an outline, parted at its holes, with their legs or hooks. Lengths
 * that vary are cut in steps, and bars longer than stock are lapped.
 */
export function meshSets(brief: BarBrief, mesh: Mesh): BarSet[] {
  const shift = lapShift(brief, mesh);
  const cut = cutBars(brief, mesh, barsOf(brief, mesh, shift));
  const laid = settledPieces(brief, mesh, cut, inward(mesh, shift));
  const kinds = groupBy(laid, ({ piece, spliced }) => `${likenessOf(piece)} ${spliced}`);
  const sets = [...kinds.values()].map((like) => setOfLike(brief, mesh, like));
  const { role, axis, level, plane = LEVEL } = mesh;
  if (isSquareCornered(mesh.concrete)) return sets;
  return inSeries(sets, `${role} ${axis} ${level} ${plane.origin.join()} ${plane.x.join()}`);
}
