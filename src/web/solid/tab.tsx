import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted, itemAt, unique } from '../../common/lists.js';
import type { Draft } from '../client/draft.js';
import { useAsked } from '../client/use-asked.js';
import { liveWorker } from '../client/use-engine.js';
import type { PlaceName } from '../protocol.js';
import type { Page } from '../state/use-page.js';
import { Notices } from '../ui/widgets.js';
import { ScopeChoices, ShowingChoices, type Scope, type Showing } from './choices.js';
import { isChosen, type Look } from './look.js';
import type { Chosen, Solid, Subject } from './model.js';
import type { Bars } from './picking.js';
import { SolidRows } from './rows.js';
import { chosenIn, selectionOf } from './selection.js';
import { SolidView } from './view.js';

const MOST_CLASHES = 4;
const NOTHING: Record<Subject['kind'], string> = {
  member: 'This member has no bars or concrete to show.',
  joint: 'The building has no joint there. Choose another.',
  floor: 'The building has no members at that level. Choose another.',
};

/** What the user has chosen here. It outlasts a visit to another tab. */
interface Choices {
  readonly scope: Scope;
  readonly showing: Showing;
  setScope(scope: Scope): void;
  setShowing(showing: Showing): void;
}

interface Drawn {
  readonly solid: Solid;
  readonly subject: Subject;
}

/** While the project has an error, the last sound solid stays, faded. */
function useSolid(
  { text, issued }: Draft,
  subject: Subject,
): { drawn: Drawn | undefined; stale: boolean } {
  const asked = useAsked(liveWorker, 'solid', { text, earlier: issued?.schedule, subject });
  const last = useRef<Drawn | undefined>(undefined);
  if (asked?.output) last.current = { solid: asked.output, subject: asked.input.subject };
  return { drawn: last.current, stale: !asked?.output };
}

/** A member's other places have its own axes, so the view need not move for them. */
function keyOf(subject: Subject): string {
  return JSON.stringify(subject.kind === 'member' ? subject.member : subject);
}

function inWords({ members, lengthUnit }: Solid, { member, row }: Chosen): string {
  const { id, rows } = itemAt(members, member);
  const { mark, notes, size, cutLength } = itemAt(rows, row);
  const owner = members.length > 1 ? ` of ${id}` : '';
  return `${mark}${owner}: ${notes[0]} ${size}, cut ${cutLength} ${lengthUnit}`;
}

function Clashes({ solid: { clashes } }: { solid: Solid }): JSX.Element | null {
  if (clashes.length === 0) return null;
  const all = unique(clashes.map(({ words }) => words.replace(/^t/, 'T')));
  const others = all.length - MOST_CLASHES;
  const rest = others > 0 ? [`${counted(others, 'more kind')} of clash.`] : [];
  const texts = ['Bars clash inside each red ring.', ...all.slice(0, MOST_CLASHES), ...rest];
  return <Notices kind="bad" texts={texts} />;
}

function SolidAndRows({
  page,
  choices,
  drawn,
}: {
  page: Page;
  choices: Choices;
  drawn: Drawn;
}): JSX.Element {
  const { project, navigation, messenger } = page;
  const { solid, subject } = drawn;
  const { showing, setShowing } = choices;
  const selection = { member: project.member, place: navigation.place, mark: navigation.mark };
  const chosen = chosenIn(solid, selection);
  const colourBy = solid.members.length > 1 ? showing.colourBy : 'role';
  const look: Look = { ...showing, colourBy, chosen };

  const choose = (bars: Chosen, tapped?: PlaceName): void => {
    const { member, place, mark } = selectionOf(solid, bars, selection, tapped);
    if (subject.kind !== 'member') navigation.pick(member, place);
    navigation.setMark(mark);
  };
  const pick = (bars: Bars | undefined): void => {
    if (bars) choose({ member: bars.cage.member, row: bars.strand.row }, bars.cage.place);
    else navigation.setMark(undefined);
  };
  const toggle = (bars: Chosen): void =>
    isChosen(look, bars) ? navigation.setMark(undefined) : choose(bars);

  return (
    <>
      <SolidView
        solid={solid}
        look={look}
        subject={keyOf(subject)}
        chosen={chosen && inWords(solid, chosen)}
        pick={pick}
        say={messenger.say}
      >
        <ShowingChoices
          solid={solid}
          showing={showing}
          change={(changes) => setShowing({ ...showing, ...changes })}
        />
      </SolidView>
      <div class="solid-rows">
        <Clashes solid={solid} />
        {solid.members.some(({ rows }) => rows.length > 0) && (
          <SolidRows key={solid.title} solid={solid} look={look} choose={toggle} />
        )}
        {subject.kind !== 'member' && (
          <p class="help">Counts and weights are the schedule’s, for all of each mark.</p>
        )}
      </div>
    </>
  );
}

function OpenTab({ page, choices }: { page: Page; choices: Choices }): JSX.Element | null {
  const { member, draft } = page.project;
  const { scope, setScope } = choices;
  const wanted =
    scope.kind === 'member' ? { ...scope, member, place: page.navigation.place } : scope;
  const { drawn, stale } = useSolid(draft, wanted);
  const solid = drawn?.solid;

  // A member that is opened from elsewhere, and is not in view, is shown by itself.
  useEffect(() => {
    const isElsewhere =
      member !== undefined && solid?.members.every(({ sources }) => !sources.includes(member));
    if (isElsewhere) setScope({ kind: 'member' });
  }, [member]);
  useEffect(() => {
    if (solid && !solid.near) setScope({ kind: 'member' });
  }, [solid]);

  if (!drawn) return null;
  const { subject } = drawn;
  const isUnchosen = subject.kind === 'member' && subject.member === undefined;
  const isEmpty = drawn.solid.cages.every(
    ({ strands, concrete }) => strands.length + concrete.length === 0,
  );
  return (
    <div class={stale ? 'sheet solid stale' : 'sheet solid'} inert={stale}>
      <ScopeChoices solid={drawn.solid} scope={scope} choose={setScope} />
      {isEmpty ? (
        <p class="empty">
          {isUnchosen ? 'Choose a member to see its bars.' : NOTHING[subject.kind]}
        </p>
      ) : (
        <SolidAndRows page={page} choices={choices} drawn={drawn} />
      )}
    </div>
  );
}

/** The bars of a member, a joint or a floor in three dimensions, with their rows. */
export function SolidTab({ page }: { page: Page }): JSX.Element | null {
  const [scope, setScope] = useState<Scope>({ kind: 'member' });
  const [showing, setShowing] = useState<Showing>({
    colourBy: 'member',
    links: true,
    slabs: true,
    concrete: true,
  });
  if (page.navigation.resultTab !== 'solid') return null;
  return <OpenTab page={page} choices={{ scope, showing, setScope, setShowing }} />;
}
