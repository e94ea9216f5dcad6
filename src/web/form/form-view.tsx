import type { JSX } from 'preact';
import type { KeyPath } from '../../input/problems.js';
import type { RawMapping } from '../../input/structure.js';
import type { JsonSchema, ProjectSchema } from '../../project/json-schema.js';
import { withValue } from '../document/edit.js';
import type { Page } from '../state/use-page.js';
import type { OpenProject } from '../state/use-project.js';
import { MemberForm } from './member-form.js';
import { ProjectForm } from './project-form.js';
import { defaultsSchema, memberSchema, typeOf } from './schemas.js';
import { EditingContext, type Editing } from './slot.js';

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

/** The form of the open member, or else of the project. */
export function FormView({
  page: { project, findings, navigation },
}: {
  page: Page;
}): JSX.Element | null {
  const { draft, contents, member } = project;
  const { forms, faults, answer } = findings;
  const values = openValues(project);
  if (!values) return <NoForm correct={() => navigation.chooseEditorTab('yaml')} />;
  if (!forms) return null;
  const set: Editing['set'] = (path, value) => {
    const schema = schemaFor(path, project, forms.schema);
    project.change(({ text }) => ({ text: withValue(text, path, value, schema) }), path.join());
  };
  return (
    <form
      class="form"
      key={`${draft.name} ${member} ${contents.members.length}`}
      onSubmit={(event) => event.preventDefault()}
    >
      <EditingContext.Provider value={{ faults, set }}>
        {member === undefined ? (
          <ProjectForm forms={forms} head={values} />
        ) : (
          <MemberForm
            schema={openMemberSchema(project, forms.schema)}
            index={member}
            member={values}
            head={contents.head}
            sheet={answer?.member === member ? answer.sheet : undefined}
          />
        )}
      </EditingContext.Provider>
    </form>
  );
}
