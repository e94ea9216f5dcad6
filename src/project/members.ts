import { checkIsLone, hasPlace, type Written } from '../building/entries.js';
import { inWords, sum } from '../common/lists.js';
import type { InputDocument } from '../input/document.js';

import { LIMITS } from '../input/limits.js';
import { quote } from '../input/misread.js';
import { outlineOf, type MappingOutline } from '../input/outline.js';
import {
  describePlace,
  type KeyPath,
  type Place,
  type Problem,
  type Report,
} from '../input/problems.js';
import { nearest, plainText } from '../input/spelling.js';
import { isMapping, type Raw, type RawMapping } from '../input/structure.js';
import { barsListed } from '../members/bars/call-out.js';
import type { MemberType } from '../members/member-type.js';
import { MEMBER_TYPES } from '../members/registry.js';
import type { DetailedMember } from '../model/member.js';
import type { Settings } from '../model/settings.js';
import { withDefaults } from './defaults.js';
import { governingCase, type Hints, type StatedWeight } from './hints.js';
import { withSizes } from './size.js';

/** A member that has been read and found sound. */
export interface ReadMember {
  detail(): DetailedMember;
  /** Its position among all the project's members, and its keys with the defaults filled in. */
  readonly written?: { readonly index: number; readonly values: RawMapping };
  /** What its own file says that it weighs. */
  readonly statedWeight?: StatedWeight | undefined;
  /** Makes a located problem of a fault that only shows once the member is detailed. */
  problem(...fault: Parameters<Report>): Problem;
}

/** A member with a place, which waits for the others. */
export interface PlacedMember extends Written {
  /** Its position among all the project's members. */
  readonly index: number;
  /** Makes a located problem of a fault. */
  problem(...fault: Parameters<Report>): Problem;
  /** Refuses its id if another member has it in this group. */
  claimId(group: string): void;
}

/** A set of keys, and where each was written: a member's own, a file's defaults, or the options. */
export interface Layer {
  readonly values: RawMapping;
  locate(path: KeyPath): Place;
  /** Keys that only loose bars take from this layer. */
  readonly looseOnly?: readonly string[];
  /** Told of each key that a member takes from it. */
  used?(key: string): void;
  readonly hints?: Hints | undefined;
}

export function layerAt(document: InputDocument, values: RawMapping, ...base: KeyPath): Layer {
  return { values, locate: (path) => document.locate([...base, ...path]) };
}

/** The type that a word names, in the singular or the plural. */
export function typeNamed(word: string): MemberType | undefined {
  const name = plainText(word).toLowerCase().replace(/[ _]/, '-');
  return MEMBER_TYPES.find(({ type }) => type === name || `${type}s` === name);
}

function typeOf(own: Layer, layers: readonly Layer[], problems: Problem[]): MemberType | undefined {
  const layer = [own, ...layers].find(({ values }) => values.type !== undefined) ?? own;
  const word = typeof layer.values.type === 'string' ? layer.values.type : undefined;
  const type = word === undefined ? undefined : typeNamed(word);
  if (type) return type;
  const names = MEMBER_TYPES.map((each) => each.type);
  const meant = word && nearest(word.toLowerCase(), names);
  const message =
    word === undefined ? 'type is missing.' : `${quote(word)} is not a type of member.`;
  problems.push({
    ...layer.locate(['type']),
    message,
    fix: `${meant ? `Did you mean ${meant}? ` : ''}Write type: ${inWords(names, 'or')}.`,
  });
  return undefined;
}

/** What is kept from one member of a project to the next. */
interface Reading {
  readonly settings: Settings;
  readonly problems: Problem[];
  /** The first member to have each id in each group. */
  readonly firstNamed: Map<string, Layer>;
  looseBars: number;
  /** How many members have been met. */
  count: number;
  readonly placed: PlacedMember[];
}

/** A member's keys with its defaults filled in, and where each was written. */
interface Merged {
  readonly values: RawMapping;
  /** Its own keys, without the defaults, and with each size written out. */
  readonly typed: RawMapping;
  locate(path: KeyPath): Place;
}

/**
 * Reads members one at a time, against the layers of defaults that each has. Earlier layers win.
 * Those with a place in a building are set aside in `placed`.
 */
export function memberReader(
  settings: Settings,
  problems: Problem[],
  placed: PlacedMember[] = [],
): (own: Layer, defaults: readonly Layer[]) => ReadMember | undefined {
  const reading: Reading = {
    settings,
    problems,
    firstNamed: new Map(),
    looseBars: 0,
    count: 0,
    placed,
  };
  return (own, defaults) => readMember(reading, own, defaults);
}

function readMember(
  reading: Reading,
  own: Layer,
  defaults: readonly Layer[],
): ReadMember | undefined {
  const { settings, problems } = reading;
  const index = reading.count++;
  const type = typeOf(own, defaults, problems);
  const { fallback = {}, weight: statedWeight } = own.hints ?? {};
  const implied = { values: fallback, locate: () => own.locate([]) };
  const member = type && merged(reading, type, own, [...defaults, implied]);
  if (!type || !member) return undefined;
  const problem: ReadMember['problem'] = (...fault) => problemIn(member, ...fault);
  const report: Report = (...fault) => problems.push(problem(...fault));

  const written = { type, values: member.values, typed: member.typed, report };
  if (hasPlace(member.values) && 'at' in type.schema(settings.barTable).shape) {
    const values = own.hints?.settle?.(member.values) ?? member.values;
    const claimId = (group: string): void =>
      checkIdIsNew(reading, { ...values, group }, own, report);
    reading.placed.push({ ...written, values, index, problem, claimId });
    return undefined;
  }
  checkIsLone(written);
  if (type.type === 'bars' && !countLooseBars(reading, member.values, report)) return undefined;
  const detail = detailing(type, member.values, own.hints ?? {}, settings, report);
  checkIdIsNew(reading, member.values, own, report);
  return detail && { detail, problem, statedWeight, written: { index, values: member.values } };
}

/** The work of detailing a member, under each load that its table gives it. */
function detailing(
  type: MemberType,
  written: RawMapping,
  { settle, leastAxial }: Hints,
  settings: Settings,
  report: Report,
): (() => DetailedMember) | undefined {
  const values = settle?.(written) ?? written;
  const detail = type.read(values, settings, report);
  if (!detail || leastAxial === undefined || !isMapping(values.forces)) return detail;
  const forces = { ...values.forces, axial: leastAxial };
  const underLeast = type.read({ ...values, forces }, settings, report);
  return underLeast && (() => governingCase(detail(), underLeast()));
}

const WHERE_TO_GIVE =
  'Fill it in, in a column with that heading; ' +
  'or give it in a second file that names the same marks.';

function problemIn(member: Merged, ...[path, message, fix, spot]: Parameters<Report>): Problem {
  const place = member.locate(path);
  const isLacking = place.table !== undefined && message.endsWith(' is missing.');
  const remedy = isLacking ? WHERE_TO_GIVE : fix;
  return { ...place, message, fix: remedy, ...(spot && { spot }) };
}

/** Undefined once a size has been refused. */
export function merged(
  { settings, problems }: Pick<Reading, 'settings' | 'problems'>,
  type: MemberType,
  own: Layer,
  defaults: readonly Layer[],
): Merged | undefined {
  const outline = outlineOf(type.schema(settings.barTable));
  const isLoose = type.type === 'bars';
  const problemsBefore = problems.length;
  const written = withSizesInFull(own, outline, problems);
  const layers = defaults
    .map((layer) => withSizesInFull(layer, outline, problems))
    .map((layer) => (isLoose ? layer : withoutLooseKeys(layer)));
  if (problems.length > problemsBefore) return undefined;

  const { values, origin } = withDefaults(written.values, layers, type, settings.barTable);
  for (const key of Object.keys(values)) origin([key])?.used?.(key);
  const member: Merged = {
    values,
    typed: written.values,
    locate: (path) => (origin(path) ?? written).locate(path),
  };
  return isLoose ? withDiameters(member, layers) : member;
}

export function withSizesInFull(layer: Layer, outline: MappingOutline, problems: Problem[]): Layer {
  const report: Report = (path, message, fix) =>
    problems.push({ ...layer.locate(path), message, fix });
  const values = withSizes(layer.values, outline, report);
  const cameFromSize = ([key]: KeyPath): boolean =>
    key !== undefined && values[key] !== undefined && layer.values[key] === undefined;
  return { ...layer, values, locate: (path) => layer.locate(cameFromSize(path) ? ['size'] : path) };
}

function withoutLooseKeys(layer: Layer): Layer {
  const { values, looseOnly } = layer;
  if (!looseOnly) return layer;
  const kept = Object.entries(values).filter(([key]) => !looseOnly.includes(key));
  return { ...layer, values: Object.fromEntries(kept) };
}

/** One entry may be written without its list. */
function entriesOf({ bars }: RawMapping): readonly Raw[] {
  if (bars === undefined) return [];
  return typeof bars === 'string' || isMapping(bars) ? [bars] : bars;
}

function lacksDiameter(entry: Raw | undefined): entry is RawMapping {
  return isMapping(entry) && entry.diameter === undefined;
}

/** Loose bars that give no diameter take that of the defaults. */
function withDiameters(member: Merged, layers: readonly Layer[]): Merged {
  const layer = layers.find(({ values }) => values.diameter !== undefined);
  const entries = entriesOf(member.values);
  if (!layer || !entries.some(lacksDiameter)) return member;
  layer.used?.('diameter');
  const { diameter } = layer.values;
  const bars = entries.map((entry) => (lacksDiameter(entry) ? { ...entry, diameter } : entry));
  const wasTaken = ([, index, key]: KeyPath): boolean =>
    key === 'diameter' && typeof index === 'number' && lacksDiameter(entries[index]);
  return {
    ...member,
    values: { ...member.values, bars },
    locate: (path) => (wasTaken(path) ? layer.locate(['diameter']) : member.locate(path)),
  };
}

/** Adds a member's bars to the project's, and says whether they are still few enough. */
function countLooseBars(reading: Reading, values: RawMapping, report: Report): boolean {
  const entries = entriesOf(values).filter(isMapping);
  reading.looseBars += sum(entries, (entry) => barsListed(entry, reading.settings.barTable));
  if (reading.looseBars <= LIMITS.looseBars) return true;
  report(
    ['bars'],
    `The project lists more than ${LIMITS.looseBars} loose bars.`,
    'Part it into several, or give members that are alike a count.',
  );
  reading.looseBars = 0;
  return false;
}

function checkIdIsNew(reading: Reading, values: RawMapping, own: Layer, report: Report): void {
  const { id, group = '' } = values;
  if (typeof id !== 'string') return;
  const words = [group, id].map((text) => plainText(String(text)).replace(/\s+/g, ' '));
  const name = JSON.stringify(words);
  const earlier = reading.firstNamed.get(name);
  if (earlier) {
    report(
      ['id'],
      `${quote(id)} is already the id of the member at ${describePlace(earlier.locate([]))}.`,
      'Rename one, or put them in different groups.',
    );
  } else reading.firstNamed.set(name, own);
}
