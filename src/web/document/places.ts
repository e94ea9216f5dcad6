// Edits of the keys that say where a member stands.
import { indices } from '../../common/lists.js';
import type { KeyPath } from '../../input/problems.js';
import type { Raw } from '../../input/structure.js';
import { drop } from './comments.js';
import { release } from './aliases.js';
import { contentsOf } from './contents.js';
import { withValue } from './edit.js';
import { withoutMember } from './members.js';
import { membersIn } from './nodes.js';
import { split } from './split.js';
import { parsed, printed } from './text.js';
import { asList } from './values.js';

const LIST = { items: {} };
const PLACE_KEYS = { properties: { at: LIST, outline: LIST, levels: LIST, openings: LIST } };
const COMMENT = /(^|\s)#/;

/** One item is written without its list. */
export function inShort(items: readonly string[]): Raw | undefined {
  return items.length > 1 ? items : items[0];
}

function commentCount(text: string): number {
  return text.split('#').length;
}

/**
 * Gives the list at a path these items, in place of the `old`. If it has comments within it, the
 * items that stay keep theirs, and a new item takes the place of one that goes.
 */
export function withListAt(
  text: string,
  path: KeyPath,
  old: Raw | undefined,
  items: readonly string[],
  isOrdered: boolean,
): string {
  if (JSON.stringify(asList(old)) === JSON.stringify(items)) return text;
  const anew = withValue(text, path, inShort(items), PLACE_KEYS);
  if (commentCount(anew) >= commentCount(text) || !Array.isArray(old)) return anew;

  const fresh = items.filter((item) => isOrdered || !old.includes(item));
  const gone = indices(old.length).filter((i) => isOrdered || !items.includes(String(old[i])));
  const setItem = (edited: string, i: number, item?: string): string =>
    withValue(edited, [...path, i], item, PLACE_KEYS);
  const filled = fresh.reduce(
    (edited, item, i) => setItem(edited, gone[i] ?? Infinity, item),
    text,
  );
  return gone.slice(fresh.length).reduceRight((edited, i) => setItem(edited, i), filled);
}

/** Sets a member's places, levels or openings. */
export function withItems(
  text: string,
  member: number,
  key: string,
  items: readonly string[],
): string {
  const old = contentsOf(text).members[member]?.[key];
  return withListAt(text, ['members', member, key], old, items, key === 'outline');
}

/** Takes a member out. Its comments stay, as they may head the members that follow. */
export function withoutEntry(text: string, member: number): string {
  const own = split(text)?.members[member]?.text;
  if (own !== undefined && !COMMENT.test(own)) return withoutMember(text, member);
  const document = parsed(text);
  const members = membersIn(document);
  release(document, undefined, members.items[member]);
  drop(members, member);
  return printed(document, text);
}
