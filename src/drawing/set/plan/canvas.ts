import { indices, largest, type NonEmpty } from '../../../common/lists.js';
import { remembered } from '../../../common/memory.js';
import { clamp } from '../../../common/numbers.js';
import { heading } from '../../../common/plan.js';
import type { Region } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import { boxAround, centreOf, grown, touches, type Box, type Size } from '../../boxes.js';
import { group, line, SMALL, words } from '../../lettering.js';
import { apart, cross, plus, X, Y, type Segment } from '../../plane.js';
import type { Group, Item, Line, Measure, Pen } from '../../scene.js';
import { Board, type Option } from '../../view/board.js';
import { CLOUD_ROOM, cloudRound } from '../../view/cloud.js';
import { outlineOf, toPaper } from '../../view/lens.js';
import { writeAlong, type Track } from '../../view/tracks.js';
import { CHANGE_SIGN } from '../../view/wording.js';
import { clipped, isWithin } from '../clip.js';

// In mm on paper.
const LABEL_PITCH = 4;
/** Kept clear before and after a label, so that two do not read as one. */
const BESIDE_WORDS = 0.6;
/** From a point to a label that touches it, and how much further each ring of places is. */
const NEAREST = 0.8;
const RING_STEP = 2;
/** A leader is at least this long, and ends in a dot of this radius. */
const SHORTEST_LEADER = 3;
const LEADER_DOT = 0.45;
/** What each fault is worth, as mm of extra leader. */
const COSTS = { throughLabel: 30, overLeader: 12, squareOn: 4, onGridLine: 3 };
/** What the paper is worth, in the same mm, for each mm that a label widens a plan by. */
export const SPARING = 1.5;

/** Letters that read as figures, or as a times sign, are left out. */
const KEYS = 'abcdefghkmnprstuvwyz';
const NO_BREAK = '\u00a0';

const WAYS = indices(12).map((i) => heading(30 * i));

interface Spot extends Option {
  readonly anchor: Vec2;
}

function roomForCloud(lines: readonly string[]): number {
  return lines.some((text) => text.includes(CHANGE_SIGN)) ? CLOUD_ROOM : 0;
}

function leaderOf({ anchor, box }: Spot): Segment {
  return [anchor, [clamp(anchor[X], box.left, box.right), clamp(anchor[Y], box.top, box.bottom)]];
}

function spotsRound(anchor: Vec2, { width, height }: Size, distance: number): Spot[] {
  return WAYS.map((way) => {
    const corner = plus(anchor, way, distance);
    const toCentre: Vec2 = [(Math.sign(way[X]) * width) / 2, (Math.sign(way[Y]) * height) / 2];
    // A level or upright leader could be taken for a bar or an edge.
    const cost = distance + (way[X] * way[Y] === 0 ? COSTS.squareOn : 0);
    return { anchor, cost, box: boxAround(plus(corner, toCentre), width / 2, height / 2) };
  });
}

/**
 * A picture that is being drawn at 1 : `scale`, of which only what is in `window` shows. Draw every
 * line before the first label, as labels keep off only the lines that are there.
 */
export class Canvas {
  readonly board: Board;
  /** Grid lines are drawn last, and are broken for any label that cannot keep off them. */
  readonly gridLines: Segment[] = [];
  private readonly keys = new Map<string, string>();
  private readonly footnotes = new Set<string>();
  private readonly leaders: Segment[] = [];
  private readonly layers = new Map<string, Item[]>();

  constructor(
    readonly scale: number,
    readonly window: Box,
    measure: Measure,
    private readonly widening = 0,
  ) {
    this.board = new Board(measure);
  }

  onPaper(point: Vec2): Vec2 {
    return toPaper(point, this.scale);
  }

  shows(point: Vec2): boolean {
    return isWithin(this.window, point);
  }

  add(layer: string, ...items: Item[]): void {
    const own = this.layers.get(layer);
    if (own) own.push(...items);
    else this.layers.set(layer, items);
  }

  /** Gives the pieces that show. */
  stroke(layer: string, whole: Line): Line[] {
    const pieces = clipped(whole, this.window);
    for (const piece of pieces) this.board.addLine(outlineOf(piece), piece.closed);
    this.add(layer, ...pieces);
    return pieces;
  }

  /** Draws a region that is given in real mm. Labels keep out of one that is filled. */
  outline(layer: string, pen: Pen, region: Region, fill?: number): void {
    for (const polygon of region) {
      const points = polygon.map((corner) => this.onPaper(corner));
      const pieces = this.stroke(layer, { ...line(pen, ...points), closed: true, fill });
      if (fill !== undefined && pieces.some(({ closed }) => closed)) this.board.addSolid(points);
    }
  }

  /** Writes beside a level or upright line, if there is room. */
  writeAlong(text: string, track: Track, liked: number): boolean {
    const written = writeAlong(this.board, text, track, liked);
    if (written) this.add('callouts', written);
    return written !== undefined;
  }

  /**
   * Writes a mark, and words under it, on the first of some points where the paper is free. With no
   * room for them all, the words are a footnote; with none for the mark, it points at the first.
   */
  writeOn([mark, ...rest]: NonEmpty<string>, points: readonly Vec2[]): void {
    const shown = points.filter((point) => this.shows(point));
    if (shown.length === 0 || this.writeIfFree([mark, ...rest], shown)) return;
    if (rest.length > 0) this.footnote(`${mark}: ${rest.join(', ')}`);
    if (!this.writeIfFree([mark], shown)) this.pointAt([mark], shown.slice(0, 1));
  }

  /** Writes close to one of some points, with a leader only if it has to stand off. */
  writeBeside(lines: readonly string[], anchors: readonly Vec2[]): void {
    this.label(lines, anchors, NEAREST);
  }

  /** Writes on the nearest free paper, with a leader to one of some points. */
  pointAt(lines: readonly string[], anchors: readonly Vec2[]): void {
    this.label(lines, anchors, SHORTEST_LEADER);
  }

  /** A letter to stand for words that many labels would repeat. */
  keyFor(text: string): string {
    return remembered(this.keys, text, () => {
      const round = Math.floor(this.keys.size / KEYS.length);
      return KEYS.charAt(this.keys.size % KEYS.length).repeat(round + 1);
    });
  }

  /** Says under the plan what there was no room to say on it. */
  footnote(text: string): void {
    this.footnotes.add(text);
  }

  /** What each of those letters stands for, and the footnotes. */
  legend(): string[] {
    const keys = [...this.keys].map(([text, key]) => `${key}: ${text}`);
    return [...keys, ...this.footnotes].map((text) => text.replaceAll(' ', NO_BREAK));
  }

  groups(): Group[] {
    return [...this.layers].map(([name, items]) => group(name, items));
  }

  private writeIfFree(lines: readonly string[], points: readonly Vec2[]): boolean {
    const { width, height } = this.sizeOf(lines);
    const box = points
      .map((point) => boxAround(point, width / 2, height / 2))
      .find((each) => this.board.isFree(each));
    if (!box) return false;
    this.board.take(box);
    this.write(lines, box);
    return true;
  }

  private label(lines: readonly string[], anchors: readonly Vec2[], nearest: number): void {
    const shown = anchors.filter((anchor) => this.shows(anchor));
    if (shown.length === 0) return;
    const size = this.sizeOf(lines);
    const spot = this.board.place(
      (ring) => shown.flatMap((anchor) => spotsRound(anchor, size, nearest + ring * RING_STEP)),
      (each) => this.faultsOf(leaderOf(each)) + this.faultsOfPaper(each.box),
    );
    this.write(lines, spot.box);

    const [from, to] = leaderOf(spot);
    if (apart(from, to) < (NEAREST + SHORTEST_LEADER) / 2) return;
    this.leaders.push([from, to]);
    const dot: Item = { kind: 'dot', centre: from, radius: LEADER_DOT };
    this.add('callouts', dot, ...this.board.thread(from, to));
  }

  private faultsOfPaper(box: Box): number {
    const overhang = Math.max(this.window.left - box.left, box.right - this.window.right, 0);
    const isOnGrid = this.gridLines.some((each) => touches(each, box));
    return this.widening * overhang + (isOnGrid ? COSTS.onGridLine : 0);
  }

  private faultsOf(leader: Segment): number {
    const labels = this.board.labels.filter((label) => touches(leader, label));
    const leaders = this.leaders.filter((other) => cross(leader, other));
    return COSTS.throughLabel * labels.length + COSTS.overLeader * leaders.length;
  }

  private sizeOf(lines: readonly string[]): Size {
    const width = largest(lines, (text) => this.board.measure(text, SMALL));
    const cloud = 2 * roomForCloud(lines);
    return {
      width: width + 2 * BESIDE_WORDS + cloud,
      height: SMALL + LABEL_PITCH * (lines.length - 1) + cloud,
    };
  }

  private write(lines: readonly string[], taken: Box): void {
    const box = grown(taken, -roomForCloud(lines));
    if (roomForCloud(lines) > 0) this.add('callouts', cloudRound(box));
    const [x] = centreOf(box);
    for (const [i, text] of lines.entries()) {
      const y = box.top + SMALL / 2 + i * LABEL_PITCH;
      this.add('callouts', words(text, this.board.measure).centredOn([x, y]).text);
    }
  }
}
