// The loads on a building's floors and walls, from which its members are designed.
import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { withValue } from '../document/edit.js';
import { Fields, Items } from '../form/fields.js';
import { Section } from '../form/frames.js';
import { childOf, EditingContext, rootSlot, type Editing } from '../form/slot.js';
import type { Page } from '../state/use-page.js';

const FLOORS = {
  floor: ['Floors', 'On each slab below the roof, and on stairs.'],
  roof: ['Roof', 'On the highest slab, and on any level called a roof or terrace.'],
} as const;

export function LoadsForm({ page: { project, findings } }: { page: Page }): JSX.Element | null {
  const outer = useContext(EditingContext);
  const schema = findings.forms?.schema.properties.building;
  if (!schema) return null;
  const loads = childOf(rootSlot(['building'], schema, project.contents.head?.building), 'loads');
  const set: Editing['set'] = (path, value) =>
    project.change(({ text }) => ({ text: withValue(text, path, value, schema) }), path.join());
  return (
    <EditingContext.Provider value={{ ...outer, faults: findings.faults, set }}>
      <form class="plan-loads" onSubmit={(event) => event.preventDefault()}>
        <p class="help">
          Service loads, besides the weight of the concrete. With any, the frame is analysed: bars
          that you have typed are checked, and the rest are designed. To copy a drawing, leave them
          all empty.
        </p>
        {Object.entries(FLOORS).map(([key, [title, about]]) => (
          <Section key={key} title={title} about={about} slot={childOf(loads, key)}>
            <Fields slot={childOf(loads, key)} usual={['dead', 'live']} />
          </Section>
        ))}
        <Section title="Walls" about="Masonry on the beams." slot={childOf(loads, 'walls')}>
          <Items slot={childOf(loads, 'walls')} />
        </Section>
      </form>
    </EditingContext.Provider>
  );
}
