import { first } from '../../common/lists.js';
import type { Vec2 } from '../../common/vectors.js';
import { toBuilding, type Building, type MemberPlace } from '../../model/place.js';
import type { Schedule, ScheduledMember } from '../../schedule/schedule.js';
import type { Size } from '../boxes.js';
import type { Measure, Scene } from '../scene.js';

/** What every drawing of a set is made with. */
export interface Office {
  readonly schedule: Schedule;
  readonly building: Building;
  /** Every member of the building where it stands, whether the schedule has it or not. */
  readonly standing: readonly Standing[];
  readonly measure: Measure;
  /** The most paper that one block may take. */
  readonly room: Size;
}

/** A member in one of its places. */
export interface Standing extends MemberPlace {
  readonly member: ScheduledMember;
  /** False for what a part of a project leaves out. It is drawn only to show where the rest is. */
  readonly scheduled: boolean;
}

/** Something that is set on a sheet whole. */
export interface Block {
  /** For the sheet's title: "BEAMS". */
  readonly subject: string;
  readonly levels: readonly string[];
  /** The members whose bars it gives. */
  readonly members: readonly ScheduledMember[];
  /** The ways in which it may be set out. */
  readonly shapes: readonly Scene[];
  /** The same at a larger scale, which it takes if its sheet has the paper to spare. */
  readonly enlarged?: () => readonly Scene[];
  /** If it may fill spare paper out of its turn: the blocks that it may stand beside. */
  readonly beside?: (other: Block) => boolean;
}

export function blocksOf(
  subject: string,
  scenes: readonly Scene[],
  members: readonly ScheduledMember[] = [],
  levels: readonly string[] = [],
): Block[] {
  return scenes.map((scene) => ({ subject, levels, members, shapes: [scene] }));
}

/** What makes one block may be enlarged, if it still makes only one. */
export function enlargeable(blocks: readonly Block[], larger: () => readonly Block[]): Block[] {
  const enlarged = (): readonly Scene[] => {
    const own = larger();
    return own.length === 1 ? first(own).shapes : [];
  };
  return blocks.map((block) => (blocks.length === 1 ? { ...block, enlarged } : block));
}

/** A part that has only lone members is still of its building. */
export function buildingOf({ building, whole }: Schedule): Building | undefined {
  return building ?? whole?.building;
}

export function standingOf({ members, whole }: Schedule): Standing[] {
  const slugs = new Set(members.map(({ slug }) => slug));
  const others = (whole?.members ?? []).filter(({ slug }) => !slugs.has(slug));
  return [...members, ...others].flatMap((member) =>
    (member.places ?? []).map((place) => ({ ...place, member, scheduled: slugs.has(member.slug) })),
  );
}

export function ofType(standing: readonly Standing[], ...types: string[]): Standing[] {
  return standing.filter(({ member }) => types.includes(member.type));
}

export function membersOf(standing: readonly Standing[]): ScheduledMember[] {
  return [...new Set(standing.filter(({ scheduled }) => scheduled).map(({ member }) => member))];
}

/** F2 comes before F10. */
export function byName(a: string, b: string): number {
  return a.localeCompare(b, 'en', { numeric: true });
}

/** A length in the project's units. */
export function lengthText({ schedule }: Office, length: number): string {
  return schedule.settings.units.length.text(length);
}

/** "300 × 450". */
export function sizeText(office: Office, ...sides: number[]): string {
  return sides.map((side) => lengthText(office, side)).join(' × ');
}

/** In mm on paper. */
const LOW_SHEET = 180;

/** Whether the paper is A4, which cannot spare the height for all that a larger sheet has. */
export function isLow({ room }: Office): boolean {
  return room.height < LOW_SHEET;
}

/** A figure of a member's results, if it has it. */
export function resultOf({ results }: ScheduledMember, key: string): number | undefined {
  const value = results[key];
  return typeof value === 'number' ? value : undefined;
}

/** A point of a member's own plan, on the building's. */
export function onPlan({ pose }: Standing, [x, y]: Vec2): Vec2 {
  const [east, north] = toBuilding(pose, [x, y, 0]);
  return [east, north];
}
