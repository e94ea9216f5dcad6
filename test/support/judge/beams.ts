// A beam's bars are anchored, are those that were given, and lie over its main beam's.
import {
  SLACK,
  developmentLength,
  finding,
  includes,
  isBottom,
  isTop,
  sizesIn,
  sorted,
} from './common.js';
import { carriesOn, inLineWith, restsOn, sectionOf, spansOf, supportsOf } from './sections.js';
import { dot, minus, moved } from './solids.js';

export function* anchored(building) {
  const { ductile } = building.settings;
  for (const run of building.runs)
    for (const [side, end] of run.ends.entries()) {
      if (!end || !supportsOf(run).includes(end) || carriesOn(building, run, side)) continue;
      const isDuctile = ductile && end.column;
      const rule = end.column ? 'anchorage' : 'anchorage in a beam';
      const where = `${run.at}, ${run.level}, end ${side + 1}`;
      const bars = sectionOf(run, side ? end.from : end.to);
      const given = sizesIn(run.entry.bars?.top ?? '2-0').length;
      if (bars.filter(isTop).length < given)
        yield finding(rule, run.members, `top bars stop short at ${where}`);
      for (const bar of bars.filter((each) => isTop(each) || (isDuctile && isBottom(each)))) {
        const needed =
          developmentLength(bar.diameter, run.entry) + (isDuctile ? 10 * bar.diameter : 0);
        const has = bar.lengths[side];
        if (has < needed - 2 * SLACK)
          yield finding(
            rule,
            [bar.member],
            `${bar.mark} (${bar.role}) has ${has} of ${needed} at ${where}`,
          );
      }
    }
}

/** Laps add bars, so it is the thinnest section of a span that must be as it was given. */
export function* beamBarsAsGiven(building) {
  for (const run of building.runs.filter(({ entry }) => entry.bars))
    for (const { from, to, isOverhang } of spansOf(run)) {
      const isShared = [0, 1].some((side) => carriesOn(building, run, side));
      const shares = isOverhang ? [0.4, 0.5, 0.6] : [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
      const sections = shares.map((share) => sectionOf(run, from + share * (to - from)));
      for (const role of ['top', 'bottom']) {
        const given = sizesIn(run.entry.bars[role]);
        const found = sections
          .map((bars) => bars.filter((bar) => bar.role === role).map(({ diameter }) => diameter))
          .reduce((least, sizes) => (sizes.length < least.length ? sizes : least));
        // The bars of a bracket's neighbour may run on into it.
        const isRight =
          isShared && isOverhang ? includes(found, given) : sorted(found) === sorted(given);
        if (!isRight)
          yield finding(
            'given bars',
            run.members,
            `${role} of ${run.at}, ${run.level} is ${sorted(found)} for ${sorted(given)}`,
          );
      }
    }
}

/** The top bars of beams in a line are the same bars, as far as they are given alike. */
export function* goThrough(building) {
  const saysApart = ({ assumptions = [] }) => /No bar is common/.test(assumptions.join());
  for (const run of building.runs)
    for (const side of [0, 1].filter((each) => run.ends[each]?.column))
      for (const next of inLineWith(building, run, side)) {
        const [own, its] = [run, next].map(({ entry }) => entry.bars?.top);
        // Designed bars may be too heavy to agree, and IS 13920 may forbid the heavier extra bars.
        const mayBeApart = !own || building.settings.ductile;
        if (own !== its || (mayBeApart && run.members.some(saysApart))) continue;
        const { from, to } = run.ends[side];
        const [near, far] = side ? [from - 1, to + 1] : [to + 1, from - 1];
        const beyond = dot(minus(moved(run.origin, run.way, far), next.origin), next.way);
        const there = sectionOf(next, beyond).filter(isTop);
        // Bars that are only anchored past the face stop sooner than this.
        const shortest = 0.4 * Math.min(run.length, next.length);
        const common = sectionOf(run, near).filter(
          (bar) =>
            there.some(({ points }) => points === bar.points) &&
            Math.min(...bar.lengths) > shortest,
        );
        if (common.length < sizesIn(own ?? '2-0').length)
          yield finding('through', run.members, `${run.at} and ${next.at}, ${run.level}`);
      }
}

/** The heights at which a run's bars cross, on plan, those of another. */
function crossingHeights(run, other, station, isOfFace) {
  const point = moved(run.origin, run.way, station);
  const onOther = dot(minus(point, other.origin), other.way);
  return [sectionOf(run, station), sectionOf(other, onOther)].map((bars) =>
    bars.filter(isOfFace).map(({ z }) => z),
  );
}

/** Top bars whose legs find no way between the main beam's may go under them, but not in silence. */
const saysItPassesUnder = ({ warnings, assumptions = [] }) =>
  /may pass under those of its main beams/.test([...warnings, ...assumptions].join());

export function* secondariesOnTop({ runs }) {
  for (const run of runs)
    for (const { beam, from, to } of run.meetings.filter((met) => restsOn(run, met))) {
      const station = from < 0 ? to : from;
      const [top, mainTop] = crossingHeights(run, beam, station, isTop);
      const [bottom, mainBottom] = crossingHeights(run, beam, station, isBottom);
      const members = [...run.members, ...beam.members];
      const where = `${run.at} on ${beam.at}, ${run.level}`;
      if (
        run.top === beam.top &&
        !run.members.some(saysItPassesUnder) &&
        Math.max(...top) <= Math.max(...mainTop)
      )
        yield finding('layers', members, `top bars of ${where}`);
      if (run.bottom >= beam.bottom && Math.min(...bottom) <= Math.min(...mainBottom))
        yield finding('layers', members, `bottom bars of ${where}`);
    }
}
