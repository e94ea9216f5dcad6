// What is drawn of any mat: a plan of each mesh, sections, the side bars and the starters.
import {
  first,
  groupBy,
  indices,
  itemAt,
  largest,
  last,
  minBy,
  neighbours,
  smallest,
} from '../../../common/lists.js';
import {
  circle,
  rectangle,
  worded,
  type DimensionChain,
  type Note,
  type Outline,
  type View,
} from '../../../model/view.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { isLink } from '../../../rebar/segments.js';
import { shapeKey } from '../../../rebar/shape.js';
import { planAbout } from '../../column/limbs.js';
import { levelsOf, tipLevel, withRole } from '../../column/place/measure.js';
import { lapChains } from '../../column/views.js';
import { flatOf } from '../laps/lines.js';
import { overlapOf } from '../mesh/clip.js';
import { WAYS, type Way } from '../pad/bars.js';
import { AXIS_OF, otherWay, spanOf } from '../pad/geometry.js';
import { chainThrough } from '../plate/views.js';
import { when } from '../verdict.js';
import { MAT_ROLES } from './bars.js';
import type { MatDesign } from './design/attempt.js';
import { chordAt, spreadOfColumn, type Mat, type MatColumn } from './geometry.js';
import { cageUnder } from './verify/index.js';

/** What a type draws under its mat. */
export interface Underside {
  readonly plan: readonly Outline[];
  /** Where its plan is to be dimensioned to, along each way. */
  stops(way: Way): readonly number[];
  section(way: Way, cut: number): readonly Outline[];
  sectionNotes?(way: Way): readonly Note[];
}

/** How much of a column is drawn beyond its starters, in mm. */
const STUB = 100;

function columnOnPlan({ brief, centre, direction }: MatColumn): Outline {
  const { outline } = brief.column;
  if (outline.round) return circle('adjoining', centre, outline.depth / 2);
  return {
    kind: 'adjoining',
    closed: true,
    points: planAbout(outline, centre, direction),
  };
}

function planChains(mat: Mat, inner: (way: Way) => readonly number[]): DimensionChain[] {
  return WAYS.flatMap((way) => {
    const side = way === 'long' ? 'below' : 'left';
    const ends = [0, spanOf(mat, way)];
    return [chainThrough([...ends, ...inner(way)], side), chainThrough(ends, side)];
  });
}

/** The bands that have bars of their own. */
function bandChains({ mat, bars }: MatDesign): DimensionChain[] {
  const bands = mat.bands.filter((_, i) => bars.bands[i]);
  if (bands.length === 0) return [];
  const row = chainThrough([0, ...bands.flat(), mat.length], 'above');
  const labels = neighbours(row.stops).map(([from, to]) =>
    bands.some((band) => overlapOf(band, [from, to]) > 1) ? worded`BAND ${to - from}` : undefined,
  );
  return [{ ...row, labels }];
}

function plan({ mat }: MatDesign, name: string, title: string, bars: readonly BarSet[]): View {
  return {
    name,
    title,
    right: 0,
    up: 1,
    typical: true,
    bars,
    inFull: bars.filter(({ series }) => series !== undefined),
    outlines: [
      { kind: 'concrete', closed: true, points: mat.outline },
      ...mat.columns.map(columnOnPlan),
    ],
    dimensions: planChains(mat, (way) => mat.columns.map(({ centre }) => centre[AXIS_OF[way]])),
    notes: [
      ...when(
        bars.some(({ role }) => role !== 'side'),
        'The long bars are the lower layer.',
      ),
      ...when(
        bars.some(({ role, spliced }) => spliced && role !== 'side'),
        'Laps are staggered: each call-out of a lapped layer is for every other bar.',
      ),
    ].map((text) => ({ text })),
  };
}

function bottomPlan(design: MatDesign, under: Underside): View {
  const { mat, sets } = design;
  const bars = sets.filter(({ role }) => role === 'long' || role === 'short' || role === 'band');
  const view = plan(design, 'plan', 'Plan of the bottom bars', bars);
  const dimensions = [...planChains(mat, (way) => under.stops(way)), ...bandChains(design)];
  return { ...view, outlines: [...view.outlines, ...under.plan], dimensions };
}

/** Cut at the lowest ring, with the places of its laps. */
function sidePlan(design: MatDesign, sides: readonly BarSet[]): View {
  const view = plan(design, 'plan-sides', 'Plan of the side bars', sides);
  const dimensions = planChains(design.mat, () => []).filter((_, i) => i % 2 === 0);
  const notes = [{ text: 'The pieces of each ring lap one above the other.' }];
  return {
    ...view,
    typical: false,
    inFull: sides,
    cut: first(levelsOf(first(sides))),
    dimensions,
    notes,
  };
}

/** Of bars of many lengths that lie along a section, only the nearest is drawn. */
function oneOfEachSeries(sets: readonly BarSet[], way: Way, cut: number): BarSet[] {
  const across = AXIS_OF[otherWay(way)];
  const isAlong = (set: BarSet): boolean =>
    set.series !== undefined && flatOf(set).from[across] === flatOf(set).to[across];
  const gapTo = (set: BarSet): number =>
    smallest(set.offsets, (offset) => Math.abs(flatOf(set).from[across] + offset[across] - cut));
  const nearest = [...groupBy(sets.filter(isAlong), ({ series }) => series).values()].map(
    (series) => minBy(series, gapTo),
  );
  return sets.filter((set) => !isAlong(set) || nearest.includes(set));
}

function linkNotes(links: readonly BarSet[]): Note[] {
  const text = `${links.length} links stand side by side, for ${2 * links.length} legs.`;
  return links.length > 1 ? [{ text }] : [];
}

/** Through the centre of a column. A section along the length shows all of them. */
function section({ mat, sets }: MatDesign, under: Underside, way: Way, index: number): View {
  const { depth, columns } = mat;
  const shown = way === 'long' ? indices(columns.length) : [index];
  const cages = shown.map((i) => cageUnder(mat, i, sets));

  const cut = itemAt(columns, index).centre[AXIS_OF[otherWay(way)]];
  const own = oneOfEachSeries(
    sets.filter(({ role }) => MAT_ROLES.includes(role)),
    way,
    cut,
  );
  const [from, to] = chordAt(mat, otherWay(way), cut);
  const starters = cages.flat().filter((set) => !isLink(set));
  const top = largest(starters, tipLevel, depth + 2 * STUB) + STUB;
  const stubs = shown.map((i) => {
    const [left, right] = spreadOfColumn(itemAt(columns, i), way);
    return rectangle('adjoining', [left, depth], [right, top], 'top');
  });
  const isOneOfMany = way === 'short' && columns.length > 1;
  const across = isOneOfMany
    ? `Section at ${itemAt(columns, index).name}`
    : 'Section along the width';

  const isWhole = to - from > spanOf(mat, way) - 1;
  return {
    name: isOneOfMany ? `section-short-${index + 1}` : `section-${way}`,
    title: way === 'long' ? 'Section along the length' : across,
    right: AXIS_OF[way],
    up: 2,
    cut,
    bars: [...own, ...cages.flat()],
    beyond: [...cages.flat(), ...withRole(own, 'chairs'), ...withRole(own, 'stirrups')],
    outlines: [
      rectangle('concrete', [from, 0], [to, depth]),
      ...(isWhole ? [] : [rectangle('adjoining', [0, 0], [spanOf(mat, way), depth])]),
      ...stubs,
      ...under.section(way, cut),
    ],
    dimensions: [
      { side: 'below', stops: [0, spanOf(mat, way)] },
      { side: 'left', stops: [0, depth] },
      ...(way === 'short' ? lapChains(starters, depth) : []),
    ],
    notes: [...linkNotes(withRole(own, 'stirrups')), ...(under.sectionNotes?.(way) ?? [])],
  };
}

/** It is cut at the top tie of the first zone, or with no ties at the top of the mat. */
function starterPlan({ mat, sets }: MatDesign, index: number): View[] {
  const column = itemAt(mat.columns, index);
  const cage = cageUnder(mat, index, sets);
  if (cage.length === 0) return [];
  const [outerTie] = withRole(cage, 'ties');
  const isAlone = mat.columns.length === 1;
  return [
    {
      name: isAlone ? 'starters' : `starters-${index + 1}`,
      title: isAlone ? 'Starters' : `Starters of ${column.name}`,
      right: 0,
      up: 1,
      cut: outerTie ? last(levelsOf(outerTie)) : mat.depth,
      bars: cage,
      outlines: [columnOnPlan(column)],
      dimensions: [
        { side: 'below', stops: spreadOfColumn(column, 'long') },
        { side: 'left', stops: spreadOfColumn(column, 'short') },
      ],
    },
  ];
}

/** The first of each kind of column: those whose section across and starters are not alike. */
function unlikeColumns({ mat, bars, sets }: MatDesign): number[] {
  const likenessOf = (i: number): string => {
    const { brief, centre, direction } = itemAt(mat.columns, i);
    const cage = cageUnder(mat, i, sets).map(({ shape, offsets }) => [
      shapeKey(shape),
      offsets.length,
    ]);
    return JSON.stringify([brief.column.outline, centre[1], direction, cage, bars.bands[i]?.zones]);
  };
  return [...groupBy(indices(mat.columns.length), likenessOf).values()].map(([i]) => i);
}

export function matViews(design: MatDesign, under: Underside): View[] {
  const top = withRole(design.sets, 'top');
  const sides = withRole(design.sets, 'side');
  const kinds = unlikeColumns(design);
  return [
    bottomPlan(design, under),
    ...(top.length > 0 ? [plan(design, 'plan-top', 'Plan of the top bars', top)] : []),
    section(design, under, 'long', 0),
    ...kinds.map((i) => section(design, under, 'short', i)),
    ...(sides.length > 0 ? [sidePlan(design, sides)] : []),
    ...kinds.flatMap((i) => starterPlan(design, i)),
  ];
}
