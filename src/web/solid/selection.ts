// The page's open member and chosen mark, as they stand in a solid.
import { first, itemAt } from '../../common/lists.js';
import type { PlaceName } from '../protocol.js';
import { isSamePlace, type Chosen, type Solid, type SolidMember } from './model.js';

/** What every view of the page shares. `member` is a place in the file. */
export interface Selection {
  readonly member: number | undefined;
  readonly place: PlaceName | undefined;
  readonly mark: string | undefined;
}

/** Whether it is the one whose drawing and schedule the page shows. */
export function isOpen(each: SolidMember, { member, place }: Selection): boolean {
  if (member === undefined || !each.sources.includes(member)) return false;
  if (!place || each.places.length === 0) return each.shownFor.includes(member);
  return each.places.some((own) => isSamePlace(own, place));
}

/** Two members may use one mark, so it is looked for only in the open one. */
export function chosenIn({ members }: Solid, selection: Selection): Chosen | undefined {
  // A member by itself is the open one, even if its picked place has since been edited away.
  const member = members.findIndex(
    (each) =>
      isOpen(each, selection) ||
      (members.length === 1 && each.sources.includes(selection.member ?? -1)),
  );
  const row = members[member]?.rows.findIndex(({ mark }) => mark === selection.mark) ?? -1;
  return row < 0 ? undefined : { member, row };
}

/** The selection that leads to some bars. `place` is where they were tapped, if they were. */
export function selectionOf(
  { members, cages }: Solid,
  { member, row }: Chosen,
  now: Selection,
  place?: PlaceName,
): Selection & { readonly member: number } {
  const each = itemAt(members, member);
  const staysOpen = now.member !== undefined && each.sources.includes(now.member);
  const inView = cages.find((cage) => cage.member === member)?.place;
  return {
    member: staysOpen ? now.member : first(each.sources),
    place: place ?? (isOpen(each, now) ? now.place : inView),
    mark: itemAt(each.rows, row).mark,
  };
}
