import type { ComponentChildren, JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { RawMapping } from '../../input/structure.js';
import { projectWay } from '../document/ways.js';
import type { Forms } from '../protocol.js';
import { Convention } from './convention.js';
import { Fields } from './fields.js';
import { Section } from './frames.js';
import { GeneralNotes, notesOf } from './general-notes.js';
import { defaultsSchema } from './schemas.js';
import { dottedName, EditingContext, keysOf, rootSlot } from './slot.js';

const USUAL_SETTINGS = ['method', 'bar_table', 'wastage', 'stock_length'];
const USUAL_DEFAULTS = ['exposure'];

interface Props {
  readonly forms: Forms;
  readonly head: RawMapping;
  /** The ways to the first member, while there is none. A drawing's notes come before them. */
  readonly start: ComponentChildren;
}

export function ProjectForm({ forms: { schema, unstated }, head, start }: Props): JSX.Element {
  const editing = useContext(EditingContext);
  const project = rootSlot(['project'], schema.properties.project, head.project);
  const settings = rootSlot(['settings'], schema.properties.settings, head.settings, unstated);
  const defaults = rootSlot(['defaults'], defaultsSchema(schema, head), head.defaults);
  const notes = notesOf(settings, defaults, { isBuilding: !!head.building, isEmpty: !!start });
  const taken = new Set([...notes.map(({ slot }) => dottedName(slot)), 'settings.convention']);
  const isDrawn = projectWay(head) === 'drawn';
  return (
    <>
      {!isDrawn && start}
      <Section title="General notes" about="Give these once. They hold for every member.">
        <GeneralNotes notes={notes} />
      </Section>
      <Convention settings={settings} />
      {isDrawn && start}
      <EditingContext.Provider value={{ ...editing, taken }}>
        <Section title="Title block">
          <Fields slot={project} usual={keysOf(project)} />
        </Section>
        <Section title="Settings">
          <Fields slot={settings} usual={USUAL_SETTINGS} isFolded />
        </Section>
        <Section title="Defaults" about="These hold for every member that does not give its own.">
          <Fields slot={defaults} usual={USUAL_DEFAULTS} isFolded />
        </Section>
      </EditingContext.Provider>
    </>
  );
}
