import { capitalised } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import type { Measure } from '../../drawing/scene.js';
import { sketch, sketchHeight } from '../../drawing/sketch/index.js';
import { sumWithWorking, zonesInWords } from '../../export/bar-words.js';
import { spoken } from '../../export/display.js';
import { notCheckedOf, stamp } from '../../export/notes.js';
import { perShape } from '../../export/per-shape.js';
import { utilisation, type Check } from '../../model/calculation.js';
import { memberTitle } from '../../model/member.js';
import { sizeTitle, type Units } from '../../model/units.js';
import { describedWithOrigin, originLabel } from '../../schedule/origins.js';
import type { Row, ScheduledMember } from '../../schedule/schedule.js';
import type { CheckLine, MemberSheet, ScheduleLine, Standing } from '../protocol.js';
import { picturesOf } from './pictures.js';

/** In mm on paper. */
const SKETCH_WIDTH = 44;
const MOST_ROWS = 300;

export function standingOf(member: ScheduledMember, { weight }: Units): Standing {
  return {
    status: member.status,
    stamp: stamp(member),
    weight: member.rows.length ? weight.words(member.weight) : '',
  };
}

function rowNotes(member: ScheduledMember, row: Row, units: Units): string[] {
  const words = [spoken(row.role), row.description, originLabel(member, row)];
  return [...words.flatMap((text) => text ?? []), ...zonesInWords(row, units)];
}

export function scheduleLines(
  member: ScheduledMember,
  rows: readonly Row[],
  units: Units,
  measure: Measure,
): ScheduleLine[] {
  const { count } = member;
  const { length, weight } = units;
  const sketchOf = perShape((shape) =>
    sketch(shape, SKETCH_WIDTH, sketchHeight(shape), measure, length.text),
  );
  return rows.map((row) => ({
    mark: row.mark,
    notes: rowNotes(member, row, units),
    sketch: sketchOf(row.shape),
    size: sizeTitle(row.size),
    count: count > 1 ? `${count} × ${row.count}` : String(row.count),
    cutLength: length.text(row.cutLength),
    formula: sumWithWorking(row),
    weight: weight.text(row.weight),
  }));
}

/** The headings of a row's size, count, cut length and weight. */
export function scheduleHead({ length, weight }: Units): string[] {
  return ['Size', 'Bars', `Cut length (${length.printed})`, `Weight (${weight.name})`];
}

export function checkLine(check: Check): CheckLine {
  const { where, clause, ok, demand, capacity, unit } = check;
  return {
    name: capitalised(spoken(check.name)),
    where,
    clause,
    ok,
    use: utilisation(check),
    figures: `${figure(demand, 2)} ${ok ? '≤' : '>'} ${figure(capacity, 2)} ${unit}`,
  };
}

function resultTexts({ results }: ScheduledMember): Record<string, string> {
  const texts = Object.entries(results).map(
    ([key, value]) => [key, typeof value === 'string' ? value : figure(value, 2)] as const,
  );
  return Object.fromEntries(texts);
}

/** All that the page shows of one member. */
export function memberSheet(member: ScheduledMember, units: Units, measure: Measure): MemberSheet {
  const { failures, warnings, assumptions } = member;
  const rows = member.rows.slice(0, MOST_ROWS);
  return {
    ...standingOf(member, units),
    description: describedWithOrigin(member),
    failures,
    warnings,
    assumptions,
    title: memberTitle(member),
    pictures: picturesOf(member, rows, measure),
    head: scheduleHead(units),
    rows: scheduleLines(member, rows, units, measure),
    rowsLeftOut: member.rows.length - rows.length,
    total: units.weight.text(member.weight),
    checks: member.checks.map(checkLine),
    results: resultTexts(member),
    notChecked: notCheckedOf(member),
  };
}
