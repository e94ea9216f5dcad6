import { Document, isMap, YAMLSeq } from 'yaml';
import { itemAt } from '../../common/lists.js';
import type { Raw, RawMapping } from '../../input/structure.js';
import { release } from './aliases.js';
import { contentsOf, type Contents } from './contents.js';
import { withValue, withValues, type Assignment } from './edit.js';
import { membersIn, nodeOf } from './nodes.js';
import { joined, memberTexts, split } from './split.js';
import { indented, outdented, parsed, printed } from './text.js';
import { asMapping, asText, ownValue } from './values.js';
import { onlyWayOf, typeOf, withStatedWay } from './ways.js';

const STEM_AND_NUMBER = /^(.*?)(\d{1,9})$/;

/** Keys of a starter that are only examples, and those that give way to a project's defaults. */
const EXAMPLE_KEYS = ['group', 'count'];
const SHARED_KEYS = ['concrete', 'steel', 'cover'];

const CARRIED_KEYS = ['group', 'pour', 'concrete', 'steel'];
const WITHOUT_LINKS = ['bars', 'retaining-wall'];
/** The order in which a member's keys begin. */
const FIRST_KEYS = { id: {}, type: {}, group: {}, pour: {}, concrete: {}, steel: {} };

/** The first id after `id` that is free: B1 gives B2, and "Roof beam" gives "Roof beam 2". */
export function freeId(id: string, { members }: Pick<Contents, 'members'>): string {
  const taken = new Set(members.map((member) => asText(member?.id).toLowerCase()));
  const [, stem = `${id} `, digits = '1'] = STEM_AND_NUMBER.exec(id) ?? [];
  let free = id;
  for (let number = Number(digits) + 1; taken.has(free.toLowerCase()); number++)
    free = stem + String(number).padStart(digits.length, '0');
  return free;
}

/** Puts members, written as a YAML list with no indent, at a position. */
export function withList(text: string, list: string, at: number): string {
  const parts = split(text);
  if (parts)
    return joined(parts, memberTexts(parts).toSpliced(at, 0, indented(list, parts.indent)));
  const document = parsed(text);
  const members = membersIn(document);
  const added = parsed(list).contents as YAMLSeq;
  members.flow = false;
  members.items.splice(at, 0, ...added.items);
  return printed(document, text);
}

/** Gives a member that has just been added an id that none had `before`. */
function withFreeId(text: string, index: number, before: Contents): string {
  const id = asText(contentsOf(text).members[index]?.id) || 'M1';
  return withValue(text, ['members', index, 'id'], freeId(id, before));
}

export function listText(members: readonly Raw[]): string {
  const document = new Document(undefined, { schema: 'failsafe' });
  const list = new YAMLSeq();
  for (const member of members) {
    const item = nodeOf(document, member);
    if (isMap(item)) item.flow = false;
    list.items.push(item);
  }
  document.contents = list;
  return printed(document);
}

/** A member as a list of one, with its comments if it can be cut out of its file. */
function listOf(text: string, index: number): string {
  const parts = split(text);
  if (parts) return outdented(itemAt(parts.members, index).text, parts.indent);
  return listText([contentsOf(text).members[index] ?? {}]);
}

/** A file of a starter's first member alone, which states what it took from the defaults. */
function standingAlone(starter: string): string {
  const { head, members } = contentsOf(starter);
  let file = `members:\n${listOf(starter, 0)}`;
  for (const [key, value] of Object.entries(asMapping(head?.defaults) ?? {}))
    if (members[0]?.[key] === undefined) file = withValue(file, ['members', 0, key], value);
  return file;
}

/** A key of a starter's member is dropped with the comment that explains it. */
function withoutLine(file: string, key: string): string {
  return file.replace(new RegExp(`^  ${key}: .*\\n`, 'm'), '');
}

/** The mark after that of the last member of a type; or if there is none, the `usual` first. */
function nextId(type: string, usual: string, before: Contents): string {
  const lastAlike = before.members.findLast((member) => typeOf(member, before.head) === type);
  return freeId(asText(lastAlike?.id) || usual, before);
}

/** What a new member takes from the last. */
function carriedOver(type: string, { members }: Contents): RawMapping {
  const keys = WITHOUT_LINKS.includes(type) ? CARRIED_KEYS : [...CARRIED_KEYS, 'stirrup_steel'];
  const last = members.at(-1) ?? {};
  return Object.fromEntries(keys.flatMap((key) => (last[key] ? [[key, last[key]]] : [])));
}

/**
 * Adds the first member of a starter file at the end. Its example values give way to the last
 * member's, and to the project's defaults.
 */
export function withStarter(text: string, starter: string): string {
  const before = contentsOf(text);
  const defaults = asMapping(before.head?.defaults) ?? {};
  const noted = { ...defaults, cover: defaults.cover ?? asMapping(before.head?.settings)?.cover };
  const unwanted = [...EXAMPLE_KEYS, ...SHARED_KEYS.filter((key) => ownValue(noted, key))];
  const file = unwanted.reduce(withoutLine, standingAlone(starter));
  const [example] = contentsOf(file).members;
  const type = asText(example?.type);
  const values = { id: nextId(type, asText(example?.id), before), ...carriedOver(type, before) };
  const assignments = Object.entries(values).map(([key, value]): Assignment => [
    ['members', 0, key],
    value,
  ]);
  const named = withValues(file, assignments, { properties: FIRST_KEYS });
  const end = before.members.length;
  const added = withList(text, listOf(named, 0), end);
  return onlyWayOf(type) ? added : withStatedWay(added, end, 'designed');
}

/** Adds a member to be read off a drawing. `blank` has its type and the usual first mark. */
export function withBlank(text: string, blank: RawMapping): string {
  const before = contentsOf(text);
  const type = asText(blank.type);
  const id = nextId(type, asText(blank.id), before);
  const member = { ...blank, id, ...carriedOver(type, before) };
  const end = before.members.length;
  return withStatedWay(withList(text, listText([member]), end), end, 'drawn');
}

/** The copy follows the member. */
export function withCopy(text: string, index: number): string {
  const copied = withList(text, listOf(text, index), index + 1);
  return withFreeId(copied, index + 1, contentsOf(text));
}

export function withoutMember(text: string, index: number): string {
  const parts = split(text);
  if (parts) return joined(parts, memberTexts(parts).toSpliced(index, 1));
  const document = parsed(text);
  const members = membersIn(document);
  release(document, undefined, members.items[index]);
  members.items.splice(index, 1);
  return printed(document, text);
}

/**
 * Adds the members of a table at the end, under a comment that says where they came from and what
 * was in doubt.
 */
export function withTable(
  text: string,
  members: readonly Raw[],
  settings: RawMapping,
  remarks: readonly string[],
): string {
  const comments = remarks.map((remark) => `# ${remark.replace(/\s+/g, ' ')}\n`).join('');
  let edited = withList(text, comments + listText(members), contentsOf(text).members.length);
  for (const [key, value] of Object.entries(settings))
    edited = withValue(edited, ['settings', key], value);
  return edited;
}
