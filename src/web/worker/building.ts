// A project with a building, whose members depend on each other and so are built together.
import { indices, zip } from '../../common/lists.js';
import { buildSchedule } from '../../project/build.js';
import type { ReadBuilding } from '../../project/building.js';
import type { Project } from '../../project/read.js';
import type { Schedule, ScheduledMember } from '../../schedule/schedule.js';

/**
 * Its schedule, and a member of it for each of the file's. An entry that stands in many places is
 * shown by the first that fails, or else by the first.
 */
export function buildWithBuilding(
  project: Project,
  building: ReadBuilding,
  stage?: (words: string) => void,
): { schedule: Schedule; members: (ScheduledMember | undefined)[]; sources: number[][] } {
  const built = building.detail(stage);
  const schedule = buildSchedule({ ...project, building: { detail: () => built } });
  const shown = new Map<number, ScheduledMember>();
  for (const [{ sources }, member] of zip(built.members, schedule.members)) {
    for (const { index } of sources) {
      const earlier = shown.get(index);
      const isWorse = member.status === 'failed' && earlier?.status !== 'failed';
      if (!earlier || isWorse) shown.set(index, member);
    }
  }
  const lone = schedule.members.slice(built.members.length);
  const members = indices(shown.size + lone.length).map(
    (index) => shown.get(index) ?? lone.shift(),
  );
  const sources = built.members.map((each) => each.sources.map(({ index }) => index));
  return { schedule, members, sources };
}
