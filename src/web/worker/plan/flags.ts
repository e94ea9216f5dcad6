// Failures, clashes and refusals, each at its point of the plan.
import { nameOf } from '../../../building/grid.js';
import { readPoint } from '../../../building/points.js';
import { groupBy, minBy, unique } from '../../../common/lists.js';
import { gapBetween } from '../../../common/plan.js';
import type { Vec2 } from '../../../common/vectors.js';
import { Misread } from '../../../input/misread.js';
import type { Problem, Spot } from '../../../input/problems.js';
import type { ScheduledMember } from '../../../schedule/schedule.js';
import { contentsOf, memberIn, type Contents } from '../../document/contents.js';
import { middleOf } from '../../plan/geometry.js';
import type { Flag } from '../../plan/types.js';
import { faultWords } from '../../ui/words.js';
import type { Built } from '../incremental.js';
import { surveyOf, type Survey } from './survey.js';

/** A run or an area is flagged at its middle. */
function flagAt(
  survey: Survey,
  { at, level }: Spot,
  member: number | undefined,
  words: string,
): Flag[] {
  const points = at
    .split(/ to |, /)
    .map((name) => readPoint(survey.grid, name))
    .filter((point): point is Vec2 => !(point instanceof Misread));
  return points.length > 0 ? [{ level, at, point: middleOf(points), member, words: [words] }] : [];
}

/** What is wrong with a member as a whole is shown once at each of its levels. */
function refusalFlags(survey: Survey, contents: Contents, problem: Problem): Flag[] {
  const member = memberIn(contents.pathOf(problem));
  const words = faultWords(problem);
  if (problem.spot) return flagAt(survey, problem.spot, member, words);
  const { pieces = [], id = '' } = survey.entries.find(({ index }) => index === member) ?? {};
  const named = pieces.filter(({ at }) => problem.message.startsWith(`${id} at ${at}:`));
  const levels = groupBy(named.length > 0 ? named : pieces, ({ level }) => level);
  const said = words.startsWith(id) ? words : `${id}: ${words}`;
  return [...levels.values()].flatMap(([piece]) => flagAt(survey, piece, member, said));
}

function failureFlags(
  survey: Survey,
  { id, places = [] }: ScheduledMember,
  sources: readonly number[] = [],
): Flag[] {
  const pieces = survey.entries
    .filter(({ index }) => sources.includes(index))
    .flatMap((entry) => entry.pieces);
  return places.flatMap(({ level, failures }) =>
    failures
      .flatMap((failure) => flagAt(survey, failure, undefined, `${id}: ${failure.words}`))
      .map((flag) => {
        const own = pieces.filter((piece) => piece.level === level);
        const nearest = minBy(own, ({ outline }) => gapBetween(middleOf(outline), flag.point));
        return { ...flag, member: nearest?.member };
      }),
  );
}

/** A clash is told by both of its members, in the same words. */
function onceEach(sentences: readonly string[]): string[] {
  const kinds = groupBy(unique(sentences), (words) => words.replace(/^\S+: (?=.* clash by )/, ''));
  return [...kinds].map(([words, [said, ...others]]) => (others.length > 0 ? words : said));
}

export function flagsOf(text: string, { problems, schedule, sources = [] }: Built): Flag[] {
  const survey = surveyOf(text);
  if (!survey) return [];
  const contents = contentsOf(text);
  const flags = [
    ...problems.flatMap((problem) => refusalFlags(survey, contents, problem)),
    ...(schedule?.members ?? []).flatMap((member, i) => failureFlags(survey, member, sources[i])),
  ];
  const byPoint = groupBy(flags, ({ level, point }) => `${level} ${nameOf(survey.grid, point)}`);
  return [...byPoint.values()].map((alike) => ({
    ...alike[0],
    words: onceEach(alike.flatMap(({ words }) => words)),
  }));
}
