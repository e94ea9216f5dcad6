// Whether bars that serve several runs are as good as each run's own.
import { largest, neighbours, sum } from '../../common/lists.js';
import { FACES, type Face } from '../../members/beam/bars.js';
import { designOf } from '../../members/beam/detailing.js';
import { FITTING_CHECKS } from '../../members/beam/verify/joints.js';
import { barsIn, type DetailedMember } from '../../model/member.js';
import { isLongBar } from '../../rebar/rods.js';
import { developedLength } from '../../rebar/shape.js';
import type { Run } from '../frame.js';
import { runsMet } from './site.js';

/** Designed bars that agree in size may weigh this many times what each beam's own would. */
const MORE_IN_A_LINE = 1.1;
/** And bars that serve several places, this many times what one place alone would have. */
const MORE_STEEL = 1.02;
/** In mm. A secondary's top bars that sink further than this have gone under its main beam's. */
const SUNK = 5;
/** In mm. The centres of bars in one layer are nearer in level than this. */
const BETWEEN_LAYERS = 20;

function weightOf({ bars }: DetailedMember): number {
  return sum(
    bars,
    ({ offsets, size, shape }) => offsets.length * size.mass * developedLength(shape),
  );
}

function bendsIn({ bars }: DetailedMember): number {
  return sum(
    bars.filter(isLongBar),
    ({ offsets, shape }) => offsets.length * (shape.legs.length - 1),
  );
}

export function isAsSound(member: DetailedMember, own: DetailedMember): boolean {
  return member.status !== 'failed' && member.warnings.length <= own.warnings.length;
}

/** Whether it asks no more of the buyer or the bender. */
export function isAsCheap(member: DetailedMember, own: DetailedMember): boolean {
  return weightOf(member) <= MORE_STEEL * weightOf(own) && bendsIn(member) <= bendsIn(own);
}

function failedIn({ checks }: DetailedMember): string[] {
  return checks.flatMap(({ ok, name }) => (ok ? [] : name));
}

function topOfSteel(member: DetailedMember): number {
  const top = barsIn(member).filter(({ role }) => role.endsWith('top'));
  return largest(top, ({ path, size }) => largest(path, ({ to }) => to[2]) + size.diameter / 2);
}

function layersIn(member: DetailedMember, face: Face): number {
  const runs = designOf(member)?.bars?.verdict.runs.filter((run) => run.face === face) ?? [];
  const levels = runs.map(({ from, levelAt }) => levelAt(from)).sort((a, b) => a - b);
  return 1 + neighbours(levels).filter(([lower, upper]) => upper - lower > BETWEEN_LAYERS).length;
}

/** Bars that go through keep to the narrowest beam's width, which may crowd those of a wider. */
export function gainsALayer(member: DetailedMember, alone: DetailedMember): boolean {
  return FACES.some((face) => layersIn(member, face) > layersIn(alone, face));
}

/** Given bars that are too weak for their loads go through all the same. */
export function isNoWorse(member: DetailedMember, alone: DetailedMember, run: Run): boolean {
  const excused = failedIn(alone).filter((name) => !FITTING_CHECKS.has(name));
  const isSecondary = runsMet(run, 'support').length > 0;
  return (
    member.complete &&
    failedIn(member).every((name) => excused.includes(name)) &&
    (alone.status === 'failed' || member.status !== 'failed') &&
    member.warnings.length <= alone.warnings.length &&
    (!isSecondary || topOfSteel(member) >= topOfSteel(alone) - SUNK)
  );
}

export function isWorthIt(
  members: readonly DetailedMember[],
  apart: readonly DetailedMember[],
): boolean {
  return sum(members, weightOf) <= MORE_IN_A_LINE * sum(apart, weightOf);
}
