// A member's own views, at the scales of a building's set.
import { first, last } from '../../common/lists.js';
import type { View } from '../../model/view.js';
import type { ScheduledMember } from '../../schedule/schedule.js';
import type { Size } from '../boxes.js';
import { fitsIn } from '../packing.js';
import type { Scene } from '../scene.js';
import { drawView } from '../view/index.js';
import { bulkOf, SCALES } from '../view/scales.js';
import { subjectsOf, type Subject } from '../view/subjects.js';
import { withLevel } from './levels.js';
import { isLow, lengthText, type Office } from './office.js';
import { partedView } from './parted-view.js';

/** A section of less than this, in mm, is drawn at 1:10; and one of less than this, at 1:20. */
const SLIM = 260;
const COMPACT = 1000;
/** A view is at 1:25 if it is then no larger than this, in mm on paper; else at 1:50. */
const LARGEST_AT_25 = {
  plan: { width: 100, height: 100 },
  elevation: { width: 200, height: 130 },
  section: { width: 250, height: 130 },
};
/** A section of concrete thinner than this, in mm, cannot be read at 1:50. */
const THIN = 200;

function largestAt25({ typical, cut }: View): Size {
  if (typical) return LARGEST_AT_25.plan;
  return cut === undefined ? LARGEST_AT_25.elevation : LARGEST_AT_25.section;
}

/** The scales that suit a view, the best first. */
function scalesFor(subject: Subject): number[] {
  const { size, concrete, detail } = bulkOf(subject);
  const longest = Math.max(concrete.width, concrete.height);
  if (detail && longest < SLIM) return [10, 20];
  if (detail && longest < COMPACT) return [20, 25];
  const at25 = { width: size.width / 25, height: size.height / 25 };
  const isSmall = fitsIn(at25, largestAt25(subject.view));
  const isThin = subject.view.cut !== undefined && concrete.height < THIN;
  return isSmall || isThin ? [25, 50] : [50];
}

/** At the first of the `suitable` scales at which it fits; or else in parts. */
export function drawToFit(office: Office, subject: Subject, suitable: readonly number[]): Scene[] {
  const { measure, room } = office;

  const coarser = SCALES.filter((scale) => scale > last(suitable));
  let parts: Scene[] = [];
  for (const scale of [...suitable, ...coarser]) {
    const scene = drawView(subject, scale, measure);
    if (fitsIn(scene, room)) return [scene];
    const narrow = drawView({ ...subject, narrow: true }, scale, measure);
    if (fitsIn(narrow, room)) return [narrow];
    if (scale < last(suitable)) continue;
    parts = partedView(office, scene, subject, scale);
    if (parts.every((part) => fitsIn(part, room))) break;
  }
  return parts;
}

/** A beam's section that gives its width in words, to fit under the elevation on a low sheet. */
function pared(office: Office, subject: Subject): Subject {
  const { view, subtitle } = subject;
  const others = view.dimensions.filter(({ side }) => side !== 'below');
  const stops = view.dimensions.flatMap((chain) => (others.includes(chain) ? [] : chain.stops));
  if (stops.length !== 2) return subject;
  const wide = `${lengthText(office, last(stops) - first(stops))} wide`;
  return {
    ...subject,
    view: { ...view, dimensions: others },
    subtitle: subtitle ? `${subtitle}, ${wide}` : wide,
  };
}

function drawOne(office: Office, subject: Subject, scales: readonly number[]): Scene[] {
  const isBeamSection = subject.sparing && subject.view.cut !== undefined;
  if (isBeamSection && isLow(office)) return drawToFit(office, pared(office, subject), [25]);
  return drawToFit(office, subject, scales);
}

/**
 * The scenes of each view, of which a long one has several. The small sections that follow each
 * other come together, to be set in line.
 */
export function drawViews(
  office: Office,
  member: ScheduledMember,
  views: readonly View[],
  scalesOf = scalesFor,
): Scene[][] {
  const families: Scene[][] = [];
  let details: Scene[] | undefined;
  const { schedule } = office;
  // A beam gives its own level, and its sections need none.
  const place = member.type === 'beam' ? undefined : member.places?.[0];
  const levelled = views.map((view) => (place ? withLevel(place, view) : view));

  for (const subject of subjectsOf(member, levelled, schedule.settings.units.length)) {
    const scenes = drawOne(office, subject, scalesOf(subject));
    if (!bulkOf(subject).detail) {
      families.push(...scenes.map((scene) => [scene]));
      details = undefined;
    } else if (details) {
      details.push(...scenes);
    } else {
      details = scenes;
      families.push(details);
    }
  }
  return families;
}
