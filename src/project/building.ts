// The members that have places, as the building that they make.
import { isAnalysed } from '../building/analysis/choice.js';
import { checkPlaces, elementsByEntry, readEntry } from '../building/entries.js';
import type { Framing } from '../building/analysis/input.js';
import type { Frame } from '../building/frame.js';
import { detailFramed } from '../building/framed.js';
import type { Gathered } from '../building/gather.js';
import { detailBuilding, type Commission } from '../building/index.js';
import { readSite, type Site } from '../building/input.js';
import { elementsOf, layOut } from '../building/layout/index.js';
import type { Placed } from '../building/layout/places.js';
import { withBuildingLoads } from '../building/loads/defaults.js';
import { sized } from '../building/sizing.js';
import { noGroundwork, startWork, type Watch, type Work } from '../building/work.js';
import { openWorkshop } from '../building/workshop.js';
import { groupBy, itemAt, nonEmpty, unique, zip, type NonEmpty } from '../common/lists.js';
import type { Problem } from '../input/problems.js';
import { within } from '../input/structure.js';
import type { DetailedMember } from '../model/member.js';
import type { Building } from '../model/place.js';
import type { Settings } from '../model/settings.js';
import type { InputFile } from './files.js';
import { keptUnder, type Keeper, type KeptBuilding, type KeptMember } from './keeping.js';
import type { PlacedMember } from './members.js';
import { refusal } from './refusal.js';
import { withOwnPour, withStandInPours } from './stand-in-pours.js';
import { byStorey } from './storeys.js';

export interface SourcedMember {
  readonly member: DetailedMember;
  /** What it was written as: several entries, for a run of beams. */
  readonly sources: NonEmpty<PlacedMember>;
}

export interface BuiltBuilding {
  readonly members: readonly SourcedMember[];
  readonly whole: Building;
}

/** A building whose members have been laid out and found to stand. */
export interface ReadBuilding {
  /** How many of the project's members, as written, have places in it. */
  readonly entries?: number;
  /**
   * Throws an InputError if a member's keys do not suit its place. If its keeper's watch breaks it
   * off, it goes on from there when it is called again.
   */
  detail(tell?: Watch['tell']): BuiltBuilding;
  /** Set once some members have their bars: those, before their joints are verified. */
  readonly fitted?: (() => readonly SourcedMember[]) | undefined;
}

/** One file of a project gives the grid and the levels. */
function siteOf(
  files: readonly InputFile[],
  [lead]: readonly PlacedMember[],
): ReturnType<typeof readSite> {
  const [file, ...others] = files.filter(({ data }) => data.building !== undefined);
  const written = file?.data.building;
  for (const { data, report } of others) {
    if (JSON.stringify(data.building) === JSON.stringify(written)) continue;
    report(
      ['building'],
      'An earlier file gives another building.',
      'A project has one: give it once.',
    );
  }
  if (file && written !== undefined) return readSite(written, within(file.report, 'building'));
  lead?.report(
    [lead.values.at === undefined ? 'outline' : 'at'],
    'It has a place, but the project has no building.',
    'Add "building:" with its grid and levels. "barbend init building" prints an example.',
  );
  return undefined;
}

/**
 * What was written once may have been parted by storeys, and is judged whole. Gives the names of
 * the levels that each member stands at.
 */
function checkedLevels(
  frame: Frame,
  placed: readonly Placed[],
  members: readonly PlacedMember[],
): string[][] {
  const places = elementsByEntry(elementsOf(frame));
  const parts = groupBy(placed, ({ entry }) => entry.report);
  return members.map(({ report }) => {
    const own = parts.get(report);
    if (!own) return [];
    const elements = own.flatMap(({ entry }) => places.get(entry) ?? []);
    checkPlaces(own[0].entry, elements);
    return unique(elements.map(({ level }) => level.name));
  });
}

function claimIds(members: readonly PlacedMember[], levels: KeptBuilding['levels']): void {
  for (const [{ claimId }, names] of zip(members, levels)) names.forEach((name) => claimId(name));
}

function forKeeping(gathered: readonly Gathered[], members: readonly PlacedMember[]): KeptMember[] {
  const order = new Map(members.map(({ report }, i) => [report, i]));
  return gathered.map(({ member, entries }) => ({
    member,
    entries: entries.flatMap(({ report }) => order.get(report) ?? []),
  }));
}

/** A building's site and entries, each of which has been read and found sound by itself. */
interface Reading {
  readonly site: Site;
  readonly framing: Framing;
  /** One for each of `members`. */
  readonly written: readonly Placed[];
  readonly members: readonly PlacedMember[];
  readonly settings: Settings;
  readonly problems: readonly Problem[];
}

function sourced(kept: readonly KeptMember[], { members, written }: Reading): SourcedMember[] {
  return kept.map(({ member, entries }) => ({
    member: withOwnPour(member, written),
    sources: nonEmpty(entries.map((i) => itemAt(members, i))),
  }));
}

function builtFrom(kept: KeptBuilding, reading: Reading): BuiltBuilding {
  return { members: sourced(kept.members, reading), whole: kept.whole };
}

/** All that a building depends on, besides the settings. */
function keyOf({ framing, written, members }: Reading): string {
  const entries = zip(members, withStandInPours(written)).map(([{ values }, { entry }]) => [
    { ...values, pour: undefined },
    entry.values.pour,
    entry.typed,
  ]);
  return JSON.stringify([framing.written, entries]);
}

function laidOut(reading: Reading, keeper: Keeper | undefined): ReadBuilding | undefined {
  const { site, framing, written, members, settings, problems } = reading;
  const isFaulty = (): boolean => problems.length > 0;
  const kept = keeper && keptUnder(keeper, settings);
  const steps = new Map<string, unknown>();
  // Without a keeper, each go has an archive and steps of its own, which are then let go.
  const workFor = (tell?: Watch['tell']): Work =>
    keeper && kept
      ? startWork(keeper.watch, { archive: kept.archive, steps, isFaulty })
      : startWork({ tell }, noGroundwork(isFaulty));

  const rows = byStorey(withStandInPours(written), site);
  // A frame's sizes wait for its analysis, which is long enough to show its progress.
  const placed = site.isAnalysed
    ? withBuildingLoads(rows, site, framing)
    : sized(site, rows, openWorkshop(settings, workFor()), isFaulty);
  if (isFaulty()) return undefined;
  const frame = layOut(site, placed);
  if (isFaulty()) return undefined;
  const levels = checkedLevels(frame, placed, members);
  claimIds(members, levels);
  if (isFaulty()) return undefined;

  let fitted: ReadBuilding['fitted'];
  const onFitted: Commission['onFitted'] = (gathered) => {
    fitted = () => sourced(forKeeping(gathered(), members), reading);
  };
  const detail: ReadBuilding['detail'] = (tell) => {
    const commission = { settings, isFaulty, work: workFor(tell), onFitted: keeper && onFitted };
    const built = site.isAnalysed
      ? detailFramed(site, framing, placed, commission)
      : detailBuilding(frame, commission);
    if (!built || isFaulty()) throw refusal(problems);
    const building = {
      key: keyOf(reading),
      levels,
      members: forKeeping(built.members, members),
      whole: built.whole,
    };
    kept?.archive.finishBuild();
    if (kept) kept.building = building;
    return builtFrom(building, reading);
  };
  return {
    entries: members.length,
    detail,
    get fitted() {
      return fitted;
    },
  };
}

/** Nothing, if no member has a place, or once a fault has been added to `problems`. */
export function readBuilding(
  files: readonly InputFile[],
  members: readonly PlacedMember[],
  settings: Settings,
  problems: Problem[],
  keeper?: Keeper,
): ReadBuilding | undefined {
  const read = siteOf(files, members);
  const written = members.flatMap((source) => readEntry(source, settings) ?? []);
  if (!read || written.length === 0 || problems.length > 0) return undefined;
  const { framing, ...setOut } = read;
  const site = { ...setOut, isAnalysed: isAnalysed(written, framing) };
  const reading = { site, framing, written, members, settings, problems };

  const kept = keeper && keptUnder(keeper, settings);
  const key = keyOf(reading);
  if (kept?.building?.key === key) {
    const { building } = kept;
    claimIds(members, building.levels);
    return { entries: members.length, detail: () => builtFrom(building, reading) };
  }
  kept?.archive.beginBuild(key);
  return laidOut(reading, keeper);
}
