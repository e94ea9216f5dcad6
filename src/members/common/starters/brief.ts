// What the starters under one column are designed from.
import type { Report } from '../../../input/problems.js';
import type { Settings } from '../../../model/settings.js';
import type { BarGroup, Seating } from '../../column/bars.js';
import { refuseTension } from '../../column/brief/actions.js';
import { isStated } from '../../column/brief/given-bars.js';
import type { Column } from '../../column/demand.js';
import type { Materials } from '../materials.js';
import type { StarterInput } from './keys.js';
import type { Loads } from './loads.js';
import type { LiftOnBase } from './surroundings.js';

export interface StarterBrief {
  readonly settings: Settings;
  /** The base's. */
  readonly materials: Materials;
  /** Under the same load. Its given bars are the starters and their ties. */
  readonly column: Column;
  readonly loads: Loads | undefined;
  /** False if the base is to have the user's bars and no others. */
  readonly addsBars: boolean;
  /** In a building. */
  readonly surroundings?: LiftOnBase | undefined;
}

export interface LoadedStarterBrief extends StarterBrief {
  readonly loads: Loads;
}

export function hasGivenStarters({ column }: StarterBrief): boolean {
  return column.brief.main.groups.length > 0;
}

/** Whether the starters go on as the bars of the lift. */
export function runThrough({ surroundings }: StarterBrief): boolean {
  return surroundings?.through !== undefined;
}

export function isPressedDown({ loads }: StarterBrief, input: StarterInput, report: Report): void {
  refuseTension(input, report);
  if (loads?.service.axial !== 0) return;
  report(
    [input.loads ? 'loads' : 'forces', 'axial'],
    'The footing has no axial load.',
    "Give the column's load; or leave it all out, to schedule given bars.",
  );
}

export function startersCanBeCounted(
  brief: StarterBrief,
  { bars }: StarterInput,
  report: Report,
): void {
  const wanted = bars?.starters ?? bars?.ties;
  if (!wanted || brief.loads || isStated(brief.column.brief.main)) return;
  report(
    ['bars'],
    'The starters have no number, and there is no load to find it from.',
    'Give them as starters: 6-16.',
  );
}

/** The base's own mark and words for its starters are kept; the column's are for its bars. */
function asStarters({ count, size, steel, origin }: BarGroup, own: readonly BarGroup[]): BarGroup {
  const { mark, description } = own.find((group) => group.size.name === size.name) ?? {};
  return { count, size, steel, origin, mark, description };
}

/** In a building, the starters are the bars of the lift on the base. */
export function briefUnder<Brief extends StarterBrief>(
  brief: Brief,
  surroundings: LiftOnBase,
): Brief {
  const { main } = brief.column.brief;
  const { cage, storey } = surroundings;
  const relabelled = (group: BarGroup): BarGroup => asStarters(group, main.groups);
  const seats = cage.seating.seats.map((seat) => ({ ...seat, group: relabelled(seat.group) }));
  const groups = cage.groups.map(relabelled);
  const column = {
    ...brief.column.brief,
    main: { ...main, groups, wish: undefined, lap: main.lap ?? storey.lap },
    clearHeight: storey.clearHeight,
  };
  return {
    ...brief,
    column: { ...brief.column, brief: column },
    surroundings: {
      ...surroundings,
      cage: { ...cage, groups, seating: { ...cage.seating, seats } },
    },
  };
}

/** In mm: the thickest tie that has the column's cover, round bars that are seated so. */
export function roomForTies({ column }: StarterBrief, { core }: Seating): number {
  return (column.outline.depth - core.depth) / 2 - column.brief.materials.covers.side;
}
