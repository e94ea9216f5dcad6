import { first, inWords, minBy, nonEmpty, smallest, sum } from '../../../common/lists.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { FACES, type Face } from '../bars.js';
import { soffitAt, type Beam, type Span } from '../geometry/index.js';
import { workingLength } from './flexure.js';
import type { Place } from './span-ends.js';
import { runsAt, type Run } from './steel.js';

function hasLinks(span: Span, sets: readonly BarSet[]): boolean {
  return sets.some(({ legs, path }) => {
    const [x] = first(path).from;
    return legs && x > (span.left?.from ?? 0) && x < span.to;
  });
}

/** A section, and how many bars one face has there. */
export interface Corners extends Place {
  readonly bars: number;
}

/** Where a face has fewest bars. That is at an end of a span, or just past the end of some bars. */
export function fewestBars(beam: Beam, runs: readonly Run[], face: Face): Corners {
  const pastEnds = runs
    .filter((run) => run.face === face)
    .flatMap((run) => [run.from - 1, run.to + 1]);
  const sections = beam.spans.flatMap((span) => {
    const [from, to] = workingLength(beam, span);
    const xs = [from + 1, to - 1, ...pastEnds.filter((x) => x > from && x < to)];
    return xs.map((x) => ({
      span,
      face,
      x,
      bars: sum(runsAt(runs, face, x), (run) => run.ys.length),
    }));
  });
  return minBy(nonEmpty(sections), ({ bars }) => bars);
}

/** A link needs a bar in each corner to stand on and to anchor round. */
export function cornerReservations(
  beam: Beam,
  runs: readonly Run[],
  sets: readonly BarSet[],
): string[] {
  const bare = beam.spans.filter((span) => !hasLinks(span, sets));
  if (bare.length) {
    const names = inWords(bare.map(({ name }) => name));
    const where = bare.length < beam.spans.length ? ` for ${names}` : '';
    return [`No stirrups are given${where}, so none are scheduled.`];
  }
  return FACES.filter((face) => fewestBars(beam, runs, face).bars < 2).map(
    (face) => `The ${face} corners of the stirrups do not each have a bar along the whole beam.`,
  );
}

/** From the cover to the outermost bars of a face, in mm. */
export function insideCover(beam: Beam, runs: readonly Run[], face: Face): number {
  const insetOf = ({ from, levelAt, diameter }: Run): number =>
    (face === 'top' ? beam.depth - levelAt(from) : levelAt(from) - soffitAt(beam, from)) -
    diameter / 2;
  const own = runs.filter((run) => run.face === face);
  return own.length > 0 ? smallest(own, insetOf) - beam.brief.materials.covers[face] : 0;
}

/** In mm. A link's bend reaches about this far from the cover, with a bar beside it. */
const IN_THE_CORNER = 60;

/** Whether a corner of the links has no bar near it, in the middle of some span. */
export function leavesACorner(beam: Beam, runs: readonly Run[]): boolean {
  const { side } = beam.brief.materials.covers;
  const isBare = (face: Face, x: number): boolean => {
    const own = runsAt(runs, face, x);
    const fromSides = [side, beam.width - side].map((edge) =>
      smallest(own, (run) => smallest(run.ysAt(x), (y) => Math.abs(y - edge)) - run.diameter / 2),
    );
    return own.length > 0 && Math.max(insideCover(beam, own, face), ...fromSides) > IN_THE_CORNER;
  };
  return beam.spans.some(({ from, to }) => FACES.some((face) => isBare(face, (from + to) / 2)));
}
