// Chooses the size and spacing of one row of bars.
import { last, maxBy, minBy, nonEmpty, sum } from '../../../common/lists.js';
import { lowestFirst } from '../../../common/ranking.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { developedLength } from '../../../rebar/shape.js';
import type { BarSize } from '../../../rebar/tables.js';
import { sizesToUse } from '../../column/brief/bar-sizes.js';
import { designSizes } from '../../common/site.js';
import { areaOf, hasSpacing } from '../../common/strip/bars.js';
import { passes, type Verdict } from '../../common/verdict.js';
import type { WallRow, Wish } from '../bars.js';
import type { Wall } from '../brief/index.js';

/** What a row must be. Lengths are in mm. */
export interface Need {
  readonly wish: Wish | undefined;
  /** In mm²/m. */
  readonly area: number;
  readonly thinnest: number;
  readonly thickest: number;
  widest(size: BarSize): number;
}

/** Bars as they were placed and judged. */
export interface Trial<Choice> {
  readonly choice: Choice;
  readonly sets: readonly BarSet[];
  readonly verdict: Verdict;
  /** Whether they miss the bars that were there. */
  readonly fits: boolean;
}

/** Closer bars leave no room for those that thread between them. */
export const CLOSEST = 100;

/** Fixing a bar costs as much as so many mm² more of its section. */
const FIXING = 15;

/** How many rows that serve are weighed against each other. */
const RIVALS = 4;

function sizesFor({ settings, barSizes }: Wall, need: Need): readonly BarSize[] {
  if (need.wish?.size) return [need.wish.size];
  const suits = ({ diameter }: BarSize): boolean =>
    diameter >= need.thinnest - 0.5 && diameter <= need.thickest + 0.5;
  const { sizes } = settings.barTable;
  const usual = sizesToUse(settings.barTable, undefined, {
    least: need.thinnest,
    most: need.thickest,
  });
  const lists = [barSizes?.filter(suits), barSizes, designSizes(settings, usual, suits), usual];
  return lists.find((list) => list?.length) ?? sizes;
}

function costPerMetre({ size, spacing }: WallRow): number {
  return (size.area + FIXING) / spacing;
}

/** The rows with the area that is needed, cheapest first; or else the heaviest that there is. */
export function rowsFor(wall: Wall, need: Need): WallRow[] {
  const { spacings } = wall.settings.site;
  const { wish } = need;
  const rows = sizesFor(wall, need).flatMap((size) => {
    const allowed = spacings.filter((each) => each >= CLOSEST && each <= need.widest(size));
    return (allowed.length > 0 ? allowed : [last(spacings)]).map((spacing) => ({
      steel: wall.materials.steel,
      ...wish,
      size,
      spacing,
      designed: true,
    }));
  });
  const enough = rows.filter((row) => areaOf(row) >= Math.max(need.area, wish?.area ?? 0));
  if (enough.length > 0) return enough.sort(lowestFirst(costPerMetre));
  return [maxBy(nonEmpty(rows), areaOf)];
}

function costOf({ sets }: Trial<unknown>): number {
  return sum(
    sets,
    (set) => set.offsets.length * (set.size.area + FIXING) * developedLength(set.shape),
  );
}

function serves({ verdict, fits }: Trial<unknown>): boolean {
  return fits && passes(verdict);
}

/** The cheapest that passes with no reservation, or with any; or else the last that was tried. */
export function bestOf<Choice>(trials: readonly (() => Trial<Choice>)[]): Trial<Choice> {
  const tried: Trial<Choice>[] = [];
  const sound: Trial<Choice>[] = [];
  for (const attempt of trials) {
    const trial = attempt();
    tried.push(trial);
    if (serves(trial) && trial.verdict.reservations.length === 0) sound.push(trial);
    if (sound.length === RIVALS) break;
  }
  const passing = tried.filter(serves);
  return minBy(sound, costOf) ?? minBy(passing, costOf) ?? last(tried);
}

/** Whether a role is ours to choose: the user left it out, or gave only a size or an area. */
export function isOpen({ addsBars }: Wall, wish: Wish | undefined): boolean {
  return wish ? !hasSpacing(wish) : addsBars;
}

/** The user's own row, if that is what they gave. */
export function givenRowOf(wish: Wish | undefined): WallRow | undefined {
  return hasSpacing(wish) ? wish : undefined;
}
