// The open member beside the plan, or on a phone under it: what it still needs, and its form.
import type { JSX } from 'preact';
import { inWords } from '../../common/lists.js';
import { asMapping } from '../document/values.js';
import { onlyWayOf, wayOf, withStatedWay, type Way } from '../document/ways.js';
import { FormView } from '../form/form-view.js';
import { nameOf } from '../ui/words.js';
import type { Mark } from './types.js';
import type { Board } from './use-board.js';

/** What a member is still to be given, before it has any bars. */
type Want = 'size' | 'bars' | 'loads';

const WANT_WORDS: Readonly<Record<Want, string>> = {
  size: 'Give its size',
  bars: 'Give its bars',
  loads: 'Give the loads',
};

function Link({ words, follow }: { words: string; follow(): void }): JSX.Element {
  return (
    <button type="button" class="link" onClick={follow}>
      {words}
    </button>
  );
}

function hasLoads({ page }: Board): boolean {
  return asMapping(page.project.contents.head?.building)?.loads !== undefined;
}

function wantOf(mark: Mark | undefined, board: Board): Want | undefined {
  if (!mark) return undefined;
  const { members, head } = board.page.project.contents;
  if (wayOf(members[mark.member] ?? {}, head) === 'designed')
    return hasLoads(board) || mark.hasSteel ? undefined : 'loads';
  if (!mark.hasSize) return 'size';
  return mark.hasSteel ? undefined : 'bars';
}

/** A member with no bars is read off the drawing, or else left to the building's loads. */
function Needs({ mark, board }: { mark: Mark; board: Board }): JSX.Element | null {
  if (mark.hasSteel || onlyWayOf(mark.type)) return null;
  const want = wantOf(mark, board);
  const take = (way: Way): void =>
    board.page.project.change(({ text }) => ({ text: withStatedWay(text, mark.member, way) }));
  const askForLoads = (): void => board.setDialog('loads');
  const leaveToLoads = (): void => {
    take('designed');
    if (!hasLoads(board)) askForLoads();
  };
  if (want === 'size' || want === 'bars')
    return (
      <p class="needs">
        Type its {want === 'size' ? 'size and its bars' : 'bars'}, or{' '}
        <Link words="leave them to the building's loads" follow={leaveToLoads} />
      </p>
    );
  return (
    <p class="needs">
      It is to be designed from <Link words="the building's loads" follow={askForLoads} />.{' '}
      <Link words="Type its bars instead" follow={() => take('drawn')} />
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
      <Link words={`Let ${level} differ`} follow={setApart} />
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
      <Link words="Make it the same as here" follow={match} />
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
  const want = isFormUp ? undefined : wantOf(mark, board);
  const otherwise = isFormUp ? 'Done' : 'Edit';
  const goOn = (): void =>
    want === 'loads' ? board.setDialog('loads') : board.setFormUp(!isFormUp);
  const where = mark?.levels.length ? inWords(mark.levels) : 'not on the plan';
  return (
    <aside class="plan-sheet" aria-label="The picked member">
      <header>
        <h2>{nameOf(contents.members[member], member)}</h2>
        <small>{picked ? `${picked.piece.type}, ${picked.piece.place.words}` : where}</small>
        <button
          type="button"
          class={want ? 'primary' : 'plain'}
          aria-expanded={isFormUp}
          onClick={goOn}
        >
          {want ? WANT_WORDS[want] : otherwise}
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
