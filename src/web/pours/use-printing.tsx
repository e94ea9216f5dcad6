// What the browser prints: the pages of a paper, and never the form.
import { render, type JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Scene } from '../../drawing/scene.js';
import { elementOfPage } from '../client/page.js';
import { useAsked } from '../client/use-asked.js';
import { liveWorker } from '../client/use-engine.js';
import type { Findings } from '../state/use-findings.js';
import { useLatest } from '../state/use-window.js';
import { SceneView } from '../ui/scene-view.js';
import type { Issuing } from './calls.js';

/** Laying out a long schedule would hold up the next edit, so it waits for a longer pause. */
const PAUSE_MS_A_MARK = 4;
const MOST_MARKS = 2000;

const HAS_ERRORS = 'There is no schedule to print until the project has members, and no errors.';
const NOT_READY = 'The schedule is not laid out yet. Use Print on the Pours tab.';

export interface Printing {
  /** The pages of the chosen part's schedule, if they are ready. */
  schedule(): readonly Scene[] | undefined;
  print(pages: readonly Scene[]): void;
}

function Pages({ pages }: { pages: readonly Scene[] }): JSX.Element {
  const size = pages[0] ? `${pages[0].width}mm ${pages[0].height}mm` : 'auto';
  return (
    <>
      <style>{`@page { size: ${size}; margin: 0 }`}</style>
      {pages.map((page, i) => (
        <SceneView key={i} scene={page} label={`Page ${i + 1}`} />
      ))}
    </>
  );
}

/** The browser gives no time between Print and printing, so the schedule is kept laid out. */
function useSchedulePages(issuing: Issuing | undefined, marks: number): Printing['schedule'] {
  const key = JSON.stringify(issuing);
  const [paused, setPaused] = useState<string>();
  useEffect(() => {
    if (marks > MOST_MARKS) return undefined;
    const timer = setTimeout(() => setPaused(key), marks * PAUSE_MS_A_MARK);
    return () => clearTimeout(timer);
  }, [key]);
  const laidOut = useAsked(liveWorker, 'printout', paused === key ? issuing : undefined);
  const json = laidOut && JSON.stringify(laidOut.input) === key ? laidOut.output : undefined;
  useEffect(() => elementOfPage('printout').setAttribute('data-ready', String(!!json)), [json]);
  return () => (json ? (JSON.parse(json) as Scene[]) : undefined);
}

export function usePrinting(issuing: Issuing | undefined, { answer, settled }: Findings): Printing {
  const schedule = useSchedulePages(issuing, answer?.totals?.marks ?? 0);
  const excuse = settled && !answer?.totals ? HAS_ERRORS : NOT_READY;
  const latest = useLatest({ schedule, excuse });
  const askedFor = useRef<readonly Scene[] | undefined>(undefined);
  useEffect(() => {
    const show = (): void => {
      const pages = askedFor.current ?? latest.current.schedule();
      const printout = pages ? <Pages pages={pages} /> : <p>{latest.current.excuse}</p>;
      render(printout, elementOfPage('printout'));
    };
    // A phone may say that printing is over before it has begun, so the next touch ends it.
    const forget = (): void => {
      askedFor.current = undefined;
      render(null, elementOfPage('printout'));
    };
    addEventListener('beforeprint', show);
    matchMedia('print').addEventListener('change', ({ matches }) => matches && show());
    addEventListener('pointerdown', forget);
    addEventListener('keydown', forget);
  }, []);
  return {
    schedule,
    print: (pages) => {
      askedFor.current = pages;
      window.print();
    },
  };
}
