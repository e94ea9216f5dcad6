// What the page shows of a building as a whole.
import { groupBy, sum, unique } from '../../common/lists.js';
import { memberTitle } from '../../model/member.js';
import type { Reaction } from '../../model/place.js';
import type { BuildingSheet, FailedMember } from '../protocol.js';
import type { Figures } from '../reply-parts.js';
import type { Built } from './incremental.js';
import { checkLine } from './member-sheet.js';

function toATenth(value: number): string {
  return (Math.round(10 * value) / 10 + 0).toFixed(1);
}

function reactionsTable(reactions: readonly Reaction[]): Figures {
  const vertical = (some: readonly Reaction[], nature: Reaction['case']): string =>
    toATenth(sum(some, (each) => (each.case === nature ? each.vertical : 0)));
  const rows = [...groupBy(reactions, ({ at }) => at)].map(([at, own]) => [
    at,
    vertical(own, 'dead'),
    vertical(own, 'live'),
    toATenth(sum(own, ({ momentX }) => momentX)),
    toATenth(sum(own, ({ momentY }) => momentY)),
  ]);
  return {
    title: 'Reactions at the feet of the columns',
    head: ['At', 'Dead (kN)', 'Live (kN)', 'Mx (kNm)', 'My (kNm)'],
    rows,
    foot: ['Total', vertical(reactions, 'dead'), vertical(reactions, 'live'), '', ''],
    notes: [
      'Service loads, with every span loaded. Mx and My are of dead and live load together, ' +
        'about the x and y axes.',
    ],
  };
}

/** A run that several entries make is listed once. */
function failedMembers({ entries }: Built): FailedMember[] {
  const failed = unique(entries.flat()).filter(({ status }) => status === 'failed');
  return failed.map((member) => {
    const [first] = member.places ?? [];
    return {
      entry: entries.findIndex((members) => members.includes(member)),
      place: first && { level: first.level, at: first.at },
      title: memberTitle(member),
      failures: member.failures,
    };
  });
}

export function buildingSheet(built: Built): BuildingSheet | undefined {
  const building = built.schedule?.building;
  if (!building) return undefined;
  return {
    checks: building.checks.map(checkLine),
    failed: failedMembers(built),
    reactions: building.analysis && reactionsTable(building.analysis.reactions),
  };
}
