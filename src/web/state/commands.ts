import type { RawMapping } from '../../input/structure.js';
import type { Draft } from '../client/draft.js';
import { download, yamlName } from '../client/files.js';
import type { Example } from '../client/parts.js';
import { focusSoon } from '../client/page.js';
import { withBlank, withCopy, withStarter } from '../document/members.js';
import { withWay, type Way } from '../document/ways.js';
import type { Messenger } from './use-messages.js';
import type { Navigation } from './use-navigation.js';
import type { OpenProject } from './use-project.js';

/** What a command on the whole project works with. */
export interface Desk {
  readonly project: OpenProject;
  readonly navigation: Navigation;
  readonly messenger: Messenger;
}

export const BLANK_PROJECT = 'project: My project\nmembers:\n';
const BLANK_PROJECTS: Readonly<Record<Way, string>> = {
  designed: BLANK_PROJECT,
  drawn:
    'project: My project\nsettings:\n' +
    '  add_bars: false # no bars but those of the drawing\nmembers:\n',
};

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

/** Adds members at the end, and opens the first. */
function append({ project, navigation }: Desk, add: (text: string) => string): void {
  const member = project.contents.members.length;
  project.change((draft) => {
    if (draft.text) return { text: add(draft.text), member };
    return { text: add(BLANK_PROJECT), member };
  });
  navigation.show(member);
}

export function addStarter(desk: Desk, starter: Example): void {
  append(desk, (text) => withStarter(text, starter.text));
  goToMark(desk);
}

/** Begins a project with no member, at its own form. */
export function startProject({ project, navigation }: Desk, way: Way): void {
  project.change(() => ({ text: BLANK_PROJECTS[way], member: undefined, edited: false }));
  navigation.show(undefined);
}

/** Shows a new member's form, ready for its mark to be typed over. */
function goToMark({ navigation }: Desk): void {
  if (navigation.editorTab === 'yaml') return;
  navigation.chooseEditorTab('form');
  focusSoon(() => {
    const mark = document.querySelector<HTMLInputElement>('.form [name$=".id"]');
    mark?.select();
    return mark;
  });
}

export function addBlank(desk: Desk, blank: RawMapping): void {
  append(desk, (text) => withBlank(text, blank));
  goToMark(desk);
}

export function copyMember(desk: Desk, member: number): void {
  desk.project.change(({ text }) => ({ text: withCopy(text, member), member: member + 1 }));
  goToMark(desk);
}

export function changeWay({ project, messenger }: Desk, member: number, way: Way): void {
  project.change(({ text }) => ({ text: withWay(text, member, way) }));
  const cleared = way === 'drawn' ? 'loads' : 'bars';
  messenger.say(`Any ${cleared} that it had are cleared. Undo brings them back.`);
}
