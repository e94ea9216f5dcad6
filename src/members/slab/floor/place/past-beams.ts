// Single bars that still meet a bar of a beam, as they may at a joint. Lengths are in mm.
import { largest, neighbours, unique, zip } from '../../../../common/lists.js';
import { remembered } from '../../../../common/memory.js';
import { EPSILON } from '../../../../common/numbers.js';
import { SIDES } from '../../../../common/pairs.js';
import { distance, move, type Vec3 } from '../../../../common/vectors.js';
import { openBar } from '../../../../rebar/bending.js';
import { apart, boundsOf, type Bounds } from '../../../../rebar/bounds.js';
import { FIT_TOLERANCE } from '../../../../rebar/clashes.js';
import { polyline } from '../../../../rebar/path.js';
import { clearOf, rodsOf, type Rod } from '../../../../rebar/rods.js';
import { coveredStretches, lineAlong, widened } from '../../../common/mesh/clip.js';
import { otherAxis, squareTo } from '../../../common/strip/axes.js';
import { leanOf, rulesFor } from '../../../common/strip/ends.js';
import { isFree } from '../../../common/strip/rows.js';
import { isSkew } from '../edges.js';
import { blockOf, type DesignedDeck } from '../levels.js';
import { farAlternatives, hasTurnedEnd, nearAlternatives, slidBy, SLIDES } from './alternatives.js';
import { concreteAt, laidNear, marginsOf, near, type Site } from './site.js';
import { barOf, type Course, type Strand } from './strands.js';

/** More than any slide, or any bar's diameter. */
const WITHIN_REACH = 130;
const THICKEST_BAR = 40;
const FEW_BARS = 6;
/** Bars that overlap by less than this only touch. */
const GRAZE = 0.3;
/** In degrees: the most of a bend that one chord stands for. */
export const FINE_CHORD = 11.25;

function centreLineOf(course: Course, strand: Strand): readonly Vec3[] {
  const bar = barOf(course, strand);
  if (bar.points.length === 2 && !bar.start && !bar.end) return bar.points;
  return polyline(openBar(bar, rulesFor(course.owner.floor.shared, course.bars)).path, FINE_CHORD);
}

type BoxedRod = Rod & { readonly bounds: Bounds };

function rodsAlong(points: readonly Vec3[], diameter: number): BoxedRod[] {
  return neighbours(points)
    .filter(([from, to]) => distance(from, to) > EPSILON)
    .map(([from, to]) => ({ from, to, diameter, bounds: boundsOf([from, to]) }));
}

/** The bars of a sunken cantilever may run back among the bottom bars of the slab behind. */
function hasSunkenCantilever({ deck, panels }: DesignedDeck): boolean {
  const highest = largest(deck.slabs, ({ top }) => top);
  return panels.some((own) => own.panel.roots.length > 0 && blockOf(deck, own).top < highest);
}

/** Where all is square and level, a course is set out clear of the slab's other bars as a whole. */
export function coursesMayCross({ designed }: Site): boolean {
  const hasSkewBay = designed.panels.some(({ panel }) => panel.edges.some(isSkew));
  return hasSkewBay || hasSunkenCantilever(designed);
}

function slabRodsNear(site: Site, box: Bounds): BoxedRod[] {
  if (!coursesMayCross(site)) return [];
  const rods = laidNear(site, box, WITHIN_REACH).flatMap(({ set }) => rodsOf(set));
  const boxed = rods.map((rod) => ({ ...rod, bounds: boundsOf([rod.from, rod.to]) }));
  return near(boxed, box, WITHIN_REACH);
}

function meetsAny(points: readonly Vec3[], diameter: number, rods: readonly BoxedRod[]): boolean {
  const close = near(rods, boundsOf(points), THICKEST_BAR);
  if (close.length === 0) return false;
  return neighbours(points).some(([from, to]) => {
    if (distance(from, to) < EPSILON) return false;
    const box = boundsOf([from, to]);
    return close.some(
      (rod) =>
        !apart(rod.bounds, box, (diameter + rod.diameter) / 2 - GRAZE) &&
        clearOf({ from, to, diameter }, rod).clear < -GRAZE,
    );
  });
}

/** Whether a bar's turned ends have their cover, where they lean or go below the slab. */
function endsAreCovered(site: Site, course: Course, strand: Strand): boolean {
  const { owner, axis, level, bars } = course;
  const { shared } = owner.floor;
  const { bottom } = blockOf(site.designed.deck, owner);
  return SIDES.every((side) => {
    const { at, end } = strand.tips[side];
    if (!end) return true;
    const drop = 'leg' in end ? end.toward[2] * end.leg + bars.size.diameter / 2 : 0;
    const lowest = Math.min(bottom, Math.round(level + drop - shared.materials.covers.bottom));
    const concrete = concreteAt(site, [lowest, level], false);
    const lean = leanOf(end, rulesFor(shared, bars), otherAxis(axis));
    return unique([strand.at, strand.at + lean]).every((line) => {
      const rooms = coveredStretches(concrete, lineAlong(axis, line), marginsOf(course));
      return !isFree(
        at,
        rooms.map((room) => widened(room, FIT_TOLERANCE)),
      );
    });
  });
}

/** Only of ends that the user drew, or that the bars need. */
function warnOfLostEnd({ warnings }: Site, { owner, bars, role, face }: Course): void {
  const isNominal = face === 'top' && !bars.hooks && !bars.leg && !bars.anchorage;
  if (isNominal && !owner.floor.shared.builtIn) return;
  warnings.push({
    owner,
    text:
      `Some ${role} ${bars.size.name} mm bars of the panel ${owner.panel.name} are left straight ` +
      'beside a joint, where their bent ends have no room.',
  });
}

/** A bar that nothing mends stays where it is, for the building's verifier to tell of. */
export function clearOfBeams(site: Site, course: Course, strands: readonly Strand[]): Strand[] {
  const { diameter } = course.bars.size;
  const shapes = new Map<string, readonly Vec3[]>();
  const lineOf = ({ at, tips }: Strand): Vec3[] => {
    const key = tips.map((tip) => `${tip.at} ${Boolean(tip.end)}`).join();
    const shape = remembered(shapes, key, () => centreLineOf(course, { at: 0, tips }));
    return shape.map((point) => move(point, squareTo(course.axis), at));
  };
  const lines = strands.map(lineOf);
  const rods = near(site.rods, boundsOf(lines.flat()), WITHIN_REACH);
  const fits = (strand: Strand, line = lineOf(strand)): boolean =>
    !meetsAny(line, diameter, rods) && endsAreCovered(site, course, strand);
  const ours = slabRodsNear(site, boundsOf(lines.flat()));
  const misfits = zip(strands, lines).flatMap(([strand, line]) =>
    fits(strand, line) ? [] : strand,
  );
  // If every bar of a wide course meets the beam's, they are at the wrong level for any to pass.
  const isHopeless =
    misfits.length === strands.length && strands.length > FEW_BARS && !strands.some(hasTurnedEnd);
  const settled = [...strands];
  const missesSlab = (each: Strand, index: number): boolean => {
    const beside = settled.filter(
      (other, i) => i !== index && Math.abs(other.at - each.at) < diameter,
    );
    const own = beside.flatMap((other) => rodsAlong(lineOf(other), diameter));
    return !meetsAny(lineOf(each), diameter, ours) && !meetsAny(lineOf(each), diameter, own);
  };
  const mend = (strand: Strand, index: number): Strand | undefined => {
    const isClear = (each: Strand): boolean => missesSlab(each, index) && fits(each);
    if (!misfits.includes(strand)) {
      if (missesSlab(strand, index)) return strand;
      return slidBy(site, course, strand, SLIDES).find(isClear) ?? strand;
    }
    if (isHopeless) return undefined;
    const options = nearAlternatives(site, course, strand);

    return (
      options.find(isClear) ??
      farAlternatives(site, course, strand).find(isClear) ??
      options.find((each) => fits(each))
    );
  };
  return strands.flatMap((strand, index) => {
    const mended = mend(strand, index);
    if (mended && hasTurnedEnd(strand) && !hasTurnedEnd(mended)) warnOfLostEnd(site, course);
    settled[index] = mended ?? strand;
    return mended ?? (course.isOptional ? [] : strand);
  });
}
