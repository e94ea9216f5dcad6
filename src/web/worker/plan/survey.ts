// What a project's text puts where: each member's places level by level, and their pieces.
import { nameOf } from '../../../building/grid.js';
import type { Site } from '../../../building/input.js';
import { overlaps } from '../../../building/layout/areas.js';
import { isEverywhere, type Placed } from '../../../building/layout/places.js';
import { keysLeftOut } from '../../../building/sizing.js';
import { groupBy } from '../../../common/lists.js';
import type { RawMapping } from '../../../input/structure.js';
import { givesSteel } from '../../../project/parts.js';
import { byStorey } from '../../../project/storeys.js';
import { contentsOf } from '../../document/contents.js';
import { cornersOf } from '../../plan/geometry.js';
import type { Mark, Piece, Place, Plan } from '../../plan/types.js';
import { shapesOf, type Part, type Shape } from './drawing.js';
import { likenessOf } from './likeness.js';
import { openingsIn, placesOf, readLoosely, siteIn, withOnly } from './reading.js';

/** What a member has at one level. */
export interface Share {
  readonly places: readonly Place[];
  readonly openings: readonly Place[];
}

/** By the name of the level. */
export type Shares = ReadonlyMap<string, Share>;

export const NO_SHARE: Share = { places: [], openings: [] };

/** A member of the file. */
export interface Entry {
  readonly index: number;
  readonly id: string;
  readonly type: string;
  /** Its own keys, as they were typed. */
  readonly typed: RawMapping;
  readonly placed: Placed;
  readonly shares: Shares;
  readonly pieces: readonly Piece[];
}

export interface Survey extends Site {
  readonly text: string;
  readonly head: RawMapping;
  readonly entries: readonly Entry[];
}

interface Reading {
  readonly index: number;
  readonly placed: Placed;
  readonly parts: readonly Part[];
}

function partsOf(placed: Placed, site: Site): Part[] {
  return placesOf(placed, site).map((place) => ({
    place,
    placed: place.isOutline ? placed : withOnly(placed, 'at', place.words),
  }));
}

/** The rows of a schedule by storeys each keep to their own levels. */
function readingsOf(
  members: readonly (RawMapping | undefined)[],
  head: RawMapping,
  site: Site,
): Reading[] {
  const read = members.map((typed) => typed && readLoosely(typed, head));
  const sound = read.filter((each) => each !== undefined);
  const rows = new Map(byStorey(sound, site).map((row) => [row.entry, row]));
  return read.flatMap((each, index) => {
    if (!each) return [];
    const placed = rows.get(each.entry) ?? each;
    return { index, placed, parts: partsOf(placed, site) };
  });
}

function pieceOf({ index, placed }: Reading, part: Part, shape: Shape, site: Site): Piece {
  const { level, floor, at, outline, point } = shape;
  const isOneOfAll = point && isEverywhere(placed);
  return {
    member: index,
    id: placed.entry.id,
    type: placed.entry.type.type,
    level: level.name,
    floor: floor?.name,
    place: isOneOfAll ? { words: nameOf(site.grid, point), points: [point] } : part.place,
    at,
    outline,
  };
}

/** Each piece with its holes, and a piece for each hole. */
function pierced(pieces: readonly Piece[], openings: readonly Place[]): Piece[] {
  const readable = openings.filter(({ points }) => points.length > 0);
  return pieces.flatMap((piece) => {
    const own = readable.filter(({ points }) => overlaps(cornersOf(points), piece.outline));
    const holes = own.map((place) => ({
      ...{ ...piece, type: 'opening', place },
      outline: cornersOf(place.points),
    }));
    return [{ ...piece, holes: holes.map(({ outline }) => outline) }, ...holes];
  });
}

function entryOf(reading: Reading, shapes: ReadonlyMap<Part, Shape[]>, site: Site): Entry {
  const { index, placed, parts } = reading;
  const pieces = parts.flatMap((part) =>
    (shapes.get(part) ?? []).map((shape) => pieceOf(reading, part, shape, site)),
  );
  const openings = openingsIn(placed, site);
  // A place that cannot be drawn is still the user's, and is kept.
  const placesAmong = (drawn: readonly Piece[]): Place[] =>
    isEverywhere(placed)
      ? [...new Map(drawn.map(({ place }) => [place.words, place])).values()]
      : parts.map(({ place }) => place);
  const shares = [...groupBy(pieces, ({ level }) => level)].map(
    ([level, drawn]) => [level, { places: placesAmong(drawn), openings }] as const,
  );
  const { id, type, typed } = placed.entry;
  return {
    ...{ index, id, type: type.type, typed, placed },
    shares: new Map(shares),
    pieces: pierced(pieces, openings),
  };
}

let last: Survey | undefined;

/** Nothing, while the grid or the levels cannot be read. */
export function surveyOf(text: string): Survey | undefined {
  if (last?.text === text) return last;
  const { head, members } = contentsOf(text);
  const site = siteIn(head?.building);
  if (!head || !site) return undefined;
  const readings = readingsOf(members, head, site);
  const parts = readings.flatMap((reading) => reading.parts);
  const shapes = shapesOf(parts, site);
  const entries = readings.map((reading) => entryOf(reading, shapes, site));
  last = { text, head, grid: site.grid, levels: site.levels, entries };
  return last;
}

function markOf(entry: Entry): Mark {
  const { index, id, type, placed, shares } = entry;
  const { values } = placed.entry;
  const lacksSteps = type === 'stair' && values.riser === undefined && values.risers === undefined;
  return {
    ...{ member: index, id, type },
    levels: [...shares.keys()],
    likeness: likenessOf(entry),
    hasSize: keysLeftOut(placed).length === 0 && !lacksSteps,
    hasSteel: givesSteel(values),
  };
}

export function planOf(text: string): Plan | undefined {
  const survey = surveyOf(text);
  if (!survey) return undefined;
  const { grid, levels, entries } = survey;
  return {
    grid,
    levels,
    marks: entries.map(markOf),
    pieces: entries.flatMap(({ pieces }) => pieces),
  };
}
