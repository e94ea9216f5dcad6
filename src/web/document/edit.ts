import { isMap, type Document, type YAMLSeq } from 'yaml';
import { first, itemAt } from '../../common/lists.js';
import type { KeyPath } from '../../input/problems.js';
import type { Raw } from '../../input/structure.js';
import type { JsonSchema } from '../../project/json-schema.js';
import { release } from './aliases.js';
import { commentsOf, ifAny } from './comments.js';
import { memberIn } from './contents.js';
import { membersIn, nodeAtKey, nodeOf } from './nodes.js';
import { put } from './put.js';
import { joined, memberTexts, split, type Split } from './split.js';
import { finalLineEnds, indented, outdented, parsed, printed } from './text.js';

interface Edit {
  /** From the top of the file. */
  readonly path: KeyPath;
  readonly value: Raw | undefined;
  readonly schema: JsonSchema | undefined;
}

/** The top-level keys, in the order in which they are written. */
const TOP_KEYS = { project: {}, settings: {}, defaults: {}, members: {} };

export function editMember(document: Document, members: YAMLSeq, index: number, edit: Edit): void {
  const member = members.items[index];
  const path = edit.path.slice(2);
  const changing = isMap(member) ? nodeAtKey(member, String(path[0])) : undefined;
  release(document, member, changing);
  const edited = put(member, edit.schema, { document, path, value: edit.value });
  members.items[index] = edited ?? nodeOf(document, {});
}

/** Changes a top-level key other than `members`. Says whether any key is left. */
function editHead(document: Document, { path, value, schema = {} }: Edit): boolean {
  const properties = { ...TOP_KEYS, [first(path)]: schema };
  const edited = put(document.contents, { properties }, { document, path, value });
  if (edited) document.contents = edited;
  return edited !== undefined;
}

function commentsAlone({ commentBefore, contents, comment }: Document): string {
  const comments = [...ifAny(commentBefore), ...commentsOf(contents), ...ifAny(comment)];
  return comments.map((each) => `${indented(each, '#')}\n`).join('');
}

function editedHead(head: string, edit: Edit): string {
  const document = parsed(head);
  const hasKeys = editHead(document, edit);
  if (!hasKeys) return commentsAlone(document);
  return printed(document, head).trimEnd() + (finalLineEnds(head) || '\n');
}

function editedMember(parts: Split, index: number, edit: Edit): string {
  const listOfOne = outdented(itemAt(parts.members, index).text, parts.indent);
  const document = parsed(listOfOne);
  editMember(document, document.contents as YAMLSeq, 0, edit);
  const edited = printed(document, listOfOne).trimEnd();
  return indented(edited, parts.indent) + finalLineEnds(listOfOne);
}

function editedWhole(text: string, edit: Edit): string {
  const document = parsed(text);
  const member = memberIn(edit.path);
  if (member === undefined) editHead(document, edit);
  else editMember(document, membersIn(document), member, edit);
  return printed(document, text);
}

/**
 * The file with one value set, or removed. The path is in full, as `schema` has it, whatever was
 * written in short. No other member changes, whatever it shares with this one. `schema` is that of
 * the member, or of the top-level key, that the path begins with.
 */
export function withValue(
  text: string,
  path: KeyPath,
  value: Raw | undefined,
  schema?: JsonSchema,
): string {
  const edit = { path, value, schema };
  const parts = split(text);
  if (!parts) return editedWhole(text, edit);
  const member = memberIn(path);
  if (member === undefined) return editedHead(parts.head, edit) + text.slice(parts.head.length);
  const edited = editedMember(parts, member, edit);
  return joined(parts, memberTexts(parts).with(member, edited));
}

/** A value for a path; with none, what is there is removed. */
export type Assignment = readonly [path: KeyPath, value: Raw | undefined];

/** Several values, set in turn. They share one `schema`. */
export function withValues(
  text: string,
  assignments: readonly Assignment[],
  schema?: JsonSchema,
): string {
  return assignments.reduce((file, [path, value]) => withValue(file, path, value, schema), text);
}
