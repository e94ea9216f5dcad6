// What the page shows and prints of one pour, or of any other part.
import { counted, groupBy, inWords, sum } from '../../common/lists.js';
import {
  CHANGE_NAMES,
  changeSummary,
  describeChange,
  markOf,
  signed,
  sinceWhen,
} from '../../export/changes.js';
import { alerts, totalTitle } from '../../export/notes.js';
import { schedulePages } from '../../export/pdf/schedule.js';
import { sizeTitle } from '../../model/units.js';
import { weightChange } from '../../schedule/revision.js';
import type { Schedule } from '../../schedule/schedule.js';
import type { Issuing, PartSheet } from '../pours/calls.js';
import type { Figures } from '../reply-parts.js';
import { builtFor } from './built.js';
import { asIssued } from './edition.js';
import { measure } from './lettering.js';
import { otherQuantities, weightCells, weightHeads } from './totals.js';

const MOST_CHANGES = 200;

/** Missing while the project has an error. */
function partFor(issuing: Issuing): Schedule | undefined {
  const { schedule, problems } = builtFor(issuing.text);
  return schedule && problems.length === 0 ? asIssued(schedule, issuing) : undefined;
}

/** "3 beams and 1 slab, in 14 bar marks". */
function contentsInWords({ members }: Schedule): string {
  const byType = [...groupBy(members, ({ type }) => type)].map(([type, some]) => {
    const noun = type === 'bars' ? 'bar list' : type.replace('-', ' ');
    const count = sum(some, (member) => member.count);
    return counted(count, noun);
  });
  const marks = sum(members, ({ rows }) => rows.length);
  return `${inWords(byType)}, in ${counted(marks, 'bar mark')}`;
}

function weightBySize(schedule: Schedule): Figures {
  const { summary } = schedule;
  const { units } = schedule.settings;
  return {
    title: 'Weight by size',
    head: ['Bar', ...weightHeads(units)],
    rows: summary.byGrade.map((total) => [
      `${sizeTitle(total.size)} ${total.steel.name}`,
      ...weightCells(total, units),
    ]),
    foot: [totalTitle(schedule), ...weightCells(summary, units)],
  };
}

function changesIn({ comparison, settings: { units } }: Schedule): Figures | undefined {
  if (!comparison) return undefined;
  const { changes } = comparison;
  const leftOut = changes.length - MOST_CHANGES;
  return {
    title: `Changes ${sinceWhen(comparison)}: ${changeSummary(comparison, units)}`,
    head: ['Mark', `Change (${units.weight.name})`],
    rows: changes.slice(0, MOST_CHANGES).map((change) => {
      const what = `${CHANGE_NAMES[change.kind].toLowerCase()}: ${describeChange(change, units)}`;
      return [`${markOf(change).mark} ${what}`, signed(weightChange(change), units.weight)];
    }),
    notes: leftOut > 0 ? [`${leftOut} more are listed in the schedule.`] : [],
  };
}

export function part(issuing: Issuing): PartSheet | undefined {
  const schedule = partFor(issuing);
  if (!schedule) return undefined;
  return {
    title: schedule.part ?? 'Whole project',
    about: contentsInWords(schedule),
    alerts: alerts(schedule),
    weights: weightBySize(schedule),
    quantities: otherQuantities(schedule),
    changes: changesIn(schedule),
  };
}

/** The schedule's pages, as JSON: they are seldom printed, and text is cheap to hand over. */
export function printout(issuing: Issuing): string | undefined {
  const schedule = partFor(issuing);
  return schedule && JSON.stringify(schedulePages(schedule, measure));
}
