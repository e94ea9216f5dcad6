// The placed bars and the concrete of a member, a joint or a floor, with their schedule's rows.
import { groupBy, indices, itemAt, minBy, unique } from '../../../common/lists.js';
import { remembered } from '../../../common/memory.js';
import { distance } from '../../../common/vectors.js';
import type { Measure } from '../../../drawing/scene.js';
import { memberTitle } from '../../../model/member.js';
import type { MemberPlace } from '../../../model/place.js';
import type { Schedule, ScheduledMember } from '../../../schedule/schedule.js';
import type { PlaceName } from '../../protocol.js';
import {
  isSamePlace,
  type Cage,
  type Solid,
  type SolidMember,
  type Subject,
} from '../../solid/model.js';
import { shownAmong } from '../entries.js';
import type { Built } from '../incremental.js';
import { scheduleHead, scheduleLines } from '../member-sheet.js';
import { centreOf } from './boxes.js';
import { jointsOf, middleOfJoint, type Joint } from './joints.js';
import { lumpsOf } from './lumps.js';
import { floorSights, jointSights, memberSights, type Sight, type Sights } from './sights.js';
import { alone, standsOf, type Stand } from './stands.js';

/** A project that has been built, and where everything in its building stands. */
interface Site extends Built {
  readonly schedule: Schedule;
  readonly stands: readonly Stand[];
  readonly joints: readonly Joint[];
}

type View = Sights & Pick<Solid, 'title' | 'near'>;

const NOTHING: Sights = { sights: [], clashes: [] };
const sites = new WeakMap<Built, Site>();

function siteOf(built: Built, schedule: Schedule): Site {
  const stands = standsOf(schedule);
  const joints = schedule.building ? jointsOf(stands, schedule.building) : [];
  return { ...built, schedule, stands, joints };
}

function nameOf({ level, at }: PlaceName): PlaceName {
  return { level, at };
}

function sourcesOf({ schedule, members, sources }: Site, member: ScheduledMember): number[] {
  return unique(sources?.[schedule.members.indexOf(member)] ?? [members.indexOf(member)]);
}

/** A joint of a place's own level, if that has any. */
function jointNear({ joints }: Site, place: MemberPlace | undefined): PlaceName | undefined {
  if (!place) return undefined;
  const onLevel = joints.filter(({ level }) => level === place.level);
  const centre = centreOf(place.prism);
  return nameOf(minBy(onLevel, (joint) => distance(middleOfJoint(joint), centre)) ?? place);
}

/** At the place that was picked, if it still has one there. */
function standOf(
  { entries }: Site,
  index: number,
  picked: PlaceName | undefined,
): Stand | undefined {
  const member = shownAmong(entries[index] ?? [], picked);
  const places = member?.places ?? [];
  return (
    member && alone(member, places.find((each) => picked && isSamePlace(each, picked)) ?? places[0])
  );
}

function memberView(site: Site, stand: Stand): View {
  const { member, place } = stand;
  return {
    ...memberSights(stand, site.schedule.settings.aggregate),
    title: place ? `${memberTitle(member)}, at ${place.at}` : memberTitle(member),
    near: jointNear(site, place ?? site.stands[0]?.place),
  };
}

/** Nothing, for a member that has an error. */
function viewOf(site: Site, subject: Subject): View | undefined {
  const { stands, joints } = site;
  const { aggregate } = site.schedule.settings;
  const anyJoint = jointNear(site, stands[0]?.place);
  if (subject.kind === 'member') {
    if (subject.member === undefined) return { ...NOTHING, title: '', near: anyJoint };
    const stand = standOf(site, subject.member, subject.place);
    return stand && memberView(site, stand);
  }
  const { level } = subject;
  const onLevel = jointNear(site, stands.find(({ place }) => place?.level === level)?.place);
  const near = onLevel ?? anyJoint;
  if (subject.kind === 'floor')
    return { ...floorSights(stands, level, aggregate), title: level, near };
  const title = `Joint ${subject.at}, ${level}`;
  const joint = joints.find((each) => isSamePlace(each, subject));
  if (!joint) return { ...NOTHING, title, near };
  return { ...jointSights(stands, joint, aggregate), title, near: nameOf(joint) };
}

/** `seen` are those of its rows, by their places in its schedule, that have a bar in view. */
function solidMember(
  site: Site,
  member: ScheduledMember,
  seen: readonly number[],
  measure: Measure,
): SolidMember {
  const rows = seen.map((row) => itemAt(member.rows, row));
  const lines = scheduleLines(member, rows, site.schedule.settings.units, measure);
  return {
    id: member.id,
    title: memberTitle(member),
    type: member.type,
    sources: sourcesOf(site, member),
    shownFor: indices(site.members.length).filter((index) => site.members[index] === member),
    places: member.places?.map(nameOf) ?? [],
    rows: lines.map((line, i) => ({ ...line, role: itemAt(rows, i).role })),
  };
}

function cageOf(sight: Sight, member: number, seen: readonly number[]): Cage {
  const { place, pose, strands, label } = sight;
  return {
    member,
    place: place && nameOf(place),
    pose,
    strands: strands.map((strand) => ({ ...strand, row: seen.indexOf(strand.row) })),
    concrete: lumpsOf(sight.concrete()),
    label,
  };
}

function levelsOf({ schedule, stands, joints }: Site): Solid['levels'] {
  return (schedule.building?.levels ?? [])
    .map(({ name }) => ({
      name,
      joints: joints.filter(({ level }) => level === name).map(({ at }) => at),
    }))
    .filter(({ name }) => stands.some(({ place }) => place?.level === name));
}

/** Nothing, while an error in the project keeps it from being built. */
export function solidOf(built: Built, subject: Subject, measure: Measure): Solid | undefined {
  const { schedule } = built;
  const site = schedule && remembered(sites, built, () => siteOf(built, schedule));
  const view = site && viewOf(site, subject);
  if (!view) return undefined;
  const { sights, ...rest } = view;
  const { units } = site.schedule.settings;
  const groups = [...groupBy(sights, ({ member }) => member)].map(([member, own]) => {
    const rows = own.flatMap(({ strands }) => strands.map(({ row }) => row));
    return { member, own, seen: unique(rows).sort((a, b) => a - b) };
  });
  return {
    ...rest,
    members: groups.map(({ member, seen }) => solidMember(site, member, seen, measure)),
    cages: groups.flatMap(({ own, seen }, i) => own.map((sight) => cageOf(sight, i, seen))),
    head: scheduleHead(units),
    lengthUnit: units.length.printed,
    levels: levelsOf(site),
  };
}
