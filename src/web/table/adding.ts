// The project's text, once the rows of a table have joined it.
import type { ProjectSchema } from '../../project/json-schema.js';
import { contentsOf } from '../document/contents.js';
import { withValue } from '../document/edit.js';
import { withEdits } from '../document/edits.js';
import { withTable } from '../document/members.js';
import { memberSchema, typeOf } from '../form/schemas.js';
import { tableWords } from '../ui/table-words.js';
import type { TableReading } from './reading.js';

/** New members go at the end, under a comment that says where from, and what was in doubt. */
export function withReading(
  text: string,
  file: string,
  { members, updates, settings, warnings }: TableReading,
  projectSchema?: ProjectSchema,
): string {
  const contents = contentsOf(text);
  const edits = updates.flatMap(({ member, edits: own }) => {
    const type = typeOf(contents.members[member], contents.head);
    const schema = projectSchema && memberSchema(projectSchema, type);
    return own.map((edit) => ({ ...edit, member, schema }));
  });
  const updated = withEdits(text, edits);
  if (members.length)
    return withTable(updated, members, settings, [`From ${file}.`, ...warnings.map(tableWords)]);
  return Object.entries(settings).reduce(
    (edited, [key, value]) => withValue(edited, ['settings', key], value),
    updated,
  );
}
