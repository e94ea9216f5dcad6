import type { ProjectSchema } from '../../project/json-schema.js';
import { stemOf } from '../client/files.js';
import { withReading } from '../table/adding.js';
import { PASTED } from '../table/clipboard.js';
import type { Book, TableReading } from '../table/reading.js';
import { BLANK_PROJECT, type Desk } from './commands.js';

/** Opens the first member that it changes: in the table, unless it is a list of loose bars. */
export function addTable(
  { project, navigation }: Desk,
  { file }: Book,
  reading: TableReading,
  schema: ProjectSchema | undefined,
): void {
  const member = reading.updates[0]?.member ?? project.contents.members.length;
  project.change(({ text, name }) => ({
    text: withReading(text || BLANK_PROJECT, file, reading, schema),
    name: text || file === PASTED ? name : `${stemOf(file)}.yaml`,
    member,
  }));
  navigation.show(member);
  const isLoose = reading.tables.every(({ isBarList }) => isBarList);
  navigation.chooseEditorTab(isLoose ? 'form' : 'table');
}
