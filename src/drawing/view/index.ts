import type { Unit } from '../../model/units.js';
import type { Outline, View } from '../../model/view.js';
import {
  boxAround,
  boxOf,
  centreOf,
  corners,
  grown,
  heightOf,
  longerAxis,
  widthOf,
  type Box,
} from '../boxes.js';
import { group } from '../lettering.js';
import { segmentsOf, X, type Segment } from '../plane.js';
import type { Dot, Group, Item, Line, Measure, Scene } from '../scene.js';
import { drawBars, type DrawnBars } from './bars.js';
import { Board } from './board.js';
import { calloutsOf, type Callout } from './callouts.js';
import { corridorsOf, drawChain, type Chain } from './dimensions.js';
import { lapChains } from './laps.js';
import { drawLeaders } from './leaders.js';
import { drawLegends, drawLevel } from './legends.js';
import { outlineOf, toPaper } from './lens.js';
import { drawMarker } from './markers.js';
import { drawOutlines, pointsOnPaper } from './outlines.js';
import { drawPulledOut } from './pulled-out.js';
import { runsOf, type Run } from './runs.js';
import { setOff, staggeredPieces } from './set-off.js';
import { SIDES, type Silhouette } from './sides.js';
import type { Subject } from './subjects.js';
import { drawTitle, type Caption } from './title.js';
import { drawRuns } from './typical.js';
import { written, type Naming } from './wording.js';
import { zoneChains } from './zones.js';

/** The clear paper round a view, in mm. */
const MARGIN = 2;

/** A view that is being drawn at 1 : `scale`. */
interface Drawing {
  readonly board: Board;
  readonly view: View;
  readonly scale: number;
  /** What markers and leaders stand clear of. */
  readonly concrete: Silhouette;
  /** With the edges of all that is round it too, where extension lines start. */
  readonly surround: Silhouette;
  readonly naming: Naming;
  readonly narrow: boolean;
}

function edgesOf(outlines: readonly Outline[], scale: number): Segment[] {
  return outlines.flatMap((outline) => segmentsOf(pointsOnPaper(outline, scale), outline.closed));
}

function startDrawing(subject: Subject, scale: number, measure: Measure): Drawing {
  const { view, marks, length, totals } = subject;
  const ofThings = view.outlines.filter(({ kind }) => kind !== 'centre');
  const ofConcrete = view.outlines.filter(({ kind }) => kind === 'concrete');
  const everyEdge = edgesOf(ofThings, scale);
  const ownEdges = edgesOf(ofConcrete, scale);
  const edges = ownEdges.length && !view.typical ? ownEdges : everyEdge;
  const body = boxOf(edges.flat());
  return {
    board: new Board(measure),
    view,
    scale,
    concrete: { edges, body },
    surround: { edges: everyEdge, body },
    naming: { marks, length, owed: new Set(totals) },
    narrow: Boolean(subject.narrow),
  };
}

/** The bars of a view: those that are drawn as they are seen, and the runs of a plan's mats. */
interface Steel {
  readonly sets: readonly DrawnBars[];
  readonly lines: readonly Line[];
  readonly dots: readonly Dot[];
  readonly ticks: readonly Line[];
  readonly runs: readonly Run[];
}

function drawSteel({ board, view, scale }: Drawing, { sightings }: Subject): Steel {
  const seen: DrawnBars[] = [];
  const runs: Run[] = [];
  for (const sighting of sightings) {
    const isTypical = view.typical && !view.inFull?.includes(sighting.set);
    const inMat = isTypical ? runsOf(sighting.set, view, scale) : [];
    if (inMat.length) runs.push(...inMat);
    else seen.push(drawBars(sighting, view, scale));
  }
  const { sets, ticks } = setOff(seen, view);
  const lines = sets.flatMap((bars) => bars.lines);
  const dots = sets.flatMap((bars) => bars.dots);
  for (const bar of lines) board.addLine(outlineOf(bar));
  for (const { centre, radius } of dots) board.addLine(corners(boxAround(centre, radius)), true);
  return { sets, lines, dots, ticks, runs };
}

function liesLevel(body: Box): boolean {
  return longerAxis(body) === X;
}

/** The member's own chains, with laps inside them and link zones outside. */
function chainsOf({ view, scale, concrete: { body } }: Drawing): readonly Chain[] {
  if (view.cut !== undefined) return view.dimensions;
  const midHeight = (-(body.top + body.bottom) * scale) / 2;
  const laps = [view.right, view.up].flatMap((axis) => lapChains(view, axis, midHeight));
  const zones = view.typical ? [] : [view.right, view.up].flatMap((axis) => zoneChains(view, axis));
  if (liesLevel(body)) return [...laps, ...view.dimensions, ...zones];
  return [...laps, ...zones, ...view.dimensions];
}

function drawChains(drawing: Drawing, chains: readonly Chain[]): Group[] {
  const { board, scale, surround, naming } = drawing;
  return chains.flatMap((chain) => drawChain(board, chain, scale, surround, naming.length));
}

function thinLinesOf(dimensions: readonly Group[]): Segment[] {
  return dimensions
    .flatMap(({ items }) => items)
    .flatMap((item) =>
      item.kind === 'line' && item.pen === 'thin' ? segmentsOf(item.points) : [],
    );
}

/**
 * The left is kept for dimensions, close to the concrete. On the other sides they go outside the
 * callouts.
 */
function annotate(
  drawing: Drawing,
  callouts: readonly Callout[],
  dots: readonly Dot[],
): { leaders: Group[]; dimensions: Group[] } {
  const { board, view, scale, concrete, narrow } = drawing;
  const chains = chainsOf(drawing);
  const onLeft = chains.filter(({ side }) => side === 'left');
  const elsewhere = chains.filter(({ side }) => side !== 'left');

  const heights = drawChains(drawing, onLeft);
  const leaders = drawLeaders(board, callouts, {
    ...concrete,
    dots,
    fences: thinLinesOf(heights),
    open: Boolean(view.typical),
    narrow,
    corridors: corridorsOf(elsewhere, scale, concrete.body),
    busy: chains.map(({ side }) => SIDES[side]),
  });
  return { leaders, dimensions: [...heights, ...drawChains(drawing, elsewhere)] };
}

/** The notes that point at something. */
function noteCallouts({ notes = [] }: View, scale: number, length: Unit): Callout[] {
  return notes.flatMap(({ text, at, side }) => {
    if (!at) return [];
    const anchor = { at: toPaper(at, scale), cost: 0, side: side && SIDES[side] };
    return { text: written(text, length), anchors: [anchor] };
  });
}

function captionOf(subject: Subject, scale: number): Caption {
  const { view, title, subtitle, stamp, length, sparing } = subject;
  const scaleNote = subtitle ? `${subtitle}, scale 1:${scale}` : `Scale 1:${scale}`;
  const general = (view.notes ?? []).filter(({ at }) => !at);
  const sentences = general.map(({ text }) => written(text, length));
  const isRunOn = sparing && view.cut === undefined && sentences.length > 0;
  const notes = isRunOn ? [[`${scaleNote}.`, ...sentences].join(' ')] : [scaleNote, ...sentences];
  return { title, notes, stamp, minor: sparing && view.cut !== undefined };
}

function pullOutBars({ board, view, scale, concrete, naming }: Drawing): Group[] {
  const bars = view.pulledOut ? view.bars : [...staggeredPieces(view).keys()];
  if (bars.length === 0) return [];
  const side = liesLevel(concrete.body) ? SIDES.below : SIDES.right;
  return drawPulledOut(board, { ...view, bars }, scale, side, naming);
}

/** All that is on a board, as a scene that just holds it. A view or plan gives its scale. */
export function sceneOf(board: Board, name: string, items: readonly Item[], scale?: number): Scene {
  const box = grown(board.bounds(), MARGIN);
  const used = items.filter((item) => item.kind !== 'group' || item.items.length > 0);
  return {
    width: Math.ceil(widthOf(box)),
    height: Math.ceil(heightOf(box)),
    items: [{ ...group(name, used, [-box.left, -box.top]), scale }],
  };
}

/**
 * Draws a view at 1 : `scale`, from the concrete outwards: bars, section markers, callouts,
 * dimensions, pulled-out bars and the title.
 */
export function drawView(subject: Subject, scale: number, measure: Measure): Scene {
  const drawing = startDrawing(subject, scale, measure);
  const { board, view, concrete, naming } = drawing;
  const outlines = drawOutlines(board, view.outlines, scale, Boolean(view.typical));
  const steel = drawSteel(drawing, subject);
  const mat = drawRuns(board, steel.runs, view, scale, naming);
  const level = view.level ? drawLevel(board, view.level, scale, naming.length) : [];
  const markers = subject.markers.map((marker) => drawMarker(board, marker, scale, concrete));
  const callouts = [
    ...noteCallouts(view, scale, naming.length),
    ...mat.needingLeaders,
    ...calloutsOf(steel.sets, view, naming),
  ];
  const { leaders, dimensions } = annotate(drawing, callouts, steel.dots);
  const legends = drawLegends(board, view.legends ?? [], scale);
  const pulledOut = pullOutBars(drawing);
  const title = drawTitle(board, centreOf(concrete.body)[X], captionOf(subject, scale));

  const links = steel.lines.filter(({ pen }) => pen === 'link');
  const bars = steel.lines.filter(({ pen }) => pen !== 'link');
  const items = [
    ...outlines,
    group('links', links),
    group('bars', [...bars, ...mat.bars, ...steel.dots]),
    group('markers', [...markers, ...level]),
    group('callouts', [...mat.notes, ...leaders, ...steel.ticks, ...legends]),
    group('dimensions', dimensions),
    group('pulled-out', pulledOut),
    title,
  ];
  return sceneOf(board, view.name, items, scale);
}
