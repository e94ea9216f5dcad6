// Draws a slab's steel on a plan: one bar for each range, with the line of its extent.
import { first, groupBy, indices, itemAt, last, unique } from '../../common/lists.js';
import { along as distanceAlong } from '../../common/plan.js';
import { lowestFirst } from '../../common/ranking.js';
import { signedArea, type Region } from '../../common/regions.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Outline, View } from '../../model/view.js';
import { boxOf, centreOf, overlap, type Box } from '../boxes.js';
import { arrowhead, line } from '../lettering.js';
import {
  between,
  lengthOfSpan,
  middleOf,
  otherAxis,
  plus,
  segmentsOf,
  X,
  type Span,
} from '../plane.js';
import type { Line, Pen } from '../scene.js';
import { isChair } from '../view/bar-kinds.js';
import { layTrack, tracksOf, type Track } from '../view/tracks.js';
import { marksOf, type Mark } from '../view/wording.js';
import { writeReaches } from './bar-ends.js';
import { calloutFor } from './bar-lines.js';
import { clipped } from './clip.js';
import type { Office, Standing } from './office.js';
import type { Canvas } from './plan/canvas.js';
import { ring } from './plan/grid.js';
import { extentOf, planBarsOf, pointOf, rangesOf } from './slab-ranges.js';
import type { BarRange, PlanBar } from './slab-ranges.js';

/** A slab, and its own plan of one face of its steel. */
export interface Mat {
  readonly slab: Standing;
  readonly view: View;
}

/** The bars of one mark in a mat. */
interface Steel {
  readonly mark: Mark;
  readonly bars: readonly PlanBar[];
  readonly drawnAs: 'ranges' | 'every bar' | 'crosses';
  readonly pen: Pen;
}

/** Words, with the lines that they may be written along and the points that they may lead to. */
interface Callout {
  readonly text: string;
  readonly tracks: readonly Track[];
  readonly anchors: readonly Vec2[];
  /** A top bar whose ends are to be dimensioned. */
  readonly reaching?: Track | undefined;
}

/** Where the drawn bar is liked across its range, and the extent line along the bar: as shares. */
const LIKED_BAR = 0.36;
const LIKED_EXTENT = 0.8;
const EXTENT_PLACES = indices(17).map((i) => 0.1 + 0.05 * i);
const ANCHOR_PLACES = [0.15, 0.5, 0.85];
// In mm on paper.
const HALF_TICK = 1;
const SHORTEST_ARROWED = 5;
const RING_RADIUS = 0.8;
const HALF_CROSS = 0.6;
/** A leader is offered no more than so many of a mark's chairs or bars to point at. */
const MOST_ANCHORS = 8;

function steelOf({ slab, view }: Mat, scale: number): Steel[] {
  const marks = marksOf(slab.member.rows);
  return [...groupBy(view.bars, (set) => marks.get(set))].flatMap(([mark, sets]) => {
    if (!mark) return [];
    const [set] = sets;
    const bars = sets.flatMap((each) => planBarsOf(each, slab.pose, scale));
    const steel = { mark, bars, pen: view.top?.includes(set) ? 'topBar' : 'bar' } as const;
    if (isChair(set)) return { ...steel, drawnAs: 'crosses' };
    const isOdd = view.inFull?.includes(set) || set.spacing === undefined;
    const inFull = isOdd && set.series === undefined;
    return { ...steel, drawnAs: inFull ? 'every bar' : 'ranges' };
  });
}

function partWay([from, to]: Span, share: number): number {
  return from + share * (to - from);
}

function someOf(points: readonly Vec2[]): Vec2[] {
  const stride = Math.ceil(points.length / MOST_ANCHORS);
  return points.filter((_, i) => i % stride === 0);
}

/** What shows of a bar, along its lie. */
function shownSpan({ window }: Canvas, { lie, span, at }: PlanBar): Span | undefined {
  const whole = line('thin', pointOf(lie, span[0], at), pointOf(lie, span[1], at));
  const [piece] = clipped(whole, window);
  if (!piece) return undefined;
  return [
    distanceAlong(lie.along, first(piece.points)),
    distanceAlong(lie.along, last(piece.points)),
  ];
}

function extentLines(range: BarRange, ahead: number, bar: PlanBar): Line[] {
  const { lie } = bar;
  const span = extentOf(range);
  const [from, to] = [pointOf(lie, ahead, span[0]), pointOf(lie, ahead, span[1])];
  const ticks = [from, to].map((end) =>
    line('concrete', plus(end, lie.along, -HALF_TICK), plus(end, lie.along, HALF_TICK)),
  );
  const isArrowed = lengthOfSpan(span) > SHORTEST_ARROWED;
  const arrowheads = isArrowed ? [arrowhead(from, to), arrowhead(to, from)] : [];
  const crossing = ring(pointOf(lie, ahead, bar.at), RING_RADIUS);
  return [line('thin', from, to), ...ticks, ...arrowheads, crossing];
}

/** What is being drawn, with the lines that bars and extents should keep away from. */
interface Drawing {
  readonly office: Office;
  readonly canvas: Canvas;
  readonly tracks: Track[];
}

function drawRange(drawing: Drawing, { mark, pen }: Steel, range: BarRange): Callout[] {
  const { office, canvas } = drawing;
  const shown = range.filter((each) => shownSpan(canvas, each));
  if (shown.length === 0) return [];
  const { lie } = first(shown);
  const along = lie.axis ?? X;
  const tracks = lie.axis === undefined ? [] : drawing.tracks;

  const places = shown.map(({ at }) => at);
  const liked = partWay(extentOf(shown), LIKED_BAR);
  const { at } = layTrack(tracks, { along, span: first(shown).span }, places, liked);
  const bar = itemAt(shown, places.indexOf(at));
  const span = shownSpan(canvas, bar) ?? bar.span;
  canvas.stroke('bars', line(pen, ...bar.laidFlat));

  const own: Track[] = [{ along, span, at }];
  if (range.length > 1) {
    const crossings = EXTENT_PLACES.map((share) => partWay(span, share));
    const across = { along: otherAxis(along), span: extentOf(shown) };
    const track = layTrack(tracks, across, crossings, partWay(span, LIKED_EXTENT));
    for (const each of extentLines(range, track.at, bar)) canvas.stroke('ranges', each);
    own.push(track);
  }
  const text = calloutFor(office, mark, unique(range.map(({ set }) => set)), range.length);
  const anchors = ANCHOR_PLACES.map((share) => pointOf(lie, partWay(span, share), at));
  if (lie.axis === undefined) return [{ text, tracks: [], anchors }];
  const reaching = pen === 'topBar' ? { along, span: bar.span, at } : undefined;
  return [{ text, tracks: own, anchors, reaching }];
}

/** Ranges that cross or touch each other, as those of a corner's mesh do. */
function clustersOf(ranges: readonly BarRange[]): PlanBar[][] {
  const clusters: { box: Box; bars: PlanBar[] }[] = [];
  for (const range of ranges) {
    const box = boxOf(range.flatMap(({ seen }) => seen));
    const met = clusters.find((cluster) => overlap(cluster.box, box, 1));
    if (met) met.bars.push(...range);
    else clusters.push({ box, bars: [...range] });
  }
  return clusters.map(({ bars }) => bars);
}

/** They are many and close together, so each lot has only its count and a letter. */
function drawEveryBar({ office, canvas }: Drawing, { mark, bars }: Steel): Callout[] {
  for (const { seen } of bars) canvas.stroke('bars', line('link', ...seen));
  return clustersOf(rangesOf(bars, canvas.scale)).flatMap((cluster) => {
    const ends = cluster.flatMap(({ seen }) =>
      [0.1, 0.9].map((share) => between(first(seen), last(seen), share)),
    );
    const anchors = someOf(ends.filter((end) => canvas.shows(end)));
    if (anchors.length === 0) return [];
    const key = canvas.keyFor(calloutFor(office, mark, unique(cluster.map(({ set }) => set))));
    return { text: `${cluster.length}×${key}`, tracks: [], anchors };
  });
}

function drawCrosses({ office, canvas }: Drawing, { mark, bars }: Steel): Callout[] {
  const centres = bars.map(({ seen }) => centreOf(boxOf(seen))).filter((at) => canvas.shows(at));
  for (const centre of centres) {
    for (const rise of [HALF_CROSS, -HALF_CROSS]) {
      const arm: Vec2 = [HALF_CROSS, rise];
      canvas.stroke('links', line('thin', plus(centre, arm, -1), plus(centre, arm)));
    }
  }
  const text = calloutFor(office, mark, unique(bars.map(({ set }) => set)), bars.length);
  return [{ text, tracks: [], anchors: someOf(centres) }];
}

/** A callout on a leader has its marks on lines of their own, which lets it stand nearer. */
function inLines(text: string): string[] {
  return text.split(/ (?=\(|CUT )|(?<=\(\S+) (?=to )/);
}

/** On paper. */
function openingsIn(canvas: Canvas, { slab }: Mat): Box[] {
  const holes = slab.prism.plan.filter((polygon) => signedArea(polygon) < 0);
  return holes.map((hole) => boxOf(hole.map((corner) => canvas.onPaper(corner))));
}

/** `frame` is the beams and columns, in real mm. */
export function drawSteel(
  office: Office,
  canvas: Canvas,
  mats: readonly Mat[],
  frame: Region,
): void {
  const outlines = frame.map((points): Outline => ({ kind: 'concrete', points }));
  const drawing = { office, canvas, tracks: tracksOf(outlines, canvas.scale) };
  const steel = mats.flatMap((mat) => steelOf(mat, canvas.scale));
  const drawnAs = (way: Steel['drawnAs']): Steel[] => steel.filter((each) => each.drawnAs === way);
  // Narrow ranges have the least choice, so they choose first.
  const ranges = drawnAs('ranges')
    .flatMap((own) => rangesOf(own.bars, canvas.scale).map((range) => ({ own, range })))
    .sort(lowestFirst(({ range }) => range.length));
  const callouts = [
    ...ranges.flatMap(({ own, range }) => drawRange(drawing, own, range)),
    ...drawnAs('every bar').flatMap((own) => drawEveryBar(drawing, own)),
    ...drawnAs('crosses').flatMap((own) => drawCrosses(drawing, own)),
  ];

  const faces = frame.flatMap((polygon) =>
    segmentsOf(
      polygon.map((corner) => canvas.onPaper(corner)),
      true,
    ),
  );
  const openings = mats.flatMap((mat) => openingsIn(canvas, mat));
  for (const { reaching } of callouts)
    if (reaching) writeReaches(office, canvas, reaching, faces, openings);
  const needingLeaders = callouts.filter(
    ({ text, tracks: own }) =>
      !own.some((track) => canvas.writeAlong(text, track, middleOf(track.span))),
  );
  for (const { text, anchors } of needingLeaders) canvas.pointAt(inLines(text), anchors);
}
