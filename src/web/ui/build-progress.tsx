// A long build: how far it is, and what is not yet current.
import type { JSX } from 'preact';
import type { UnderWay } from '../client/use-engine.js';
import type { Caveat } from '../protocol.js';
import type { Findings } from '../state/use-findings.js';
import type { ResultTab } from '../state/use-navigation.js';

const CAVEATS: Record<Caveat, string> = {
  earlier: 'Out of date: this is from before your last edit.',
  unverified: 'Not final: its joints are not checked yet.',
  alone: 'Not final: its bar marks may yet change.',
};
const NOTHING_YET = 'The results are not worked out yet.';

/** A strip under the panes. */
export function BuildProgress({
  underWay,
}: {
  underWay: UnderWay | undefined;
}): JSX.Element | null {
  if (!underWay) return null;
  const { words, share = 0, isStopped, stop, resume } = underWay;
  return (
    <div class={isStopped ? 'under-way stopped' : 'under-way'}>
      <progress aria-label="Working out the project" value={share} />
      <b>{Math.floor(100 * share)} %</b>
      <span>{isStopped ? 'Stopped: results are out of date.' : `${words}…`}</span>
      <button type="button" onClick={isStopped ? resume : stop}>
        {isStopped ? 'Carry on' : 'Stop'}
      </button>
    </div>
  );
}

function caveatOf({ answer }: Findings, tab: ResultTab): string {
  if (tab !== 'member') return answer?.totals ? CAVEATS.earlier : NOTHING_YET;
  return answer?.sheet ? CAVEATS[answer.caveat ?? 'earlier'] : NOTHING_YET;
}

/** Says what the results are worth, while a build is unfinished. */
export function Outdated({ findings, tab }: { findings: Findings; tab: ResultTab }): JSX.Element {
  const words = findings.underWay && caveatOf(findings, tab);
  return (
    <p class={words === CAVEATS.earlier ? 'caveat earlier' : 'caveat'} aria-live="polite">
      {words}
    </p>
  );
}
