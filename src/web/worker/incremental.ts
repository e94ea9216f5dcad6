import { itemAt, zip } from '../../common/lists.js';
import { InputError, type Problem } from '../../input/problems.js';
import type { DetailedMember } from '../../model/member.js';
import { buildSchedule } from '../../project/build.js';
import type { ReadMember } from '../../project/members.js';
import { readProject, type Project } from '../../project/read.js';
import type { Schedule, ScheduledMember } from '../../schedule/schedule.js';
import { contentsOf } from '../document/contents.js';
import { FILE, holds, joined, split, type Part, type Split } from '../document/split.js';
import { buildWithBuilding } from './building.js';

export interface Built {
  readonly problems: readonly Problem[];
  /** If there are problems, it holds only the members that have none. */
  readonly schedule?: Schedule;
  /** In the order of the file, with a gap for each member that has a problem. */
  readonly members: readonly (ScheduledMember | undefined)[];
  /** For each of a building's members, in the schedule's order: those of the file that give it. */
  readonly sources?: readonly (readonly number[])[];
}

/** Members that have been read, by what they say. */
type Known = ReadonlyMap<string, ReadMember>;

interface Builder {
  /** The members of the last build, and what stood above them in the file. */
  last?: { readonly head: string | undefined; readonly members: Known };
  progress(done: number, all: number): void;
  /** Told of each step in the work on a building. */
  stage(words: string): void;
}

/** A reading of some of a file's members. */
interface Reading {
  readonly wanted: readonly Part[];
  readonly project: Project | InputError;
  /** Of the members that had to be left out. */
  readonly problems: readonly Problem[];
}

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

function read(content: string): Project | InputError {
  return attempt(() => readProject([{ name: FILE, content }]));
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

function detailedOnce(member: ReadMember): ReadMember {
  let detailed: DetailedMember | undefined;
  const detail = (): DetailedMember => {
    detailed ??= member.detail();
    return detailed;
  };
  return { ...member, detail };
}

function detailEach(members: readonly ReadMember[], { progress }: Builder): DetailedMember[] {
  return members.map((member, done) => {
    progress(done, members.length);
    return member.detail();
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
function recalledByValue(
  text: string,
  members: readonly ReadMember[],
  builder: Builder,
): ReadMember[] {
  const contents = contentsOf(text);
  const head = JSON.stringify(contents.head);
  const known = knownUnder(head, builder);
  const entries = members.map((member, i) => {
    const key = JSON.stringify(contents.members[i]);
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

/** Reads the whole file, but still details only the members that have changed. */
function buildWhole(text: string, builder: Builder, detailed?: readonly ReadMember[]): Built {
  const project = read(text);
  if (project instanceof InputError) return { problems: project.problems, members: [] };
  const { building } = project;
  if (building) {
    const built = attempt(() => buildWithBuilding(project, building, builder.stage));
    return built instanceof InputError
      ? { problems: built.problems, members: [] }
      : { problems: [], ...built };
  }
  const recalled = detailed ?? recalledByValue(text, project.members, builder);
  const members = project.members.map((member, i) => ({
    ...member,
    detail: itemAt(recalled, i).detail,
  }));
  detailEach(members, builder);
  const schedule = attempt(() => buildSchedule({ ...project, members }));
  if (schedule instanceof InputError) return { problems: schedule.problems, members: [] };
  return { problems: [], schedule, members: schedule.members };
}

/** A schedule's members, with a gap wherever the file has one that is not in it. */
function withGaps({ members }: Schedule, found: readonly unknown[]): Built['members'] {
  let next = 0;
  return found.map((member) => (member ? members[next++] : undefined));
}

function buildInParts(text: string, parts: Split, builder: Builder): Built {
  const { wanted, project, problems } = readChanged(parts, knownUnder(parts.head, builder));
  if (project instanceof InputError) return { problems, members: [] };
  // A warning that names a line would be lost with the member that was not read again.
  const warnsOfLine = project.warnings.some((warning) => warning.includes(FILE));
  if (warnsOfLine || project.members.length !== wanted.length) return buildWhole(text, builder);

  const justRead = new Map(zip(wanted, project.members.map(detailedOnce)));
  const found = recalledByText(parts, justRead, builder);
  const members = found.filter((member) => member !== undefined);
  // Faults between members, and faults of members read earlier, are placed by reading the file as
  // it stands.
  if (mayRepeatAnId(detailEach(members, builder))) return buildWhole(text, builder, members);
  const schedule = attempt(() => buildSchedule({ ...project, members }));
  if (schedule instanceof InputError) return buildWhole(text, builder, members);
  return { problems, schedule, members: withGaps(schedule, found) };
}

/**
 * Gives a function that builds a project file, reading and detailing only the members whose text
 * has changed since its last call.
 */
export function incrementalBuilder(
  progress: Builder['progress'] = () => {},
  stage: Builder['stage'] = () => {},
): (text: string) => Built {
  const builder: Builder = { progress, stage };
  return (text) => {
    const parts = split(text);
    const hasLoneParts = parts?.members.length && !HAS_BUILDING.test(text);
    return hasLoneParts ? buildInParts(text, parts, builder) : buildWhole(text, builder);
  };
}
