import type { JSX } from 'preact';
import { onlyWayOf, type Way } from '../document/ways.js';
import type { MemberSheet } from '../protocol.js';
import { changeWay, copyMember, type Desk } from '../state/commands.js';
import { kindsFor } from '../ui/starters.js';
import { Notices } from '../ui/widgets.js';
import { nameOf } from '../ui/words.js';
import { Section } from './frames.js';

const USUAL_KINDS = ['Beam', 'Slab', 'Column', 'Footing'];

const OTHER_WAYS: Readonly<Record<Way, readonly [Way, string]>> = {
  drawn: ['designed', 'Design this one for me instead'],
  designed: ['drawn', 'Read this one off a drawing instead'],
};

interface Props {
  readonly desk: Desk;
  readonly index: number;
  readonly type: string;
  readonly way: Way;
}

/** The way on to the next member. A plan has tools of its own for that. */
export function NextMember({ desk, index, way }: Omit<Props, 'type'>): JSX.Element | null {
  if (desk.navigation.editorTab !== 'form') return null;
  const name = nameOf(desk.project.contents.members[index], index);
  const kinds = kindsFor(desk, way).filter(({ title }) => USUAL_KINDS.includes(title));
  return (
    <Section title="The next member">
      <button type="button" class="primary next" onClick={() => copyMember(desk, index)}>
        The same as {name}, but…
      </button>
      <div class="chips">
        {kinds.map(({ title, add }) => (
          <button
            type="button"
            class="chip"
            key={title}
            aria-label={`New ${title.toLowerCase()}`}
            onClick={add}
          >
            + {title}
          </button>
        ))}
        <button type="button" class="chip" onClick={() => desk.navigation.setDialog('add')}>
          Another kind…
        </button>
      </div>
    </Section>
  );
}

export function OtherWay({ desk, index, type, way }: Props): JSX.Element | null {
  if (onlyWayOf(type)) return null;
  const [other, words] = OTHER_WAYS[way];
  return (
    <div class="remarks">
      <button type="button" class="link other-way" onClick={() => changeWay(desk, index, other)}>
        {words}
      </button>
    </div>
  );
}

/** What the engine says of the member. On a phone its results are out of sight. */
export function Remarks({ sheet }: { sheet: MemberSheet | undefined }): JSX.Element | null {
  if (!sheet) return null;
  const { warnings, assumptions } = sheet;
  return (
    <div class="remarks">
      <div class="out-of-sight">
        <Notices kind="warn" texts={warnings} />
      </div>
      {assumptions.length > 0 && (
        <details>
          <summary>Assumed where you left a blank ({assumptions.length})</summary>
          <ul class="notes">
            {assumptions.map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
