import { capitalised } from '../../common/lists.js';
import { firstIf } from '../../common/ranking.js';
import { memberTitle } from '../../model/member.js';
import type { Unit } from '../../model/units.js';
import type { View } from '../../model/view.js';
import type { BarSet } from '../../rebar/bar-set.js';
import type { ScheduledMember } from '../../schedule/schedule.js';
import { markersOf, type Marker } from './markers.js';
import { sightingsOf, type Sighting } from './sightings.js';
import { marksOf, stampOf, written, type Mark } from './wording.js';

/** A view, with all that the rest of its member has to say in it. */
export interface Subject {
  readonly view: View;
  readonly marks: ReadonlyMap<BarSet, Mark>;
  readonly length: Unit;
  /** The marks whose full count this view gives. */
  readonly totals: Set<Mark>;
  readonly sightings: readonly Sighting[];
  /** The sections that are taken from it. */
  readonly markers: readonly Marker[];
  readonly title: string;
  readonly subtitle: string | undefined;
  readonly stamp: string | undefined;
  /** Whether it is of a beam in a building, many of which share a sheet. */
  readonly sparing: boolean;
  /** Whether it would be too wide for its paper with labels past its ends. */
  readonly narrow?: boolean;
}

/** "At mid-span", of "Section at mid-span". */
function placeOfSection({ title }: View): string | undefined {
  const place = title.replace(/^section\s*/i, '');
  return place ? capitalised(place) : undefined;
}

function titlesOf(
  view: View,
  owner: string,
  markers: readonly Marker[],
  length: Unit,
): Pick<Subject, 'title' | 'subtitle'> {
  const letter = markers.find(({ section }) => section === view)?.letter;
  const subtitle = view.subtitle && written(view.subtitle, length);
  if (!letter) return { title: `${owner}: ${view.title.toUpperCase()}`, subtitle };
  return { title: `${owner}: SECTION ${letter}-${letter}`, subtitle: placeOfSection(view) };
}

/**
 * A mark's full count is given once: in the first view that shows all its bars, or failing that in
 * a section.
 */
function shareOutTotals(subjects: readonly Subject[]): void {
  const sectionsLast = subjects.toSorted(firstIf(({ view }) => view.cut === undefined));
  const given = new Set<Mark>();
  for (const { sightings, marks, totals } of sectionsLast) {
    for (const { set } of sightings) {
      const mark = marks.get(set);
      if (!mark || given.has(mark)) continue;
      totals.add(mark);
      given.add(mark);
    }
  }
}

export function subjectsOf(
  member: ScheduledMember,
  views: readonly View[],
  length: Unit,
): Subject[] {
  const marks = marksOf(member.rows);
  const markers = markersOf(views);
  const stamp = stampOf(member);
  const sparing = member.type === 'beam' && member.places !== undefined;
  const subjects = views.map((view): Subject => ({
    sparing,
    view,
    marks,
    stamp,
    length,
    sightings: sightingsOf(view),
    totals: new Set(),
    markers: markers.filter(({ parent }) => parent === view),
    ...titlesOf(view, memberTitle(member), markers, length),
  }));
  shareOutTotals(subjects);
  return subjects;
}
