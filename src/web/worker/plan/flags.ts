// Failures, clashes and refusals, each at its point of the plan.
import { nameOf } from '../../../building/grid.js';
import { readPoint } from '../../../building/points.js';
import { first, groupBy, inWords, unique } from '../../../common/lists.js';
import type { Vec2 } from '../../../common/vectors.js';
import { Misread } from '../../../input/misread.js';
import type { Problem, Spot } from '../../../input/problems.js';
import type { ScheduledMember } from '../../../schedule/schedule.js';
import { contentsOf, memberIn, type Contents } from '../../document/contents.js';
import { middleOf, nearestPiece } from '../../plan/geometry.js';
import type { Flag } from '../../plan/types.js';
import { isBlank, pageWords } from '../../ui/words.js';
import type { Built } from '../incremental.js';
import { surveyOf, type Entry, type Survey } from './survey.js';

/** One sentence about one place. */
interface Finding extends Spot {
  readonly point: Vec2;
  readonly member: number | undefined;
  /** The mark that it is about, unless its words say. */
  readonly id: string | undefined;
  readonly words: string;
  readonly isBlank: boolean;
}

/** A run or an area is flagged at its middle. */
function located({ grid }: Survey, { at, level }: Spot): (Spot & { point: Vec2 })[] {
  const points = at
    .split(/ to |, /)
    .map((name) => readPoint(grid, name))
    .filter((point): point is Vec2 => !(point instanceof Misread));
  return points.length > 0 ? [{ level, at, point: middleOf(points) }] : [];
}

/** What is wrong with a member as a whole is shown once at each of its levels. */
function spotsOf({ spot, message }: Problem, entry: Entry | undefined): readonly Spot[] {
  if (spot) return [spot];
  const { pieces = [] } = entry ?? {};
  const named = pieces.filter(({ id, at }) => message.startsWith(`${id} at ${at}:`));
  const byLevel = groupBy(named.length > 0 ? named : pieces, ({ level }) => level);
  return [...byLevel.values()].map(first);
}

function refusalsOf(survey: Survey, contents: Contents, problem: Problem): Finding[] {
  const member = memberIn(contents.pathOf(problem));
  const entry = survey.entries.find(({ index }) => index === member);
  const words = `${pageWords(problem.message)} ${pageWords(problem.fix)}`;
  const id = entry && !words.startsWith(entry.id) ? entry.id : undefined;
  return spotsOf(problem, entry)
    .flatMap((spot) => located(survey, spot))
    .map((where) => ({ ...where, member, id, words, isBlank: isBlank(problem) }));
}

/** `sources` are the members of the file that give it. */
function failuresOf(
  survey: Survey,
  { id, places = [] }: ScheduledMember,
  sources: readonly number[] = [],
): Finding[] {
  const pieces = survey.entries
    .filter(({ index }) => sources.includes(index))
    .flatMap((entry) => entry.pieces);
  return places.flatMap(({ level, failures }) =>
    failures.flatMap(({ words, ...spot }) =>
      located(survey, spot).map((where) => {
        const { member } = nearestPiece(pieces, level, where.point) ?? {};
        return { ...where, member, id, words, isBlank: false };
      }),
    ),
  );
}

/** Both members of a clash tell of it in the same words. */
function sentencesOf(findings: readonly Finding[]): string[] {
  return [...groupBy(findings, ({ words }) => words)].map(([words, alike]) => {
    const ids = unique(alike.flatMap(({ id }) => id ?? []));
    return ids.length > 0 ? `${inWords(ids)}: ${words}` : words;
  });
}

export function flagsOf(text: string, { problems, schedule, sources = [] }: Built): Flag[] {
  const survey = surveyOf(text);
  if (!survey) return [];
  const contents = contentsOf(text);
  const findings = [
    ...problems.flatMap((problem) => refusalsOf(survey, contents, problem)),
    ...(schedule?.members ?? []).flatMap((member, i) => failuresOf(survey, member, sources[i])),
  ];
  const byPoint = groupBy(findings, ({ level, point }) => `${level} ${nameOf(survey.grid, point)}`);
  return [...byPoint.values()].map((here) => {
    const [{ level, at, point, member }] = here;
    const isAllBlank = here.every((finding) => finding.isBlank);
    return { level, at, point, member, words: sentencesOf(here), isBlank: isAllBlank };
  });
}
