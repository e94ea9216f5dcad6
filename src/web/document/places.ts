// Edits of the keys that say where a member stands.
import { indices } from '../../common/lists.js';
import type { Raw } from '../../input/structure.js';
import { drop } from './comments.js';
import { release } from './aliases.js';
import { contentsOf } from './contents.js';
import { withValue } from './edit.js';
import { withoutMember } from './members.js';
import { membersIn } from './nodes.js';
import { split } from './split.js';
import { parsed, printed } from './text.js';

const LIST = { items: {} };
const PLACE_KEYS = { properties: { at: LIST, outline: LIST, levels: LIST, openings: LIST } };
const COMMENT = /(^|\s)#/;

/** One item is written without its list. */
export function inShort(items: readonly string[]): Raw | undefined {
  return items.length > 1 ? items : items[0];
}

/**
 * Gives a member's list these items. Those that it has stay as they are, with their comments, and
 * a new one takes the place of one that goes.
 */
export function withItems(
  text: string,
  member: number,
  key: string,
  items: readonly string[],
): string {
  const old = contentsOf(text).members[member]?.[key];
  const path = ['members', member, key];
  if (JSON.stringify([old ?? []].flat()) === JSON.stringify(items)) return text;
  const anew = withValue(text, path, inShort(items), PLACE_KEYS);
  const keepsComments = anew.split('#').length >= text.split('#').length;
  if (keepsComments || !Array.isArray(old)) return anew;

  const isOrdered = key === 'outline';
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
