// Many edits of members at once, as a table makes them.
import { groupBy, itemAt, unique } from '../../common/lists.js';
import type { KeyPath } from '../../input/problems.js';
import { isMapping, type Raw } from '../../input/structure.js';
import type { JsonSchema } from '../../project/json-schema.js';
import { withValue } from './edit.js';
import { joined, memberTexts, split } from './split.js';

/** A value to set within a member; or, with none, to remove. */
export interface KeyEdit {
  readonly path: KeyPath;
  readonly value: Raw | undefined;
}

export interface MemberEdit extends KeyEdit {
  readonly member: number;
  /** Of its type. */
  readonly schema?: JsonSchema | undefined;
}

const OPENING = 'members:\n';
const IDLE_SPACES = /(?<=[[{]) +|(?<=\S) +(?=[\]}#])|(?<=[:,] ) +/g;

/** The library spaces every line in its own way. Those that say what they did are put back. */
function withLinesKept(edited: string, before: string): string {
  const squeezed = (line: string): string => line.replace(IDLE_SPACES, '');
  const asTyped = groupBy(before.split('\n'), squeezed);
  const lines = edited.split('\n').map((line) => asTyped.get(squeezed(line))?.shift() ?? line);
  return lines.join('\n');
}

function withEach(text: string, edits: readonly MemberEdit[]): string {
  let edited = text;
  for (const { member, path, value, schema } of edits)
    edited = withValue(edited, ['members', member, ...path], value, schema);
  return withLinesKept(edited, text);
}

/** The text of one member, as its file has it, with some edits made. */
export function editedAlone(
  member: string,
  edits: readonly KeyEdit[],
  schema?: JsonSchema,
): string {
  const own = edits.map((edit) => ({ schema, ...edit, member: 0 }));
  return withEach(OPENING + member, own).slice(OPENING.length);
}

/** The file is cut up only once, so that a thousand edits cost no more each than one does. */
export function withEdits(text: string, edits: readonly MemberEdit[]): string {
  const parts = split(text);
  if (!parts || edits.length === 0) return withEach(text, edits);
  const texts = memberTexts(parts);
  for (const [member, own] of groupBy(edits, (edit) => edit.member))
    texts[member] = editedAlone(itemAt(texts, member), own);
  return joined(parts, texts);
}

/** The least edits that make one value into another. What is new is set before the old goes. */
export function editsBetween(
  from: Raw | undefined,
  to: Raw | undefined,
  path: KeyPath = [],
): KeyEdit[] {
  if (isMapping(from) && isMapping(to)) {
    const keys = unique([...Object.keys(to), ...Object.keys(from)]);
    return keys.flatMap((key) => editsBetween(from[key], to[key], [...path, key]));
  }
  if (Array.isArray(from) && Array.isArray(to) && from.length === to.length)
    return from.flatMap((item, i) => editsBetween(item, to[i], [...path, i]));
  return from === to ? [] : [{ path, value: to }];
}
