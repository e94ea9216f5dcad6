import { first, indices, itemAt, last, maxBy, nonEmpty } from '../../common/lists.js';
import { minus } from '../../common/plan.js';
import { lowestFirst } from '../../common/ranking.js';
import type { Vec2, Vec3 } from '../../common/vectors.js';
import type { View } from '../../model/view.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { anchorsOnLines } from './anchors.js';
import { spread } from './bar-kinds.js';
import { penOf } from './bars.js';
import type { Board } from './board.js';
import { extent } from '../boxes.js';
import type { Callout } from './callouts.js';
import { depthAxis, lensOf, outlineOf, project, shifted, type Lens } from './lens.js';
import { arrowhead, group, line } from '../lettering.js';
import { lengthOfSpan, middleOf, otherAxis, pointOn, type Span } from '../plane.js';
import type { Run } from './runs.js';
import type { Group, Line, Text } from '../scene.js';
import { layTrack, tracksOf, writeAlong, type Track } from './tracks.js';
import { calloutText, faceOf, type Naming } from './wording.js';

/** A bar that climbs more than this, in mm, as a stair's does, is drawn as it is seen. */
const MOST_LAID_FLAT = 700;

/** Where the drawn bar is liked, as a share of the way across its run. */
const LIKED_BAR = 0.36;
/** Where a range line may cross the drawn bar, and where it is liked, as shares of its length. */
const RANGE_PLACES = indices(17).map((i) => 0.1 + 0.05 * i);
const LIKED_RANGE = 0.85;

// In mm on paper.
const HALF_END_TICK = 1.2;
/** A shorter range line has no room for arrowheads. */
const SHORTEST_ARROWED = 5;
/** Of the ring where a range line crosses its bar. */
const RING_RADIUS = 0.9;

/** The one bar that is drawn for a run. */
interface TypicalBar {
  readonly run: Run;
  readonly bar: Line;
  readonly track: Track;
  /** From the first bar of the run to the last. */
  readonly range: Span;
  /** That of its range line, once it has one. */
  rangeTrack?: Track;
}

function partWay(span: Span, share: number): number {
  return span[0] + share * lengthOfSpan(span);
}

function startOfLongestLeg({ path, shape }: BarSet): Vec3 {
  const longest = maxBy(nonEmpty(path), (part) =>
    part.kind === 'straight' ? itemAt(shape.legs, part.index).straight : 0,
  );
  return longest.from;
}

/** The bar laid on its side about its longest leg, so that a plan shows its cranks and hooks. */
function laidFlat({ set, along }: Run, view: View, scale: number): Line {
  const lens = lensOf(view, scale);
  const depth = depthAxis(view);
  const pen = penOf(set, view);
  if (lengthOfSpan(spread(set, depth)) > MOST_LAID_FLAT) return project(set.path, lens, pen);

  const fromSide: Lens = (point) => pointOn(along, lens(point)[along], -point[depth] / scale);
  const hinge = startOfLongestLeg(set);
  return shifted(project(set.path, fromSide, pen), minus(lens(hinge), fromSide(hinge)));
}

/** The bar of a run that has most room beside it. */
function chooseBar(run: Run, tracks: Track[], view: View, scale: number): TypicalBar {
  const { box, along, offsets } = run;
  const across = otherAxis(along);
  const places = offsets.map((offset) => offset[across] + middleOf(extent(box, across)));
  const range: Span = [first(places), last(places)];
  const [start, end] = extent(box, along);
  const shift = first(offsets)[along];
  const span: Span = [start + shift, end + shift];

  const track = layTrack(tracks, { along, span }, places, partWay(range, LIKED_BAR));
  const offset = itemAt(offsets, places.indexOf(track.at));
  return { run, bar: shifted(laidFlat(run, view, scale), offset), track, range };
}

function layRangeTrack({ track, range }: TypicalBar, tracks: Track[]): Track {
  const places = RANGE_PLACES.map((share) => partWay(track.span, share));
  const liked = partWay(track.span, LIKED_RANGE);
  return layTrack(tracks, { along: otherAxis(track.along), span: range }, places, liked);
}

function ringAt([x, y]: Vec2): Line {
  const right: Vec2 = [x + RING_RADIUS, y];
  const left: Vec2 = [x - RING_RADIUS, y];
  return { ...line('thin', right, left, right), bulges: [1, 1] };
}

function rangeLine({ along, span, at }: Track, bar: Track): Line[] {
  const from = pointOn(along, span[0], at);
  const to = pointOn(along, span[1], at);
  const ticks = span.map((end) =>
    line(
      'concrete',
      pointOn(along, end, at - HALF_END_TICK),
      pointOn(along, end, at + HALF_END_TICK),
    ),
  );
  const arrowed = lengthOfSpan(span) > SHORTEST_ARROWED;
  const arrowheads = arrowed ? [arrowhead(from, to), arrowhead(to, from)] : [];
  return [line('thin', from, to), ...ticks, ...arrowheads, ringAt(pointOn(along, bar.at, at))];
}

/** Gives a range line to each run of more than one bar; those of short bars first. */
function drawRanges(board: Board, bars: readonly TypicalBar[], tracks: Track[]): Group[] {
  const shortestFirst = bars
    .filter(({ run }) => run.offsets.length > 1)
    .sort(lowestFirst(({ track }) => lengthOfSpan(track.span)));
  const ranges: Group[] = [];
  for (const typical of shortestFirst) {
    typical.rangeTrack = layRangeTrack(typical, tracks);
    const lines = rangeLine(typical.rangeTrack, typical.track);
    for (const each of lines) board.addLine(outlineOf(each));
    ranges.push(group('range', lines));
  }
  return ranges;
}

/** Along the bar, or failing that along its range line. */
function writeCallout(board: Board, text: string, typical: TypicalBar): Text | undefined {
  const { track, rangeTrack } = typical;
  const alongBar = writeAlong(board, text, track, middleOf(track.span));
  if (alongBar || !rangeTrack) return alongBar;
  return writeAlong(board, text, rangeTrack, track.at);
}

export interface DrawnMat {
  readonly bars: readonly Line[];
  /** The range lines, and the callouts that are written along a line. */
  readonly notes: readonly Group[];
  /** The callouts that found no room there. */
  readonly needingLeaders: readonly Callout[];
}

/** Draws one bar of each run with its range line, and writes its callout along one or the other. */
export function drawRuns(
  board: Board,
  runs: readonly Run[],
  view: View,
  scale: number,
  naming: Naming,
): DrawnMat {
  const tracks = tracksOf(view.outlines, scale);
  // Narrow runs have the least choice, so they choose first.
  const chosen = runs
    .toSorted(lowestFirst(({ offsets }) => offsets.length))
    .map((run) => chooseBar(run, tracks, view, scale));
  for (const { bar } of chosen) board.addLine(outlineOf(bar));
  const notes = drawRanges(board, chosen, tracks);

  const needingLeaders: Callout[] = [];
  for (const typical of chosen) {
    const { set, offsets } = typical.run;
    const mark = naming.marks.get(set);
    if (!mark) continue;
    const called = { mark, sets: [set], count: offsets.length, face: faceOf(view, set) };
    const text = calloutText(called, naming);
    const written = writeCallout(board, text, typical);
    if (written) notes.push(group('callout', [written]));
    else needingLeaders.push({ text, anchors: anchorsOnLines([typical.bar], []) });
  }
  return { bars: chosen.map(({ bar }) => bar), notes, needingLeaders };
}
