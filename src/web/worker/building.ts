// A project with a building, whose members depend on each other and so are built together.
import { groupBy, indices, largest, unique, zip } from '../../common/lists.js';
import { buildSchedule } from '../../project/build.js';
import type { BuiltBuilding, SourcedMember } from '../../project/building.js';
import type { Project } from '../../project/read.js';
import type { Schedule, ScheduledMember } from '../../schedule/schedule.js';

type Members = readonly ScheduledMember[];

/** What each entry of the file gives, by its position there. */
function byEntry(placed: readonly SourcedMember[], scheduled: Members): Map<number, Members> {
  const shares = zip(placed, scheduled).flatMap(([{ sources }, member]) =>
    sources.map(({ index }) => ({ index, member })),
  );
  const entries = [...groupBy(shares, ({ index }) => index)];
  return new Map(entries.map(([index, own]) => [index, unique(own.map(({ member }) => member))]));
}

/** Its schedule, the members that each entry of the file gives, and the entries of each member. */
export function scheduleOfBuilding(
  project: Project,
  built: BuiltBuilding,
): { schedule: Schedule; entries: Members[]; sources: number[][] } {
  const schedule = buildSchedule({ ...project, building: { detail: () => built } });
  const placed = byEntry(built.members, schedule.members);
  const lone = new Map(
    zip(project.members, schedule.members.slice(built.members.length)).map(
      ([{ written }, member]) => [written?.index, [member]],
    ),
  );
  const count = 1 + largest([...placed.keys(), ...lone.keys()], (index) => index ?? 0);
  const entries = indices(count).map((index) => placed.get(index) ?? lone.get(index) ?? []);
  const sources = built.members.map((each) => each.sources.map(({ index }) => index));
  return { schedule, entries, sources };
}

/** The members of one entry, among those that have their bars so far. */
export function fittedOfEntry(
  project: Project,
  fitted: readonly SourcedMember[],
  index: number,
): Members {
  const members = fitted.map(({ member, sources: [{ problem }] }) => ({
    detail: () => member,
    problem,
  }));
  const schedule = buildSchedule({ ...project, members, building: undefined });
  return byEntry(fitted, schedule.members).get(index) ?? [];
}
