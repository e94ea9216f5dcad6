import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../common/lists.js';
import type { Answered } from '../client/use-engine.js';
import { memberIn, type Contents } from '../document/contents.js';
import { labelOf, type Fault } from '../form/slot.js';
import { PoursTab } from '../pours/pours-tab.js';
import type { MemberSheet } from '../protocol.js';
import { SolidTab } from '../solid/tab.js';
import type { ResultTab } from '../state/use-navigation.js';
import type { Page } from '../state/use-page.js';
import { Outdated } from './build-progress.js';
import { BuildingResult } from './building-result.js';
import { CuttingResult } from './cutting-result.js';
import { MemberResult } from './member-result.js';
import { TotalsResult } from './totals-result.js';
import { Unfinished } from './unfinished.js';
import { Notices, Tabs } from './widgets.js';
import { faultWords, isBlank, nameOf } from './words.js';

const TABS: Record<ResultTab, string> = {
  member: 'Drawing and schedule',
  solid: '3D',
  pours: 'Pours',
  totals: 'Totals',
  cutting: 'Cutting plan',
};
const MOST_FAULTS = 30;
const OWN_FAULT = 'barbend has met a fault of its own. Please save the project and report it';

/** A sheet, with the place that its member had in a list of `count`. */
interface Drawn {
  readonly member: number | undefined;
  readonly count: number;
  readonly sheet: MemberSheet;
}

/** Whether a member was asked for, but has an error. */
function couldNotDraw(answer: Answered | undefined): answer is Answered {
  return answer?.member !== undefined && !answer.sheet;
}

/**
 * While a member has an error, its last sound drawing stays, faded, so that the page does not flash
 * at each key.
 */
function useLastDrawn(answer: Answered | undefined, count: number): Drawn | undefined {
  const last = useRef<Drawn | undefined>(undefined);
  if (answer?.sheet) {
    last.current = { member: answer.member, count, sheet: answer.sheet };
  } else if (couldNotDraw(answer)) {
    const isSameMember = last.current?.member === answer.member && last.current?.count === count;
    if (!isSameMember) last.current = undefined;
  }
  return last.current;
}

function MemberTab({ page, drawn }: { page: Page; drawn: Drawn | undefined }): JSX.Element | null {
  const { member } = page.project;
  if (member === undefined)
    return (
      <div class="empty" key="empty">
        <p>Choose a member to see its drawing, schedule and checks.</p>
      </div>
    );
  if (!drawn) return null;
  const stale = couldNotDraw(page.findings.answer);
  return (
    <div class={stale ? 'sheet stale' : 'sheet'} inert={stale}>
      <MemberResult
        key={drawn.member}
        sheet={drawn.sheet}
        choose={(place) => page.navigation.pick(member, place)}
        mark={page.navigation.mark}
        setMark={page.navigation.setMark}
      />
    </div>
  );
}

/** Such as "B1 › Bars › Top". */
function placeOf({ path, line }: Fault, { members }: Contents): string {
  const member = memberIn(path);
  const steps = path[0] === 'members' ? path.slice(2) : path;
  const names = steps.filter((step) => typeof step === 'string').map(labelOf);
  if (member !== undefined) names.unshift(nameOf(members[member], member));
  return names.join(' › ') || `Line ${line}`;
}

function FaultList({ page: { project, findings, navigation } }: { page: Page }): JSX.Element {
  const { faults } = findings;
  return (
    <section class="faults" aria-label="Errors">
      <h3>{counted(faults.length, 'error')} to correct</h3>
      <ul>
        {faults.slice(0, MOST_FAULTS).map((fault, i) => (
          <li key={i}>
            <button type="button" onClick={() => navigation.goTo(fault)}>
              <b>{placeOf(fault, project.contents)}</b> {faultWords(fault)}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Results({ page }: { page: Page }): JSX.Element {
  const { resultTab: tab, setResultTab } = page.navigation;
  const { answer, faults } = page.findings;
  const drawn = useLastDrawn(answer, page.project.contents.members.length);
  return (
    <main class="pane results" id="results" tabIndex={-1}>
      <header class="pane-head">
        <Tabs label="Results" tabs={TABS} chosen={tab} choose={setResultTab} />
      </header>
      {answer?.fault && <Notices kind="bad" texts={[`${OWN_FAULT}: ${answer.fault}`]} />}
      <Outdated findings={page.findings} tab={tab} />
      {tab === 'member' && <MemberTab page={page} drawn={drawn} />}
      <SolidTab page={page} />
      {tab === 'pours' && <PoursTab page={page} />}
      {tab === 'totals' && answer?.totals && (
        <TotalsResult totals={answer.totals} notes={answer.notes}>
          <BuildingResult sheet={answer.building} navigation={page.navigation} />
        </TotalsResult>
      )}
      {tab === 'cutting' && <CuttingResult page={page} />}
      {faults.length > 0 &&
        (faults.every(isBlank) ? <Unfinished page={page} /> : <FaultList page={page} />)}
    </main>
  );
}
