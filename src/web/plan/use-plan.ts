// Asks the engine for the plan, for its edits and for what fails on it.
import { useRef } from 'preact/hooks';
import { useAsked } from '../client/use-asked.js';
import { liveWorker, quickWorker } from '../client/use-engine.js';
import type { Page } from '../state/use-page.js';
import type { Edited, Flag, PlanEdit, Refused } from './types.js';

export type Editor = (edit: PlanEdit) => Promise<Edited | Refused>;

/** Each edit is one step to undo. They are made in turn, however fast they come. */
export function useEditor({ project, navigation }: Page): Editor {
  const latest = useRef({ text: '', turn: Promise.resolve<unknown>(undefined) }).current;
  latest.text = project.draft.text;

  const make: Editor = async (edit) => {
    const { text } = latest;
    const made = await (await quickWorker()).call('editPlan', { text, edit });
    if (latest.text !== text) return make(edit);
    if ('refusal' in made || made.text === text) return made;
    latest.text = made.text;
    project.change(() => ({ text: made.text, member: made.member }));
    if (made.member !== undefined) navigation.pick(made.member);
    return made;
  };
  return (edit) => {
    const made = latest.turn.then(() => make(edit));
    latest.turn = made.catch(() => undefined);
    return made;
  };
}

/** They are asked for once the project is built, and until then are those of the last build. */
export function useFlags({ project, findings }: Page): {
  flags: readonly Flag[];
  areFresh: boolean;
} {
  const { text } = project.draft;
  const asked = useAsked(liveWorker, 'flags', findings.settled ? text : undefined);
  return { flags: asked?.output ?? [], areFresh: asked?.input === text };
}
