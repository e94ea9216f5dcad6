import type { Draft } from '../client/draft.js';
import { download, stemOf, yamlName } from '../client/files.js';
import type { Example } from '../client/parts.js';
import { withStarter, withTable } from '../document/members.js';
import type { TableReading } from '../protocol.js';
import type { Messenger } from './use-messages.js';
import type { Navigation } from './use-navigation.js';
import type { OpenProject } from './use-project.js';

/** What a command on the whole project works with. */
export interface Desk {
  readonly project: OpenProject;
  readonly navigation: Navigation;
  readonly messenger: Messenger;
}

const BLANK_PROJECT = 'project: My project\nmembers:\n';

function mayLeave({ name, text, edited }: Draft): boolean {
  if (!edited || !text) return true;
  return confirm(`${name} has changes that are not saved to a file. Leave it all the same?`);
}

/** Says whether it was done: the user may choose to stay with unsaved work. */
export function replaceProject({ project, navigation }: Desk, next: Draft): boolean {
  if (!mayLeave(project.draft)) return false;
  project.change(() => ({ member: 0, issued: undefined, ...next, edited: false }));
  navigation.showFromStart();
  return true;
}

export function saveProject({ project, messenger }: Desk): void {
  const { name, text } = project.draft;
  download({ name: yamlName(name), content: text });
  project.note(() => ({ edited: false }));
  messenger.say('The project is saved among your downloads.');
}

/** Adds members at the end, and opens the first. `name` is for a project that this starts. */
function append({ project, navigation }: Desk, add: (text: string) => string, name?: string): void {
  const member = project.contents.members.length;
  project.change((draft) => {
    if (draft.text) return { text: add(draft.text), member };
    return { text: add(BLANK_PROJECT), member, name: name ?? draft.name };
  });
  navigation.show(member);
}

export function addStarter(desk: Desk, starter: Example): void {
  append(desk, (text) => withStarter(text, starter.text));
}

export function addTable(desk: Desk, file: string, reading: TableReading): void {
  const { members, settings, warnings } = reading;
  const remarks = [`From ${file}.`, ...warnings];
  append(desk, (text) => withTable(text, members, settings, remarks), `${stemOf(file)}.yaml`);
}
