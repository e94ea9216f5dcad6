import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { KeyPath } from '../../input/problems.js';
import type { RawMapping } from '../../input/structure.js';
import type { JsonSchema, ProjectSchema } from '../../project/json-schema.js';
import { withValues } from '../document/edit.js';
import { asMapping, asText } from '../document/values.js';
import type { Page } from '../state/use-page.js';
import type { OpenProject } from '../state/use-project.js';
import { MemberForm } from './member-form.js';
import { enterMovesOn } from './next-field.js';
import { ProjectForm } from './project-form.js';
import { defaultsSchema, memberSchema, typeOf } from './schemas.js';
import { EditingContext, type Editing } from './slot.js';
import { Start } from './start.js';

/** Those of the open member, or else of the project. Missing if they are not valid YAML. */
function openValues({ contents, member }: OpenProject): RawMapping | undefined {
  return member === undefined ? contents.head : contents.members[member];
}

function openMemberSchema(project: OpenProject, schema: ProjectSchema): JsonSchema {
  return memberSchema(schema, typeOf(openValues(project), project.contents.head));
}

/** The schema of the member, or of the top-level key, that a path begins with. */
function schemaFor([top]: KeyPath, project: OpenProject, schema: ProjectSchema): JsonSchema {
  if (top === 'members') return openMemberSchema(project, schema);
  if (top === 'defaults') return defaultsSchema(schema, project.contents.head);
  return schema.properties[top as 'project' | 'settings'];
}

function NoForm({ correct }: { correct(): void }): JSX.Element {
  return (
    <div class="empty">
      <p>This part of the file is not valid YAML, so it has no form.</p>
      <button type="button" class="plain" onClick={correct}>
        Correct it in the YAML
      </button>
    </div>
  );
}

/** The open values as they were before the form was typed in, and the way to tell of its typing. */
function useOpened(project: OpenProject): [RawMapping, (text: string) => void] {
  const { draft, member } = project;
  const held = useRef({ text: '', member, values: {} as RawMapping }).current;
  const isOwnWork = held.text === draft.text && held.member === member;
  if (!isOwnWork) Object.assign(held, { text: draft.text, member, values: openValues(project) });
  return [held.values, (text) => (held.text = text)];
}

function isInFeet(head: RawMapping | undefined): boolean {
  const { units, bar_table: table } = asMapping(head?.settings) ?? {};
  return /imperial|us|^astm$/i.test(asText(units ?? table));
}

function editingOf(page: Page, schema: ProjectSchema, typed: (text: string) => void): Editing {
  const { project, findings } = page;
  const setAll: Editing['setAll'] = (assignments, kind) => {
    const own = schemaFor(assignments[0]?.[0] ?? [], project, schema);
    project.change(({ text }) => {
      const edited = withValues(text, assignments, own);
      typed(edited);
      return { text: edited };
    }, kind);
  };
  return {
    faults: findings.faults,
    taken: new Set(),
    settled: new Set(),
    figures: { inFeet: isInFeet(project.contents.head), forEachSpan: false },
    set: (path, value) => setAll([[path, value]], path.join()),
    setAll,
  };
}

/** The form of the open member, or else of the project. */
export function FormView({ page }: { page: Page }): JSX.Element | null {
  const { project, findings, navigation } = page;
  const { draft, contents, member } = project;
  const { forms, answer } = findings;
  const [opened, typed] = useOpened(project);
  const values = openValues(project);
  if (!values) return <NoForm correct={() => navigation.chooseEditorTab('yaml')} />;
  if (!forms) return null;
  const start = contents.members.length === 0 && <Start desk={page} />;
  return (
    <form
      class="form"
      key={`${draft.name} ${member} ${contents.members.length}`}
      onSubmit={(event) => event.preventDefault()}
      onKeyDown={enterMovesOn}
    >
      <EditingContext.Provider value={editingOf(page, forms.schema, typed)}>
        {member === undefined ? (
          <ProjectForm forms={forms} head={values} start={start} />
        ) : (
          <MemberForm
            desk={page}
            schema={openMemberSchema(project, forms.schema)}
            index={member}
            member={values}
            opened={opened}
            head={contents.head}
            sheet={answer?.member === member ? answer.sheet : undefined}
          />
        )}
      </EditingContext.Provider>
    </form>
  );
}
