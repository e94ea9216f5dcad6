// A beam's supports and spans, and the bars at a section of it.
import { between, distance, legsOf, lengthOf } from './common.js';
import { isParallel } from './concrete.js';
import { depthIn, dot, minus, moved } from './solids.js';

/** The beam bars that pass a section of a run, each with its length before and after it. */
export function sectionOf(run, station) {
  const along = (point) => dot(minus(point, run.origin), run.way) - station;
  return run.bars.flatMap((bar) => {
    const { points } = bar;
    // A bar that turns back passes twice: its longer leg is the bar proper.
    const reachOf = (k) => distance(points[k - 1], points[k]);
    const [i] = [...points.keys()]
      .filter((k) => k > 0 && along(points[k - 1]) < 0 !== along(points[k]) < 0)
      .sort((a, b) => reachOf(b) - reachOf(a));
    if (!i) return [];
    const [from, to] = [points[i - 1], points[i]];
    const point = between(from, to, along(from) / (along(from) - along(to)));
    const isLengthwise = Math.abs(along(to) - along(from)) > 0.95 * distance(from, to);
    if (!isLengthwise || depthIn(run, point) < 0) return [];
    const lengths = [
      lengthOf([...points.slice(0, i), point]),
      lengthOf([point, ...points.slice(i)]),
    ];
    return [{ ...bar, z: point[2], lengths: along(to) < 0 ? lengths.toReversed() : lengths }];
  });
}

/** Whether a beam rests on one that it meets, and does not carry it. */
export function restsOn(run, { beam }) {
  if (!beam) return false;
  const endsOn = (one, other) => one.ends.some((end) => end?.beam === other);
  const hasColumns = (one) => one.meetings.some(({ column }) => column);
  if (hasColumns(run) !== hasColumns(beam)) return hasColumns(beam);
  return endsOn(run, beam) && !endsOn(beam, run);
}

export const supportsOf = (run) => run.meetings.filter((met) => met.column || restsOn(run, met));

/** Clear lengths between supports, and beyond the outer ones. */
export function spansOf(run) {
  const supports = supportsOf(run);
  const edges = [{ to: 0 }, ...supports, { from: run.length }];
  return legsOf(edges)
    .map(([left, right], i) => ({
      from: left.to,
      to: right.from,
      isOverhang: i === 0 || i === supports.length,
    }))
    .filter(({ from, to }) => to - from > 300);
}

/** The beam of the same section that carries on from an end, so that the two are one run. */
export function carriesOn(building, run, side) {
  const isAlike = (other) => ['width', 'depth'].every((key) => other.entry[key] === run.entry[key]);
  return inLineWith(building, run, side).some(isAlike);
}

/** The beams that start in a line where a run ends. */
export function inLineWith({ runs }, run, side) {
  const tip = moved(run.origin, run.way, side * run.length);
  return runs.filter(
    (other) =>
      other !== run &&
      other.level === run.level &&
      isParallel(other.way, run.way) &&
      [0, other.length].some(
        (by) => Math.hypot(...minus(moved(other.origin, other.way, by), tip)) < 1,
      ),
  );
}

/** A run, and all that carry its line on. */
export function wholeLineOf(building, run) {
  const line = new Set([run]);
  for (const each of line)
    for (const side of [0, 1]) inLineWith(building, each, side).forEach((next) => line.add(next));
  return [...line];
}
