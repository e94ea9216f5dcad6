// The open member beside the plan, or on a phone under it: what it still needs, and its form.
import type { JSX } from 'preact';
import { inWords } from '../../common/lists.js';
import { asMapping } from '../document/values.js';
import { FormView } from '../form/form-view.js';
import { nameOf } from '../ui/words.js';
import type { Mark } from './types.js';
import type { Board } from './use-board.js';

function hasLoads({ page }: Board): boolean {
  return asMapping(page.project.contents.head?.building)?.loads !== undefined;
}

/** The words of the button that brings its form up. */
function nextStep(mark: Mark | undefined, board: Board): string {
  if (!mark || hasLoads(board)) return 'Edit';
  if (!mark.hasSize) return 'Give its size';
  return mark.hasSteel ? 'Edit' : 'Give its bars';
}

function Needs({ mark, board }: { mark: Mark; board: Board }): JSX.Element | null {
  if (mark.hasSteel && mark.hasSize) return null;
  if (hasLoads(board))
    return <p class="needs">What you leave blank is designed from the building's loads.</p>;
  return (
    <p class="needs">
      {mark.hasSize ? 'Type its bars' : 'Type its size, and then its bars'}; or{' '}
      <button type="button" class="link" onClick={() => board.setDialog('loads')}>
        leave them to the building's loads
      </button>
    </p>
  );
}

/** An edit of a member is one of all its levels, unless one is first set apart. */
function Typical({ mark, board }: { mark: Mark; board: Board }): JSX.Element | null {
  const level = board.picked?.piece.level ?? board.storey.level;
  if (mark.levels.length < 2 || !mark.levels.includes(level)) return null;
  const setApart = (): void => void board.edit({ kind: 'part', member: mark.member, level });
  return (
    <p class="typical">
      It is the same at {inWords(mark.levels)}.{' '}
      <button type="button" class="link" onClick={setApart}>
        Let {level} differ
      </button>
    </p>
  );
}

/** One mark has a member for each kind of level, and an edit is of only one of them. */
function Namesakes({ mark, board }: { mark: Mark; board: Board }): JSX.Element | null {
  const others = board.plan.marks.filter((other) => other !== mark && other.id === mark.id);
  const unlike = others.filter(
    ({ type, likeness }) => type === mark.type && likeness !== mark.likeness,
  );
  const levels = unlike.flatMap((other) => other.levels);
  const [level] = mark.levels;
  if (level === undefined || levels.length === 0) return null;
  const match = (): void => void board.edit({ kind: 'match', member: mark.member, level });
  return (
    <p class="typical">
      {mark.id} differs at {inWords(levels)}.{' '}
      <button type="button" class="link" onClick={match}>
        Make it the same as here
      </button>
    </p>
  );
}

function PlaceTools({ board: { picked, setDialog } }: { board: Board }): JSX.Element | null {
  if (!picked) return null;
  return (
    <div class="actions">
      {picked.piece.type !== 'opening' && (
        <button type="button" class="plain" onClick={() => setDialog('mark')}>
          Another mark…
        </button>
      )}
      <button type="button" class="plain" onClick={() => setDialog('remove')}>
        Remove from here…
      </button>
    </div>
  );
}

export function Sheet({ board }: { board: Board }): JSX.Element {
  const { page, plan, picked, isFormUp } = board;
  const { member, contents } = page.project;
  if (member === undefined)
    return (
      <aside class="plan-sheet" aria-label="The picked member">
        <header>
          <small>Place or pick a member, to give its size and bars.</small>
        </header>
      </aside>
    );
  const mark = plan.marks.find((each) => each.member === member);
  const step = isFormUp ? 'Done' : nextStep(mark, board);
  const where = mark?.levels.length ? inWords(mark.levels) : 'not on the plan';
  return (
    <aside class="plan-sheet" aria-label="The picked member">
      <header>
        <h2>{nameOf(contents.members[member], member)}</h2>
        <small>{picked ? `${picked.piece.type}, ${picked.piece.place.words}` : where}</small>
        <button
          type="button"
          class={step.startsWith('Give') ? 'primary' : 'plain'}
          aria-expanded={isFormUp}
          onClick={() => board.setFormUp(!isFormUp)}
        >
          {step}
        </button>
      </header>
      <div class="sheet-body" key={member}>
        <div class="of-place">
          <PlaceTools board={board} />
          {mark && <Typical mark={mark} board={board} />}
          {mark && <Namesakes mark={mark} board={board} />}
          {mark && <Needs mark={mark} board={board} />}
        </div>
        <FormView page={page} />
      </div>
    </aside>
  );
}
