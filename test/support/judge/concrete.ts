// The concrete that a project describes, worked out from its text alone. In mm.
import { circle, depthIn, dot, leftOf, minus, moved, passage } from './solids.js';
import { prism, rectangle, without } from './solids.js';
import { stairOf } from './stairs.js';

const listOf = (value) => [value ?? []].flat();

function linesOf(axis, nameOf) {
  if (!Array.isArray(axis)) return axis;
  let at = 0;
  return Object.fromEntries([0, ...axis].map((bay, i) => [nameOf(i), (at += bay)]));
}

function readerOf({ grid, levels }) {
  const xs = linesOf(grid.x, (i) => i + 1);
  const ys = linesOf(grid.y, (i) => String.fromCharCode(65 + i));
  const names = Object.keys(levels).sort((a, b) => levels[a] - levels[b]);
  const point = (text) => {
    const [, letter, number] = /^([A-Z])(\d+)/.exec(text);
    const shift = (axis) => Number(new RegExp(`${axis}([-+][\\d.]+)`).exec(text)?.[1] ?? 0);
    return [xs[number] + shift('x'), ys[letter] + shift('y')];
  };
  const levelsIn = (typed) =>
    listOf(typed).flatMap((text) => {
      const [from, to = from] = text.split(' to ');
      return names.slice(names.indexOf(from), names.indexOf(to) + 1);
    });
  return {
    point,
    points: (text) => text.split(' to ').map(point),
    crossings: Object.keys(ys).flatMap((y) => Object.keys(xs).map((x) => y + x)),
    levelsIn,
    topOf: (level) => levels[level],
    under: (level) => levels[names[names.indexOf(level) - 1]],
  };
}

const offsetBy = ([x, y], { offset }) => [x + (offset?.x ?? 0), y + (offset?.y ?? 0)];

function liftsOf(entries, read) {
  const named = entries.flatMap(({ at }) => listOf(at));
  return entries.flatMap((entry) => {
    const free = read.crossings.filter((crossing) => !named.includes(crossing));
    const levels = read.levelsIn(entry.levels);
    const angle = ((entry.rotation ?? 0) * Math.PI) / 180;
    const way = [Math.cos(angle), Math.sin(angle)];
    return (entry.at === 'all' ? free : listOf(entry.at)).flatMap((at) =>
      levels.slice(levels.length > 1 ? 1 : 0).map((level) => {
        const centre = offsetBy(read.point(at), entry);
        const corners = entry.diameter
          ? circle(centre, entry.diameter)
          : rectangle(centre, way, entry.depth, entry.width);
        const solid = prism(corners, read.under(level), read.topOf(level));
        return { entry, at, level, centre, way, ...solid };
      }),
    );
  });
}

/** A pad is under the middle of each of the lowest columns, and turned with it. */
function padsOf(entries, lifts) {
  const lowest = Math.min(...lifts.map(({ bottom }) => bottom));
  const named = entries.flatMap(({ at }) => listOf(at));
  return entries.flatMap((entry) =>
    lifts
      .filter(({ bottom }) => bottom === lowest)
      .filter(({ at }) =>
        entry.at === 'all' ? !named.includes(at) : listOf(entry.at).includes(at),
      )
      .map(({ at, centre, way }) => {
        const corners = rectangle(centre, way, entry.length, entry.width);
        return { entry, at, centre, ...prism(corners, lowest - entry.depth, lowest) };
      }),
  );
}

function beamBetween(line, from, to) {
  const middle = moved(line.origin, line.way, (from + to) / 2);
  const top = line.levelTop - (line.entry.drop ?? 0);
  return prism(
    rectangle(middle, line.way, to - from, line.entry.width),
    top - line.entry.depth,
    top,
  );
}

function linesOfBeams(entries, read) {
  return entries.flatMap((entry) =>
    listOf(entry.at).flatMap((at) =>
      read.levelsIn(entry.levels).map((level) => {
        const [origin, end] = read.points(at).map((point) => offsetBy(point, entry));
        const length = Math.hypot(...minus(end, origin));
        const way = minus(end, origin).map((part) => part / length);
        return { entry, at, level, levelTop: read.topOf(level), origin, way, length };
      }),
    ),
  );
}

const FAR = 2000;
export const isParallel = (a, b) => Math.abs(dot(leftOf(a), b)) < 1e-6;
const isSquare = (a, b) => isParallel(a, b) || isParallel(leftOf(a), b);

/** Where a beam's centre line, carried on past its ends, enters and leaves a solid. */
function meeting(line, solid) {
  const [from, to] = [-FAR, line.length + FAR].map((by) => [
    ...moved(line.origin, line.way, by),
    solid.top - 1,
  ]);
  const [near, far] = (passage(solid, from, to, 0) ?? []).map(
    (share) => share * (line.length + 2 * FAR) - FAR,
  );
  return far > -1 && near < line.length + 1 ? { from: near, to: far } : undefined;
}

/** The columns and beams on a beam's line, in order. */
function meetingsOf(line, lines, lifts) {
  const columns = lifts
    .filter(({ level }) => level === line.level)
    .map((column) => ({ column, way: column.way, ...meeting(line, column) }))
    .filter(({ from }) => from !== undefined);
  const beams = lines
    .filter(({ level, way }) => level === line.level && !isParallel(way, line.way))
    .map((beam) => {
      const slack = line.entry.width / 2;
      const solid = beamBetween(beam, -slack, beam.length + slack);
      return { beam, way: beam.way, ...meeting(line, solid) };
    })
    .filter(({ from }) => from !== undefined)
    .filter(({ from, to }) => !columns.some((column) => from < column.to && to > column.from));
  return [...columns, ...beams].sort((a, b) => a.from - b.from);
}

/** A beam that meets its support squarely runs to the far face; any other ends within it. */
function runsOf(entries, lifts, read) {
  const lines = linesOfBeams(entries, read);
  return lines.map((line) => {
    const meetings = meetingsOf(line, lines, lifts);
    const isFlat = (end) => end && !end.column?.entry.diameter && isSquare(end.way, line.way);
    // A skew beam may come to the same point as the square one that holds this end.
    const ends = [0, line.length].map((at) => {
      const there = meetings.filter(({ from, to }) => from - 1 <= at && at <= to + 1);
      return there.find(({ column }) => column) ?? there.find(isFlat) ?? there[0];
    });
    const stop = (end, face) => (isFlat(end) ? end[face] : (end.from + end.to) / 2);
    const from = ends[0] ? stop(ends[0], 'from') : 0;
    const to = ends[1] ? stop(ends[1], 'to') : line.length;
    return Object.assign(line, { meetings, ends, ...beamBetween(line, from, to) });
  });
}

function boxBetween([a, b]) {
  return [0, 1].map((axis) => [Math.min(a[axis], b[axis]), Math.max(a[axis], b[axis])]);
}

const cornersOf = ([[x0, x1], [y0, y1]]) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

function beamsUnderSide(box, axis, side, runs) {
  const [from, to] = box[1 - axis];
  return runs
    .filter(({ way }) => Math.abs(way[axis]) < 1e-6)
    .filter(({ low, high }) => low[axis] <= side && side <= high[axis])
    .filter(({ low, high }) => Math.min(high[1 - axis], to) - Math.max(low[1 - axis], from) > 600);
}

/** A rectangle, with each side that lies in a beam taken out to that beam's outer face. */
function overItsBeams(box, runs) {
  return box.map((sides, axis) =>
    sides.map((side, isHigh) => {
      const beams = beamsUnderSide(box, axis, side, runs);
      const faces = beams.map(({ low, high }) => (isHigh ? high[axis] : low[axis]));
      return isHigh ? Math.max(side, ...faces) : Math.min(side, ...faces);
    }),
  );
}

/** What that takes in outside a beam that is narrower than the next in its line. */
function besideNarrowBeams(box, runs) {
  const whole = overItsBeams(box, runs);
  return box.flatMap((sides, axis) =>
    sides.flatMap((side, isHigh) => {
      const beams = beamsUnderSide(box, axis, side, runs);
      const faceOf = ({ low, high }) => (isHigh ? high : low)[axis];
      const stripOf = (run, faces) => {
        const strip = [faces.toSorted((a, b) => a - b), [run.low[1 - axis], run.high[1 - axis]]];
        return cornersOf(axis ? strip.reverse() : strip);
      };
      return beams
        .filter((run) => Math.abs(faceOf(run) - whole[axis][isHigh]) > 1)
        .flatMap((run) =>
          beams
            .filter((other) => other !== run)
            .map((other) => stripOf(other, [side, faceOf(other)]))
            .reduce(
              (left, kept) => left.flatMap((piece) => without(piece, kept)),
              [stripOf(run, [faceOf(run), whole[axis][isHigh]])],
            ),
        );
    }),
  );
}

function slabsOf(entries, runs, read) {
  return entries.flatMap((entry) =>
    read.levelsIn(entry.levels).flatMap((level) =>
      listOf(entry.at).map((at) => {
        const beams = runs.filter((run) => run.level === level);
        const box = boxBetween(read.points(at));
        const whole = cornersOf(overItsBeams(box, beams));
        const top = read.topOf(level) - (entry.drop ?? 0);
        const pieces = listOf(entry.openings)
          .map((opening) => cornersOf(boxBetween(read.points(opening))))
          .concat(besideNarrowBeams(box, beams))
          .reduce((left, hole) => left.flatMap((piece) => without(piece, hole)), [whole]);
        return {
          entry,
          at,
          level,
          pieces: pieces.map((each) => prism(each, top - entry.depth, top)),
        };
      }),
    ),
  );
}

function stairsOf(entries, runs, read) {
  return entries.flatMap((entry) =>
    read.levelsIn(entry.levels).flatMap((level) =>
      listOf(entry.at).map((at) => {
        const sides = boxBetween(read.points(at));
        const stair = stairOf(entry, sides, read.under(level), read.topOf(level), runs);
        return { entry, at, level, ...stair };
      }),
    ),
  );
}

export function concreteOf(project) {
  const read = readerOf(project.building);
  const entries = (type) =>
    project.members
      .filter((entry) => entry.type === type)
      .map((entry) => ({ ...project.defaults, ...entry }));
  const lifts = liftsOf(entries('column'), read);
  const pads = padsOf(entries('footing'), lifts);
  const runs = runsOf(entries('beam'), lifts, read);
  const slabs = slabsOf(entries('slab'), runs, read);
  const stairs = stairsOf(entries('stair'), runs, read);
  const solids = [...pads, ...lifts, ...runs, ...slabs.flatMap(({ pieces }) => pieces)];
  const liftOver = ({ centre, top }) =>
    lifts.find((lift) => lift.bottom === top && depthIn(lift, [...centre, top + 100]) > 0);
  // A column with no footing stands on something that the project does not describe.
  const lowest = Math.min(...lifts.map(({ bottom }) => bottom));
  const ground = lifts
    .filter(({ bottom }) => bottom === lowest)
    .map(({ corners }) => prism(corners, lowest - 100, lowest));
  return { read, ground, pads, lifts, runs, slabs, stairs, solids, liftOver };
}
