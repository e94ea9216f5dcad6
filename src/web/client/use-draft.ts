import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { EMPTY, storageKey, storedDraft, storeDraft, type Draft } from './draft.js';
import { isModel, isTable, textOf, type Given } from './files.js';

export interface Drafting {
  readonly draft: Draft;
  /** With any change that has been made since the page was drawn. */
  latest(): Draft;
  /** False if the browser will not keep the work. */
  readonly kept: boolean;
  /** Whether the served file is new to this browser, or has changed since it was last seen. */
  readonly fresh: boolean;
  /** A step that can be undone. Steps of one `kind` in close succession are undone together. */
  change(step: (draft: Draft) => Partial<Draft>, kind?: string): void;
  /** A change that is no step: of the selection, say. */
  note(step: (draft: Draft) => Partial<Draft>): void;
  readonly undo: (() => void) | undefined;
  readonly redo: (() => void) | undefined;
}

interface History {
  draft: Draft;
  readonly fresh: boolean;
  past: Draft[];
  future: Draft[];
  lastStep?: { kind: string | undefined; at: number } | undefined;
}

const MOST_STEPS = 100;
const SAME_STEP_MS = 1500;

/**
 * A served file that has changed on disk takes the place of the draft made from it, which is then
 * one Undo away.
 */
function openingHistory(given: Given | undefined): History {
  const earlier = storedDraft(storageKey(given));
  const fresh = !!given && earlier?.digest !== given.digest;
  if (!fresh) return { draft: earlier ?? EMPTY, fresh, past: [], future: [] };
  const isImported = isTable(given) || isModel(given);
  const draft = isImported ? EMPTY : { name: given.name, text: textOf(given).text, member: 0 };
  const revised = { ...draft, issued: earlier?.issued };
  return { draft: revised, fresh, past: earlier?.edited ? [earlier] : [], future: [] };
}

function continuesLastStep({ lastStep }: History, kind: string | undefined): boolean {
  if (!kind || lastStep?.kind !== kind) return false;
  return performance.now() - lastStep.at <= SAME_STEP_MS;
}

/** Keeps the draft as it stands, for Undo to come back to. */
function recordStep(history: History, kind: string | undefined): void {
  if (!continuesLastStep(history, kind))
    history.past = [...history.past, history.draft].slice(-MOST_STEPS);
  history.future = [];
  history.lastStep = { kind, at: performance.now() };
}

/** The draft, with its history. The browser's own storage keeps it over a reload. */
export function useDraft(given: Given | undefined): Drafting {
  const key = storageKey(given);
  const [history] = useState(() => openingHistory(given));
  const [draft, show] = useState(history.draft);
  const [kept, setKept] = useState(true);
  const fromOtherTab = useRef<Draft | undefined>(undefined);

  const set = (next: Draft): void => {
    history.draft = next;
    show(next);
  };
  const change: Drafting['change'] = (step, kind) => {
    const next = { ...history.draft, edited: true, ...step(history.draft) };
    recordStep(history, kind);
    set(next);
  };
  const travel = (from: Draft[], to: Draft[]): void => {
    const next = from.pop();
    if (!next) return;
    to.push(history.draft);
    history.lastStep = undefined;
    set({ ...next, edited: true });
  };

  useLayoutEffect(() => {
    if (draft === fromOtherTab.current) return;
    setKept(storeDraft(key, { ...draft, digest: given?.digest }));
  }, [draft]);

  // Two tabs share one store, so each follows the other and neither writes over newer work.
  useEffect(() => {
    addEventListener('storage', (event) => {
      const other = event.key === key ? storedDraft(key) : undefined;
      if (!other || other.text === history.draft.text) return;
      change(() => other, 'other tab');
      fromOtherTab.current = history.draft;
    });
  }, []);

  const { past, future, fresh } = history;
  return {
    draft,
    latest: () => history.draft,
    kept,
    fresh,
    change,
    note: (step) => set({ ...history.draft, ...step(history.draft) }),
    undo: past.length ? () => travel(past, future) : undefined,
    redo: future.length ? () => travel(future, past) : undefined,
  };
}
