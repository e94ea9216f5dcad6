// An entry of the file, and the members that it gives.
import { sum, unique } from '../../common/lists.js';
import { best, firstIf, inOrder } from '../../common/ranking.js';
import type { Units } from '../../model/units.js';
import type { Schedule, ScheduledMember } from '../../schedule/schedule.js';
import type { EntryStanding, MemberChoice, PlaceName, Section } from '../protocol.js';
import { standingOf } from './member-sheet.js';

type Members = readonly ScheduledMember[];

const WORST_FIRST = inOrder<ScheduledMember>(
  firstIf(({ complete }) => !complete),
  firstIf(({ status }) => status === 'failed'),
  firstIf(({ status }) => status === 'unchecked'),
);

/** The one at a place; or else the worst at that level, or of all. */
export function shownAmong(members: Members, place?: PlaceName): ScheduledMember | undefined {
  const atLevel = members.filter(({ group }) => group === place?.level);
  const there = atLevel.find(({ places }) => places?.some(({ at }) => at === place?.at));
  return there ?? best(atLevel, WORST_FIRST) ?? best(members, WORST_FIRST);
}

/** The levels that an entry stands at. A lone member is with the level that its group names. */
function sectionOf(members: Members, { building }: Schedule): Section | undefined {
  if (!building) return undefined;
  const { levels } = building;
  const own = levels.filter(({ name }) => members.some(({ group }) => group === name));
  const [lowest, highest] = [own[0], own.at(-1)];
  if (!lowest || !highest) return { title: members[0]?.group ?? '', rank: [levels.length, 0] };
  const [from, to] = [levels.indexOf(lowest), levels.indexOf(highest)];
  // What goes on up from a level is listed before what belongs to that level alone.
  return {
    title: from === to ? lowest.name : `${lowest.name} to ${highest.name}`,
    rank: [from, -to],
  };
}

/** Its worst state, and its whole weight. */
export function entryStanding(members: Members, schedule: Schedule): EntryStanding | undefined {
  const worst = shownAmong(members);
  if (!worst) return undefined;
  const { units } = schedule.settings;
  const hasBars = members.some(({ rows }) => rows.length > 0);
  return {
    ...standingOf(worst, units),
    weight: hasBars ? units.weight.words(sum(members, ({ weight }) => weight)) : '',
    section: sectionOf(members, schedule),
    makers: unique(members.flatMap(({ entries = [] }) => entries)),
  };
}

/** Nothing, if there is only one. */
export function choicesAmong(
  members: Members,
  shown: ScheduledMember,
  units: Units,
): MemberChoice[] {
  if (members.length < 2) return [];
  return members.flatMap((member) => {
    const [first] = member.places ?? [];
    if (!first) return [];
    const place = { level: first.level, at: first.at };
    const { id, count } = member;
    return { ...standingOf(member, units), id, count, place, isShown: member === shown };
  });
}
