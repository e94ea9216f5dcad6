import { serialOf } from '../../building/likeness.js';
import type { Watch } from '../../building/work.js';
import { itemAt, zip } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { InputError, type Problem } from '../../input/problems.js';
import type { DetailedMember } from '../../model/member.js';
import type { Settings } from '../../model/settings.js';
import { buildSchedule } from '../../project/build.js';
import type { ReadBuilding } from '../../project/building.js';
import { keptUnder, type Keeper } from '../../project/keeping.js';
import type { ReadMember } from '../../project/members.js';
import { readProject, type Project } from '../../project/read.js';
import type { Schedule, ScheduledMember } from '../../schedule/schedule.js';
import { FILE, holds, joined, split, type Part, type Split } from '../document/split.js';
import { fittedOfEntry, scheduleOfBuilding } from './building.js';
import { shownAmong } from './entries.js';

type Members = readonly ScheduledMember[];

export interface Built {
  readonly problems: readonly Problem[];
  /** If there are problems, it holds only the members that have none. */
  readonly schedule?: Schedule;
  /** What each entry of the file gives. One that has a problem gives none. */
  readonly entries: readonly Members[];
  /** Of each entry, the member that is shown first. */
  readonly members: readonly (ScheduledMember | undefined)[];
  /** For each of a building's members, in the schedule's order: those of the file that give it. */
  readonly sources?: readonly (readonly number[])[];
}

/** What is known of a project whose build was broken off. */
export interface SoFar {
  readonly problems: readonly Problem[];
  /** Missing until it has been read. So is the `count` of its entries. */
  readonly settings?: Settings;
  readonly count?: number;
  /** It changes whenever more members have their bars. */
  readonly stage?: number | undefined;
  /** Those of an entry that have their bars. Neither their joints nor their marks are final. */
  membersOf(entry: number): Members;
}

/** Members that have been read, by what they say. */
type Known = ReadonlyMap<string, ReadMember>;

interface Builder {
  readonly keeper: Keeper;
  /** The members of the last build, and what stood above them in the file. */
  last?: { readonly head: string | undefined; readonly members: Known };
  /** The file that was last read whole, for a build that is taken up again. */
  whole?: { readonly text: string; readonly project: Project | InputError } | undefined;
  soFar: () => SoFar;
}

/** A reading of some of a file's members. */
interface Reading {
  readonly wanted: readonly Part[];
  readonly project: Project | InputError;
  /** Of the members that had to be left out. */
  readonly problems: readonly Problem[];
}

const UNREAD: SoFar = { problems: [], membersOf: () => [] };
const HAS_BUILDING = /^["']?building["']? *:/im;
const NOT_LETTER_OR_DIGIT = /[^\p{L}\p{N}]/gu;

function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function read(content: string, keeper?: Keeper): Project | InputError {
  return attempt(() => readProject([{ name: FILE, content }], {}, keeper));
}

/** Reads some members. The others are left blank, so that every line keeps its number. */
function readOnly(parts: Split, wanted: readonly Part[]): Project | InputError {
  const chosen = new Set(wanted);
  const texts = parts.members.map((part) =>
    chosen.has(part) ? part.text : '\n'.repeat(part.lines),
  );
  return read(joined(parts, texts));
}

/** Reads the members that are not known; and if any has a problem, again without those. */
function readChanged(parts: Split, known: Known): Reading {
  const changed = parts.members.filter((part) => !known.has(part.text));
  // One member at least is read, for the sake of the settings.
  const wanted = changed.length ? changed : parts.members.slice(0, 1);
  const project = readOnly(parts, wanted);
  if (!(project instanceof InputError)) return { wanted, project, problems: [] };

  const { problems } = project;
  const sound = parts.members.filter((part) => !problems.some(({ line }) => holds(part, line)));
  const stillWanted = sound.filter((part, i) => i === 0 || !known.has(part.text));
  return { wanted: stillWanted, project: readOnly(parts, stillWanted), problems };
}

/** A change to the settings or the defaults changes every member. */
function knownUnder(head: string | undefined, { last }: Builder): Known {
  return last && last.head === head ? last.members : new Map();
}

/** What each member's `detail` has given. */
const detailed = new WeakMap<ReadMember['detail'], DetailedMember>();

function detailedOnce(member: ReadMember): ReadMember {
  const detail = (): DetailedMember => remembered(detailed, detail, member.detail);
  return { ...member, detail };
}

function detailEach(members: readonly ReadMember[], { keeper }: Builder): DetailedMember[] {
  const { tell, beginsPiece, mayBreakOff } = keeper.watch;
  return members.map((member, done) => {
    if (detailed.has(member.detail)) return member.detail();
    tell?.(`Detailing member ${done + 1} of ${members.length}`, done / members.length);
    beginsPiece?.();
    const own = member.detail();
    if (done < members.length - 1) mayBreakOff?.();
    return own;
  });
}

function loosely(name: string): string {
  return name.normalize('NFKC').replace(NOT_LETTER_OR_DIGIT, '').toLowerCase();
}

/** Looser than the reader's own test for a repeated id, which has the last word. */
function mayRepeatAnId(members: readonly DetailedMember[]): boolean {
  const names = members.map(({ id, group = '' }) => `${loosely(group)}/${loosely(id)}`);
  return new Set(names).size < members.length;
}

/** The members of a file that cannot be cut up are known by their values, and not their text. */
function recalledByValue({ members, settings }: Project, builder: Builder): ReadMember[] {
  const { settings: head } = keptUnder(builder.keeper, settings);
  const known = knownUnder(head, builder);
  const entries = members.map((member) => {
    const key = JSON.stringify(member.written?.values);
    return [key, known.get(key) ?? detailedOnce(member)] as const;
  });
  builder.last = { head, members: new Map(entries) };
  return entries.map(([, member]) => member);
}

/** Each member of the file, as known or as just read. One with a problem is missing. */
function recalledByText(
  parts: Split,
  justRead: ReadonlyMap<Part, ReadMember>,
  builder: Builder,
): (ReadMember | undefined)[] {
  const known = knownUnder(parts.head, builder);
  const found = parts.members.map((part) => known.get(part.text) ?? justRead.get(part));
  const members = new Map<string, ReadMember>();
  for (const [part, member] of zip(parts.members, found))
    if (member) members.set(part.text, member);
  builder.last = { head: parts.head, members };
  return found;
}

function refused({ problems }: InputError): Built {
  return { problems, entries: [], members: [] };
}

function withShown(built: Omit<Built, 'members'>): Built {
  return { ...built, members: built.entries.map((members) => shownAmong(members)) };
}

/** Nothing, if its marks cannot stand. The finished build says why. */
function orNone(members: () => Members): Members {
  const found = attempt(members);
  return found instanceof InputError ? [] : found;
}

function scheduledAlone(project: Project, member: ReadMember | undefined): Members {
  if (!member) return [];
  return orNone(
    () => buildSchedule({ ...project, members: [member], building: undefined }).members,
  );
}

function soFarOfWhole(project: Project): SoFar {
  const { settings, members, building } = project;
  const { fitted } = building ?? {};
  const membersOf = (entry: number): Members => {
    const lone = members.find(({ written }) => written?.index === entry);
    if (lone || !fitted) return scheduledAlone(project, lone);
    return orNone(() => fittedOfEntry(project, fitted(), entry));
  };
  const count = members.length + (building?.entries ?? 0);
  return { problems: [], settings, count, stage: fitted && serialOf(fitted), membersOf };
}

function withBuilding(project: Project, building: ReadBuilding): Built {
  const built = attempt(() => scheduleOfBuilding(project, building.detail()));
  return built instanceof InputError ? refused(built) : withShown({ problems: [], ...built });
}

/** Reads the whole file, but still details only the members that have changed. */
function buildWhole(text: string, builder: Builder, known?: readonly ReadMember[]): Built {
  if (builder.whole?.text !== text) builder.whole = { text, project: read(text, builder.keeper) };
  const { project: asRead } = builder.whole;
  if (asRead instanceof InputError) return refused(asRead);
  const recalled = known ?? recalledByValue(asRead, builder);
  const members = asRead.members.map((member, i) => ({
    ...member,
    detail: itemAt(recalled, i).detail,
  }));
  const project = { ...asRead, members };
  builder.soFar = () => soFarOfWhole(project);
  detailEach(members, builder);
  if (project.building) return withBuilding(project, project.building);
  const schedule = attempt(() => buildSchedule(project));
  if (schedule instanceof InputError) return refused(schedule);
  return withShown({ problems: [], schedule, entries: schedule.members.map((each) => [each]) });
}

/** A schedule's members, with a gap wherever the file has one that is not in it. */
function withGaps({ members }: Schedule, found: readonly unknown[]): Built['entries'] {
  let next = 0;
  return found.map((member) => (member ? [itemAt(members, next++)] : []));
}

function buildInParts(text: string, parts: Split, builder: Builder): Built {
  const { wanted, project, problems } = readChanged(parts, knownUnder(parts.head, builder));
  if (project instanceof InputError) return { problems, entries: [], members: [] };
  // A warning that names a line would be lost with the member that was not read again.
  const warnsOfLine = project.warnings.some((warning) => warning.includes(FILE));
  if (warnsOfLine || project.members.length !== wanted.length) return buildWhole(text, builder);

  const justRead = new Map(zip(wanted, project.members.map(detailedOnce)));
  const found = recalledByText(parts, justRead, builder);
  const members = found.filter((member) => member !== undefined);
  builder.soFar = () => ({
    problems,
    settings: project.settings,
    count: found.length,
    membersOf: (entry) => scheduledAlone(project, found[entry]),
  });
  // Faults between members, and faults of members read earlier, are placed by reading the file as
  // it stands.
  if (mayRepeatAnId(detailEach(members, builder))) return buildWhole(text, builder, members);
  const schedule = attempt(() => buildSchedule({ ...project, members }));
  if (schedule instanceof InputError) return buildWhole(text, builder, members);
  return withShown({ problems, schedule, entries: withGaps(schedule, found) });
}

export interface IncrementalBuilder {
  /** If the watch breaks a build off, the next call with the same text goes on from there. */
  (text: string): Built;
  soFar(): SoFar;
}

/** Gives a function that builds a project file, and redoes only what has changed. */
export function incrementalBuilder(watch: Watch = {}): IncrementalBuilder {
  const builder: Builder = { keeper: { watch }, soFar: () => UNREAD };
  const build = (text: string): Built => {
    builder.soFar = () => UNREAD;
    const parts = split(text);
    const hasLoneParts = parts?.members.length && !HAS_BUILDING.test(text);
    const built = hasLoneParts ? buildInParts(text, parts, builder) : buildWhole(text, builder);
    builder.whole = undefined;
    return built;
  };
  return Object.assign(build, { soFar: () => builder.soFar() });
}
