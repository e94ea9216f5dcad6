import type { JSX } from 'preact';
import { groupBy, itemAt } from '../../common/lists.js';
import type { MemberChoice, PlaceName } from '../protocol.js';

interface Props {
  readonly choices: readonly MemberChoice[];
  choose(place: PlaceName): void;
}

/** "C1-A1, Plinth: 4 no., 96 kg". */
function inWords({ id, place, count, weight, status, stamp }: MemberChoice): string {
  const facts = [`${count} no.`, weight, status === 'failed' ? stamp : ''];
  return `${id}, ${place.level}: ${facts.filter(Boolean).join(', ')}`;
}

/** Chooses among the members that one entry gives. */
export function MemberChooser({ choices, choose }: Props): JSX.Element | null {
  if (choices.length === 0) return null;
  const shown = choices.findIndex(({ isShown }) => isShown);
  const byLevel = groupBy([...choices.entries()], ([, { place }]) => place.level);
  return (
    <label class="chooser">
      <span>
        Member {shown + 1} of {choices.length}
      </span>
      <select
        aria-label="Member of this entry"
        value={shown}
        onChange={(event) => choose(itemAt(choices, Number(event.currentTarget.value)).place)}
      >
        {[...byLevel].map(([level, own]) => (
          <optgroup key={level} label={level}>
            {own.map(([i, choice]) => (
              <option key={i} value={i}>
                {inWords(choice)}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </label>
  );
}
