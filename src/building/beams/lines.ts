// Runs of different sections that meet end to end, and whose bars may go through them all.
import { first, largest, last, smallest, unique } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { EPSILON, tidy } from '../../common/numbers.js';
import {
  across,
  along,
  leftOf,
  rectangle,
  reversed,
  shadowOf,
  step,
  type Stretch,
} from '../../common/plan.js';
import { lowestFirst } from '../../common/ranking.js';
import type { Face } from '../../members/beam/bars.js';
import type { Meeting, Run } from '../frame.js';
import { supportsOf } from './run-spans.js';
import { AT_END, inLineAt, type Site } from './site.js';

/** Runs in order along a line, which are level on one face. */
export interface Chain {
  readonly face: Face;
  readonly runs: readonly Run[];
  /** The concrete that they have in common, as one run from end to end. */
  readonly whole: Run;
}

/** In mm. Bars that went through would lie too far from the corners of links that are any wider. */
const WIDEST_STEP = 75;
/** What bars in common must agree in. */
const COMMON_KEYS = [
  'concrete',
  'cover',
  'exposure',
  'pour',
  'anchorage',
  'column_below',
  'column_above',
];

function sidesOf(run: Run, host: Run): Stretch {
  return shadowOf(run.outline, host.origin, leftOf(host.direction));
}

function mayShareBars(one: Run, other: Run): boolean {
  const keysOf = ({ entry }: Run): string =>
    JSON.stringify(COMMON_KEYS.map((key) => entry.values[key]));
  const [own, its] = [sidesOf(one, one), sidesOf(other, one)];
  return (
    Math.abs(across(one.direction, other.direction)) < EPSILON &&
    Math.max(Math.abs(own.from - its.from), Math.abs(own.to - its.to)) <= WIDEST_STEP + EPSILON &&
    (one.top === other.top || one.bottom === other.bottom) &&
    one.level === other.level &&
    keysOf(one) === keysOf(other)
  );
}

function endSupportsOf(run: Run): Meeting[] {
  return supportsOf(run).filter(({ from, to }) => from < AT_END || to > run.length - AT_END);
}

/** Those that end in the same support from its other side. */
function nextTo(site: Site, run: Run): Run[] {
  return endSupportsOf(run).flatMap((support) => {
    const next = inLineAt(site, run, support);
    const endsThere = next && endSupportsOf(next).some(({ other }) => other === support.other);
    return endsThere && mayShareBars(run, next) ? [next] : [];
  });
}

function withAllInLine(site: Site, runs: readonly Run[]): Run[] {
  const all = unique([...runs, ...runs.flatMap((run) => nextTo(site, run))]);
  return all.length > runs.length ? withAllInLine(site, all) : all;
}

/** Towards greater x, or else y. */
function forwardsOf({ direction }: Run): Run['direction'] {
  const [x, y] = direction;
  return (Math.abs(x) > EPSILON ? x : y) > 0 ? direction : reversed(direction);
}

function findLine(site: Site, run: Run): Run[] {
  const forwards = forwardsOf(run);
  const middleOf = ({ origin, direction, length }: Run): number =>
    along(forwards, step(origin, direction, length / 2));
  return withAllInLine(site, [run]).sort(lowestFirst(middleOf));
}

const lines = new WeakMap<Run, readonly Run[]>();

/** In order, with the run itself: most have their line to themselves. */
export function lineOf(site: Site, run: Run): readonly Run[] {
  return remembered(lines, run, () => findLine(site, run));
}

type Axis = Pick<Run, 'origin' | 'direction'>;

function stretchAlong(axis: Axis, run: Run, { from, to }: Stretch): Stretch {
  const ends = [from, to].map((x) => step(run.origin, run.direction, x));
  const shadow = shadowOf(ends, axis.origin, axis.direction);
  return { from: tidy(shadow.from), to: tidy(shadow.to) };
}

/** Each support once. */
function meetingsAlong(axis: Axis, runs: readonly Run[]): Meeting[] {
  const all = runs.flatMap((run) =>
    run.meetings.map((meeting) => ({ ...meeting, ...stretchAlong(axis, run, meeting) })),
  );
  return all
    .filter((meeting) => meeting === all.find(({ other }) => other === meeting.other))
    .sort(lowestFirst(({ from }) => from));
}

function wholeOf(runs: readonly Run[]): Run {
  const lead = first(runs);
  const direction = forwardsOf(lead);
  const sideways = leftOf(direction);
  const sides = runs.map(({ outline }) => shadowOf(outline, lead.origin, sideways));
  const [right, left] = [largest(sides, ({ from }) => from), smallest(sides, ({ to }) => to)];
  const onCentreLine = step(lead.origin, sideways, (right + left) / 2);
  const lengthOf = (axis: Axis, run: Run): Stretch =>
    stretchAlong(axis, run, { from: 0, to: run.length });
  const origin = step(
    onCentreLine,
    direction,
    lengthOf({ origin: onCentreLine, direction }, lead).from,
  );
  const axis = { origin, direction };
  const cast = shadowOf(
    runs.flatMap(({ outline }) => outline),
    origin,
    direction,
  );
  const width = tidy(left - right);
  const middle = step(origin, direction, (cast.from + cast.to) / 2);
  const outline = rectangle(middle, direction, cast.to - cast.from, width);
  const [bottom, top] = [largest(runs, (run) => run.bottom), smallest(runs, (run) => run.top)];
  return {
    ...lead,
    ...axis,
    ...{ outline, plan: [outline], bottom, top, width, depth: top - bottom },
    length: lengthOf(axis, last(runs)).to,
    meetings: meetingsAlong(axis, runs),
  };
}

/** The stretches of a line whose tops, or soffits, are level. */
export function chainsOf(line: readonly Run[], face: Face): Chain[] {
  const chains: Run[][] = [];
  for (const run of line) {
    const chain = chains.at(-1);
    if (chain && last(chain)[face] === run[face]) chain.push(run);
    else chains.push([run]);
  }
  return chains
    .filter((runs) => runs.length > 1)
    .map((runs) => ({ face, runs, whole: wholeOf(runs) }))
    .filter(({ whole }) => supportsOf(whole).length > 1);
}
