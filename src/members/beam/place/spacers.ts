import {
  first,
  groupBy,
  isNonEmpty,
  largest,
  last,
  minBy,
  neighbours,
  smallest,
  type NonEmpty,
} from '../../../common/lists.js';
import type { Stretch } from '../../../common/plan.js';
import type { Vec3 } from '../../../common/vectors.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { openBar } from '../../../rebar/bending.js';
import { rodsOf } from '../../../rebar/rods.js';
import type { BarSize } from '../../../rebar/tables.js';
import { atSpacing } from '../../../rebar/spacing.js';
import type { Face } from '../bars.js';
import { soffitAt, type Beam, type Span } from '../geometry/index.js';
import { overlaps } from '../geometry/joints.js';
import { isCrank } from './bend.js';
import { spacerSize, type Cage } from './cage.js';
import { crosses, entersWeb, extentOf, isLevel } from './levels.js';
import { levelOf, type Line } from './lines.js';
import { linkPositions } from './links.js';

// All in mm.
const SPACER_SPACING = 1000;
/** The first and last spacer of a layer are this far inside its ends, or the faces of a span. */
const SPACER_MARGIN = 200;
/** They may move this far into that margin, to lie between stirrups. */
const LEEWAY = 150;
/** Links that are no further apart than this stand together, with no room for a spacer between. */
const LINKS_TOGETHER = 40;
/** Where there are no stirrups, spacers lie on a grid of this. */
const GRID = 50;
const CRANK_CLEARANCE = 100;
const TOUCHING = 0.1;

/** The bars that spacers must keep clear of. */
interface PlacedBars {
  readonly main: readonly BarSet[];
  readonly stirrups: readonly BarSet[];
}

/** Short bars across the beam that carry each further layer, about a metre apart. */
export function placeSpacers(
  beam: Beam,
  cage: Cage,
  lines: readonly Line[],
  placed: PlacedBars,
): BarSet[] {
  const layers = groupBy(
    lines.filter(({ layer }) => layer > 0),
    ({ face, layer, from, to }) => `${face} ${layer} ${from} ${to}`,
  );
  if (layers.size === 0) return [];
  const spans = beam.spans.map((span) => ({ span, places: freePlaces(beam, span, placed) }));
  const layerServed: Record<Face, Map<number, number>> = { top: new Map(), bottom: new Map() };

  return [...layers.values()].flatMap((carried) => {
    const [line] = carried;
    const onFace = lines.filter(({ face }) => face === line.face);
    const size = spacerSize(
      beam,
      largest(onFace, (each) => each.size.diameter),
    );
    const inset = spacerInset(beam, carried, size, placed);
    const z = levelOf(beam, { face: line.face, inset });
    const isClear = clearOfBarsRunOn(beam, z, size);
    const xs = spans.flatMap(({ span, places }) =>
      takePlaces(line, span, places.filter(isClear), layerServed[line.face]),
    );
    return isNonEmpty(xs) ? [spacerSet(beam, cage, { face: line.face, inset }, size, xs)] : [];
  });
}

/**
 * From the face to the centre of the spacers that carry a layer. They lie against its outside; but
 * against its inside if a slab's bars pass there: those cannot go round a spacer that is aslant.
 */
function spacerInset(
  beam: Beam,
  carried: NonEmpty<Line>,
  { diameter }: BarSize,
  { main }: PlacedBars,
): number {
  const [{ face }] = carried;
  const radius = diameter / 2;
  const outside = smallest(carried, (line) => line.inset - line.size.diameter / 2) - radius;
  const inside = largest(carried, (line) => line.inset + line.size.diameter / 2) + radius;
  const meets = (inset: number, levels: readonly Stretch[]): boolean => {
    const z = levelOf(beam, { face, inset });
    return levels.some((level) => overlaps(level, { from: z, to: z }, radius - TOUCHING));
  };
  const kept = beam.brief.surroundings?.kept ?? [];
  if (beam.slope || !meets(outside, kept)) return outside;
  const own = main.flatMap(rodsOf).filter(isLevel);
  return meets(inside, [...kept, ...own.map((rod) => extentOf(rod, 2))]) ? outside : inside;
}

/** The bars of a beam in line may run on into this one, at a spacer's level z. */
function clearOfBarsRunOn(beam: Beam, z: number, { diameter }: BarSize): (x: number) => boolean {
  const atLevel = (beam.brief.surroundings?.rods ?? []).filter(
    (rod) =>
      overlaps(extentOf(rod, 2), { from: z, to: z }, diameter / 2 - TOUCHING) &&
      entersWeb(beam, rod),
  );
  return (x) => !atLevel.some((rod) => overlaps(extentOf(rod, 0), { from: x, to: x }, diameter));
}

/** Where in a span a spacer could lie: midway between stirrups, and clear of any crank or tail. */
function freePlaces(beam: Beam, span: Span, { main, stirrups }: PlacedBars): number[] {
  const between = neighbours(linkPositions(stirrups).sort((a, b) => a - b))
    .filter(([before, after]) => after - before > LINKS_TOGETHER)
    .map(([before, after]) => Math.round((before + after) / 2));
  const places = between.length > 0 ? between : atSpacing(span.from, span.to, GRID);
  const cranks = main.flatMap((set) => set.path.filter((part) => isCrank(set, part)));
  // In a building the tail of a U may come back into the span. Bars are bent from left to right.
  const legs = beam.brief.surroundings ? main.flatMap(({ path }) => path) : [];
  const tails = legs.filter(({ kind, from, to }) => kind === 'straight' && to[0] < from[0] - 1);
  const clearOfTails = (x: number): boolean =>
    tails.every(({ from, to }) => x < to[0] - LINKS_TOGETHER || x > from[0] + LINKS_TOGETHER);
  const others = (beam.brief.surroundings?.rods ?? [])
    .filter((rod) => crosses(rod) || !isLevel(rod))
    .filter((rod) => entersWeb(beam, rod));
  const clearOfOthers = (x: number): boolean =>
    !others.some((rod) => overlaps(extentOf(rod, 0), { from: x, to: x }, LINKS_TOGETHER / 2));
  const clearOfCranks = (x: number): boolean =>
    cranks.every(({ from, to }) => x < from[0] - CRANK_CLEARANCE || x > to[0] + CRANK_CLEARANCE);
  const isFree = (x: number): boolean => clearOfCranks(x) && clearOfTails(x) && clearOfOthers(x);
  return places.filter((x) => x > span.from && x < span.to && isFree(x));
}

/**
 * The places nearest to an even spacing, which are noted in `layerServed`. The spacers of
 * successive layers are staggered; a place that already serves this layer is not served twice.
 */
function takePlaces(
  line: Line,
  span: Span,
  places: readonly number[],
  layerServed: Map<number, number>,
): number[] {
  const from = Math.max(line.from, span.from) + SPACER_MARGIN;
  const to = Math.min(line.to, span.to) - SPACER_MARGIN;
  if (to < from) return [];
  const servesAnother = (x: number): boolean =>
    layerServed.has(x) && layerServed.get(x) !== line.layer;
  const open = places.filter((x) => x > from - LEEWAY && x < to + LEEWAY && !servesAnother(x));

  const taken: number[] = [];
  for (const ideal of atSpacing(from, to, SPACER_SPACING)) {
    const nearest = minBy(open, (x) => Math.abs(x - ideal));
    if (nearest === undefined || layerServed.has(nearest)) continue;
    layerServed.set(nearest, line.layer);
    taken.push(nearest);
  }
  return taken;
}

/** Spacers go from leg to leg of the links. */
function spacerSet(
  beam: Beam,
  { seats }: Cage,
  { face, inset }: Pick<Line, 'face' | 'inset'>,
  size: BarSize,
  xs: NonEmpty<number>,
): BarSet {
  const levelAt = (x: number): number =>
    face === 'bottom' && beam.slope
      ? soffitAt(beam, x) + inset * Math.hypot(1, beam.slope)
      : levelOf(beam, { face, inset });

  const [origin] = xs;
  const { steel } = beam.brief.materials;
  const points = [first(seats), last(seats)].map(({ y }): Vec3 => [origin, y, levelAt(origin)]);
  const bar = openBar({ points }, beam.brief.settings.convention.bending(size, steel, 'main'));
  const offsets = xs.map((x): Vec3 => [x - origin, 0, levelAt(x) - levelAt(origin)]);
  return { role: 'spacer', size, steel, ...bar, offsets };
}
