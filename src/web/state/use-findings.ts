import { useMemo } from 'preact/hooks';
import { useAnswer, useForms, type Answered, type UnderWay } from '../client/use-engine.js';
import { contentsOf } from '../document/contents.js';
import type { Fault } from '../form/slot.js';
import type { Forms, Question } from '../protocol.js';
import type { OpenProject } from './use-project.js';

/** What the engine makes of the draft. It may be a keystroke or two behind. */
export interface Findings {
  readonly answer: Answered | undefined;
  /** Whether the engine has caught up with the draft. */
  readonly settled: boolean;
  /** Set while a long build runs, or is stopped. */
  readonly underWay: UnderWay | undefined;
  readonly faults: readonly Fault[];
  readonly forms: Forms | undefined;
}

/** A problem's line is that of the text that was asked about, which may have changed since. */
function faultsOf(answer: Answered | undefined, { draft, contents }: OpenProject): Fault[] {
  if (!answer?.problems.length) return [];
  const asked = answer.text === draft.text ? contents : contentsOf(answer.text);
  return answer.problems.map((problem) => ({ ...problem, path: asked.pathOf(problem) }));
}

/** `drawn` is the member to draw; with none, the project's notes are given instead. */
export function useFindings(
  project: OpenProject,
  drawn: number | undefined,
  place: Question['place'],
): Findings {
  const { text, issued } = project.draft;
  const earlier = issued?.schedule;
  const { answer: latest, underWay } = useAnswer({ text, earlier, member: drawn, place });
  // Nothing is said of an empty draft.
  const answer = latest?.text ? latest : undefined;
  const forms = useForms(answer?.barTable);
  const faults = useMemo(() => faultsOf(answer, project), [answer]);
  const settled = latest?.text === text && !latest.caveat;
  return { answer, settled, underWay, faults, forms };
}
