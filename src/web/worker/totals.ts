import { sum, unique } from '../../common/lists.js';
import { percent } from '../../export/display.js';
import { alerts, NO_GROUP, totalTitle } from '../../export/notes.js';
import { ORDER_RULE, orderOf, stockBarsTitle } from '../../export/order.js';
import { concreteNotes, quantitiesOf } from '../../export/quantities.js';
import { sizeTitle, type Units } from '../../model/units.js';
import { poursOf, pourTitle } from '../../schedule/pours.js';
import type { Schedule, Weights } from '../../schedule/schedule.js';
import type { PourLine } from '../pours/calls.js';
import type { Totals } from '../protocol.js';
import type { Figures } from '../reply-parts.js';

export function weightHeads({ weight }: Units): string[] {
  return [`Weight (${weight.name})`, `With wastage (${weight.name})`];
}

export function weightCells(weights: Weights, { weight }: Units): string[] {
  return [weight.text(weights.weight), weight.text(weights.weightWithWastage)];
}

function steelToOrder(schedule: Schedule): Figures {
  const { summary, settings } = schedule;
  const { units } = settings;
  const order = orderOf(schedule);
  const toOrder = units.weight.text(sum(order, (line) => line.toOrder));
  return {
    title: 'Steel to order',
    head: [
      'Bar',
      `Length (${units.run.name})`,
      'Wastage',
      ...weightHeads(units),
      stockBarsTitle(settings),
      `To order (${units.weight.name})`,
    ],
    rows: order.map((line) => [
      `${sizeTitle(line.size)} ${line.steel.name}`,
      units.run.text(line.length),
      percent(line.wastage),
      ...weightCells(line, units),
      String(line.stockBars),
      units.weight.text(line.toOrder),
    ]),
    foot: [totalTitle(schedule), '', '', ...weightCells(summary, units), '', toOrder],
    notes: [ORDER_RULE],
  };
}

/** It has no rows unless there are groups to tell apart. */
function steelByGroup({ summary, settings: { units } }: Schedule): Figures {
  const groups = summary.byGroup.length > 1 ? summary.byGroup : [];
  return {
    title: 'By group',
    head: ['Group', ...weightHeads(units)],
    rows: groups.map((total) => [total.group ?? NO_GROUP, ...weightCells(total, units)]),
  };
}

export function otherQuantities(schedule: Schedule): Figures {
  const { summary, members } = schedule;
  const { units } = schedule.settings;
  const { concrete, formwork } = quantitiesOf(members);
  const rows: string[][] = [];
  if (concrete) {
    rows.push(['Concrete', units.volume.words(concrete)]);
    rows.push(['Formwork', units.area.words(formwork)]);
  }
  for (const { size, couplers } of summary.byDiameter)
    if (couplers) rows.push([`Couplers, ${sizeTitle(size)}`, String(couplers)]);
  return {
    title: 'Other quantities',
    head: ['Item', 'Quantity'],
    rows,
    notes: concreteNotes(schedule),
  };
}

function pourLines(schedule: Schedule): PourLine[] {
  const { weight } = schedule.settings.units;
  return poursOf(schedule).map(({ members, ...pour }) => ({
    name: pour.name,
    title: pourTitle(pour),
    weight: weight.words(sum(members, (member) => member.weight)),
    types: unique(members.map(({ type }) => type)),
    failed: members.filter(({ status }) => status === 'failed').length,
  }));
}

export function totalsOf(schedule: Schedule): Totals {
  const { summary, warnings } = schedule;
  const { weight } = schedule.settings.units;
  const tables = [steelToOrder(schedule), steelByGroup(schedule), otherQuantities(schedule)];
  return {
    weight: weight.words(summary.weight),
    withWastage: weight.words(summary.weightWithWastage),
    complete: summary.complete,
    alerts: alerts(schedule),
    warnings,
    tables: tables.filter(({ rows }) => rows.length),
    pours: pourLines(schedule),
    marks: sum(schedule.members, ({ rows }) => rows.length),
  };
}
