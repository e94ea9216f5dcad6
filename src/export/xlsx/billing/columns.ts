import { capitalised } from '../../../common/lists.js';
import { lapInEachBar } from '../../../schedule/laps.js';
import { pourNameOf } from '../../../schedule/pours.js';
import type { Schedule, ScheduledMember } from '../../../schedule/schedule.js';
import type { BarColumn, Entry } from '../../columns.js';
import { spoken } from '../../display.js';

/** What a bar is billed as. Contracts differ on paying for chairs and spacers. */
export type Use = 'Bars' | 'Chairs' | 'Spacers';

const LOOSE_CHAIR = /^\W*chairs?\b/i;
const LOOSE_SPACER = /^\W*spacers?\b/i;

/** A loose bar has no role, so it is told by how its description or its mark begins. */
export function useOf({ row }: Entry): Use {
  const names = row.role === 'bars' ? [row.description ?? '', row.mark] : [row.role];
  if (names.some((name) => LOOSE_CHAIR.test(name))) return 'Chairs';
  return names.some((name) => LOOSE_SPACER.test(name)) ? 'Spacers' : 'Bars';
}

/** "Pile cap"; "Loose bars". */
export function typeName({ type }: Pick<ScheduledMember, 'type'>): string {
  return type === 'bars' ? 'Loose bars' : capitalised(spoken(type).replaceAll('-', ' '));
}

/** In kg, for all of a mark in all `count` members. */
function lapWeight({ member, row }: Entry): number {
  return (row.weight * lapInEachBar(member, row)) / row.cutLength;
}

/** The columns of the Schedule sheet that the abstracts, the bill and the reconciliation read. */
export function billingColumns({ settings: { units } }: Schedule): BarColumn[] {
  return [
    { key: 'pour', title: 'Pour', width: 16, value: ({ member }) => pourNameOf(member) },
    { key: 'type', title: 'Member type', width: 12, value: ({ member }) => typeName(member) },
    { key: 'use', title: 'Billed as', width: 9, value: useOf },
    {
      key: 'lap',
      title: 'Added by laps',
      width: 9,
      unit: units.length,
      value: ({ member, row }) => lapInEachBar(member, row),
    },
    { key: 'laps', title: 'Steel in laps', width: 9, unit: units.weight, value: lapWeight },
    // Its formulas are written with the Reconciliation sheet.
    { key: 'done', title: 'Pour is done', width: 8, value: () => 0 },
  ];
}
