// What a base tells its user of the starters under one column.
import type { Step } from '../../../model/calculation.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { describeGroups, steelArea, thickest, type Proposal } from '../../column/bars.js';
import { zoneAssumptions } from '../../column/detailing.js';
import { when } from '../verdict.js';
import { mm2 } from '../working.js';
import { hasGivenStarters, type StarterBrief } from './brief.js';

function hasThickerTies({ surroundings }: StarterBrief, { zones }: Proposal): boolean {
  const [ofLift] = surroundings?.cage.zones ?? [];
  const added = zones.filter(({ origin }) => origin === 'added');
  return ofLift !== undefined && thickest(added) > ofLift.size.diameter;
}

export function starterAssumptions(
  brief: StarterBrief,
  starters: Proposal | undefined,
  sets: readonly BarSet[],
): string[] {
  return [
    ...when(
      starters && !hasGivenStarters(brief),
      "Starters that are left out are the bars that the column needs for the footing's load. " +
        "Give them if the column's own bars differ.",
    ),
    ...when(
      brief.surroundings,
      "In a building, a footing's starters are its column's own bars in size, number and place. " +
        "Unless ties are given for them, they have ties of the column's size.",
    ),
    ...when(
      starters && hasThickerTies(brief, starters),
      "The starters' ties are thicker than the column's, " +
        'which could confine them only at a pitch too close to fix (IS 13920 cl. 7.6.1).',
    ),
    ...zoneAssumptions(brief.column.brief, sets),
  ];
}

export function startersNotChecked(brief: StarterBrief, starters: Proposal | undefined): string[] {
  return [
    ...when(
      brief.loads && !starters,
      'The passing of the load from the column, which has no starters.',
    ),
    ...when(
      starters && !brief.surroundings,
      'The column itself, and whether its bars match the starters.',
    ),
    ...when(
      starters && brief.settings.ductile,
      'The frame-level rules of IS 13920, ' +
        'and whether the footing is stronger than the column that stands on it.',
    ),
  ];
}

export function starterWarnings(brief: StarterBrief, starters: Proposal | undefined): string[] {
  return when(
    starters?.zones.length === 0,
    brief.loads
      ? 'No ties are given for the starters and add_bars is false, so none are scheduled.'
      : 'No ties are given for the starters and there is no load to design them for, ' +
          'so none are scheduled.',
  );
}

/** For the calculations. */
export function starterSteps(brief: StarterBrief, starters: Proposal | undefined): Step[] {
  if (!starters) return [];
  return [
    {
      name: 'Starters',
      formula: hasGivenStarters(brief) ? 'as given' : "designed, as the column's bars",
      result: `${describeGroups(starters.groups)} (${mm2(steelArea(starters.groups))})`,
    },
  ];
}
