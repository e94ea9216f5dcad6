import type { JSX } from 'preact';
import { contentsOf } from '../document/contents.js';
import { withoutMember } from '../document/members.js';
import { FormView } from '../form/form-view.js';
import { PlanView } from '../plan/plan-view.js';
import { copyMember } from '../state/commands.js';
import type { EditorTab } from '../state/use-navigation.js';
import type { Page } from '../state/use-page.js';
import { TableTab } from '../table/table-tab.js';
import { IconButton } from './icons.js';
import { Tabs } from './widgets.js';
import { nameOf } from './words.js';
import { YamlEditor } from './yaml-editor.js';

const TABS: Record<EditorTab, string> = {
  form: 'Form',
  table: 'Table',
  plan: 'Plan',
  yaml: 'YAML',
};

function MemberTools({ page, member }: { page: Page; member: number }): JSX.Element {
  const { change, contents } = page.project;
  const values = contents.members[member];
  const copy = (): void => copyMember(page, member);
  const remove = (): void => {
    const remaining = contents.members.length - 1;
    const next = remaining > 0 ? Math.min(member, remaining - 1) : undefined;
    change(({ text }) => ({ text: withoutMember(text, member), member: next }));
    page.messenger.say(`${nameOf(values, member)} is removed. Undo brings it back.`);
  };
  return (
    <>
      <IconButton icon="copy" label="Copy" worded="quiet" onClick={values && copy} />
      <IconButton icon="remove" label="Remove" worded="quiet" onClick={remove} />
    </>
  );
}

function YamlView({ page: { project, findings, navigation } }: { page: Page }): JSX.Element {
  const { draft, change, note } = project;
  const { answer } = findings;
  const openMemberAt = (line: number): void =>
    note(({ text, member }) => ({ member: contentsOf(text).memberAt(line) ?? member }));
  return (
    <YamlEditor
      text={draft.text}
      problems={answer?.text === draft.text ? answer.problems : undefined}
      target={navigation.target}
      typed={(text) => change(() => ({ text }), 'yaml')}
      moved={openMemberAt}
    />
  );
}

/** The form and the YAML: two views of the one text. */
export function Editor({ page }: { page: Page }): JSX.Element {
  const { editorTab, chooseEditorTab } = page.navigation;
  const { member } = page.project;
  return (
    <section class="pane editor" aria-label="Input">
      <header class="pane-head">
        <Tabs label="Input" tabs={TABS} chosen={editorTab} choose={chooseEditorTab} />
        {member !== undefined && editorTab !== 'table' && (
          <MemberTools page={page} member={member} />
        )}
      </header>
      {editorTab === 'form' && <FormView page={page} />}
      {editorTab === 'table' && <TableTab page={page} />}
      {editorTab === 'plan' && <PlanView page={page} />}
      {editorTab === 'yaml' && <YamlView page={page} />}
    </section>
  );
}
