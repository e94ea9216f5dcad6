// The section of a slab, tied to the grid.
import { minBy } from '../../common/lists.js';
import type { GridLine, Pose } from '../../model/place.js';
import type { DimensionChain, Legend, View } from '../../model/view.js';
import type { ScheduledMember } from '../../schedule/schedule.js';
import { boxOf, widthOf, type Box } from '../boxes.js';
import type { Office } from './office.js';

/** In mm: an edge this near to the face of a beam is at it. */
const AT_THE_FACE = 1;

function boxRound({ outlines }: Pick<View, 'outlines'>): Box {
  return boxOf(outlines.flatMap(({ points }) => points));
}

/** Where two slabs meet over a beam, nothing is set out, and the beam is given whole. */
function toFaces({ outlines }: View, chain: DimensionChain): DimensionChain {
  if (chain.side !== 'below' || chain.labels) return chain;
  const beams = outlines
    .filter(({ kind }) => kind === 'support')
    .map(({ points }) => boxOf(points));
  const isOverBeam = (stop: number): boolean =>
    beams.some(({ left, right }) => left + AT_THE_FACE < stop && stop < right - AT_THE_FACE);
  return { ...chain, stops: chain.stops.filter((stop) => !isOverBeam(stop)) };
}

/** The lines that cross one of a slab's own axes, where they lie along it. */
function linesAcross({ building: { grid } }: Office, { origin }: Pose, axis: 0 | 1): GridLine[] {
  return (axis === 0 ? grid.x : grid.y).map(({ name, at }) => ({ name, at: at - origin[axis] }));
}

function cutWords(lines: readonly GridLine[], cut: number): string {
  const before = lines.findLast(({ at }) => at <= cut)?.name;
  const after = lines.find(({ at }) => at > cut)?.name;
  if (before && after) return `Between grid lines ${before} and ${after}`;
  return `Outside grid line ${before ?? after}`;
}

function onGrid(office: Office, pose: Pose, section: View, cut: number): View {
  const [along, aside] = section.right === 0 ? ([0, 1] as const) : ([1, 0] as const);
  const { left, right } = boxRound(section);
  const legends = linesAcross(office, pose, along)
    .filter(({ at }) => left <= at && at <= right)
    .map(({ name, at }): Legend => ({ at, lines: [`GRID ${name}`] }));
  return { ...section, legends, subtitle: cutWords(linesAcross(office, pose, aside), cut) };
}

/** The shorter one, which is along the main bars of a strip or a balcony. */
export function sectionOf(office: Office, member: ScheduledMember): View | undefined {
  const sections = member.views().filter(({ cut }) => cut !== undefined);
  const own = minBy(sections, (view) => widthOf(boxRound(view)));
  if (own?.cut === undefined) return undefined;
  const section = { ...own, dimensions: own.dimensions.map((chain) => toFaces(own, chain)) };
  const pose = member.places?.[0]?.pose;
  return pose?.direction[0] === 1 ? onGrid(office, pose, section, own.cut) : section;
}
