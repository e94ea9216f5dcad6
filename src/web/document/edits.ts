// Many edits of members at once, as a table makes them.
import type { Document, YAMLSeq } from 'yaml';
import { groupBy, itemAt, unique } from '../../common/lists.js';
import type { KeyPath } from '../../input/problems.js';
import { isMapping, type Raw } from '../../input/structure.js';
import type { JsonSchema } from '../../project/json-schema.js';
import { editMember } from './edit.js';
import { membersIn } from './nodes.js';
import { joined, memberTexts, split } from './split.js';
import { finalLineEnds, indented, outdented, parsed, printed } from './text.js';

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

const INDENT_OF_DASH = /^ *(?=-\s)/m;
const IDLE_SPACES = /(?<=[[{]) +|(?<=\S) +(?=[\]}#])|(?<=[:,] ) +/g;

/** The library spaces every line in its own way. Those that say what they did are put back. */
function withLinesKept(edited: string, before: string): string {
  const squeezed = (line: string): string => line.replace(IDLE_SPACES, '');
  const asTyped = groupBy(before.split('\n'), squeezed);
  const lines = edited.split('\n').map((line) => asTyped.get(squeezed(line))?.shift() ?? line);
  return lines.join('\n');
}

/** `listIn` finds the members in the text, which is read and written once for all the edits. */
function withEach(
  text: string,
  edits: readonly MemberEdit[],
  listIn: (document: Document) => YAMLSeq,
): string {
  if (edits.length === 0) return text;
  const document = parsed(text);
  for (const { member, path, value, schema } of edits)
    editMember(document, listIn(document), member, {
      path: ['members', member, ...path],
      value,
      schema,
    });
  return withLinesKept(printed(document, text).trimEnd() + finalLineEnds(text), text);
}

/** The text of one member, as its file has it, with some edits made. */
export function editedAlone(member: string, edits: readonly KeyEdit[]): string {
  if (edits.length === 0) return member;
  const indent = INDENT_OF_DASH.exec(member)?.[0] ?? '';
  const own = edits.map((edit) => ({ ...edit, member: 0 }));
  const edited = withEach(outdented(member, indent), own, ({ contents }) => contents as YAMLSeq);
  return indented(edited, indent);
}

/** The file is cut up only once, so that a thousand edits cost no more each than one does. */
export function withEdits(text: string, edits: readonly MemberEdit[]): string {
  const parts = split(text);
  if (!parts || edits.length === 0) return withEach(text, edits, membersIn);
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
