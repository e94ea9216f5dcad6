// What its place in a building changes in a beam's brief.
import { faceOf } from '../bars.js';
import type { Beyond, Continuation, Surroundings } from '../surroundings.js';
import { ENDS_IN_COLUMNS, UNRESTRAINED } from './arrangement.js';
import type { BeamBrief, GivenBars, Onward } from './index.js';

const ONE_LINE =
  'Beams that meet in a line are analysed as one, each with its own section and loads, on ' +
  'supports that do not restrain them. Each is checked for the moment between them, with top ' +
  'bars that have Ld past the face.';

function onwardOf(beyond: Beyond | undefined): Onward {
  if (!beyond) return undefined;
  return beyond.far === 'free' && beyond.spans.length === 1 ? 'overhang' : 'span';
}

/** An end that the user has fixed stays so, and a cantilever's moments are its own. */
export function continuedBy(brief: BeamBrief, { left, right }: Continuation): BeamBrief {
  const { arrangement, notes } = brief;
  const [isLeftFixed, isRightFixed] = arrangement.fixed;
  const free = { left: isLeftFixed ? undefined : left, right: isRightFixed ? undefined : right };
  if (!brief.loads || (!free.left && !free.right)) return brief;
  const untrue = Object.values(UNRESTRAINED);
  const assumptions = [...notes.assumptions.filter((each) => !untrue.includes(each)), ONE_LINE];
  return {
    ...brief,
    continuation: arrangement.cantilever ? undefined : free,
    arrangement: { ...arrangement, onward: [onwardOf(free.left), onwardOf(free.right)] },
    notes: { ...notes, assumptions },
  };
}

/** Bars that are placed along its line are as settled as the user's own. */
function withSharedBars(given: GivenBars, { shared }: Surroundings): GivenBars {
  const callouts = shared?.lots.map(({ callout }) => callout) ?? [];
  const faces = callouts.map(({ role }) => faceOf(role));
  const own = given.main.filter(({ role }) => !faces.includes(faceOf(role)));
  return { ...given, main: [...own, ...callouts] };
}

/** The real concrete takes the place of what a lone beam assumes of its columns. */
export function placedIn(alone: BeamBrief, surroundings: Surroundings): BeamBrief {
  const brief = continuedBy(alone, surroundings.continuation ?? {});
  const { arrangement, notes } = brief;
  return {
    ...brief,
    surroundings,
    given: withSharedBars(brief.given, surroundings),
    arrangement: { ...arrangement, columnAbove: false },
    notes: { ...notes, assumptions: notes.assumptions.filter((each) => each !== ENDS_IN_COLUMNS) },
  };
}
