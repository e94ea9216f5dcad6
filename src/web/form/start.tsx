import type { JSX } from 'preact';
import { projectWay } from '../document/ways.js';
import type { Desk } from '../state/commands.js';
import type { EditorTab } from '../state/use-navigation.js';
import { Starters } from '../ui/starters.js';
import { Section } from './frames.js';

const ABOUT = {
  drawn: 'Choose its kind, and copy it from the drawing.',
  designed: 'It starts with example sizes and loads. Change each that is not yours.',
};

/** The tabs in which many members are given at once. */
const MANY: readonly { tab: EditorTab; title: string; about: string }[] = [
  { tab: 'table', title: 'In a table', about: 'A row for each, typed or pasted from Excel' },
  { tab: 'plan', title: 'On a plan', about: 'Place a whole building on its grid' },
];

/** The ways on from a project that has no member. */
export function Start({ desk }: { desk: Desk }): JSX.Element {
  const way = projectWay(desk.project.contents.head);
  return (
    <>
      <Section title="Many members at once">
        <div class="tiles many">
          {MANY.map(({ tab, title, about }) => (
            <button
              type="button"
              class="tile"
              key={tab}
              onClick={() => desk.navigation.chooseEditorTab(tab)}
            >
              <b>{title}</b> <small>{about}</small>
            </button>
          ))}
        </div>
      </Section>
      <Section title="Or one at a time" about={ABOUT[way]}>
        <Starters desk={desk} way={way} />
      </Section>
    </>
  );
}
