import { first, unique } from '../common/lists.js';
import type { Check } from '../model/calculation.js';
import { NO_LATERAL_LOADS, toBuilding, type Building, type MemberPlace } from '../model/place.js';
import { placements } from '../rebar/bar-set.js';
import { poursOf } from '../schedule/pours.js';
import type { Row, Schedule, ScheduledMember, Weights } from '../schedule/schedule.js';
import { summarise } from '../schedule/summary.js';
import type { BarJson, MemberJson, PourJson, ScheduleJson, WeightsJson } from './json-keys.js';
import { registerJson } from './json-register.js';
import type { Writer } from './writer.js';

export type { BarJson, MemberJson, ScheduleJson };

/** Drops what is undefined, so that the object equals its own JSON. */
function present<T extends object>(object: T): T {
  const kept = {} as T;
  for (const key in object) if (object[key] !== undefined) kept[key] = object[key];
  return kept;
}

/** Removes floating-point dust from a coordinate or an angle. */
function clean(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}

function changeJson({ change }: Row): BarJson['change'] {
  if (!change) return undefined;
  return change.before ? 'changed' : 'added';
}

function placementsJson({ sets }: Row): number[][][] {
  const centreLines = sets.flatMap(placements);
  return centreLines.map((points) => points.map((point) => point.map(clean)));
}

function placedJson({ sets }: Row, places: readonly MemberPlace[]): number[][][] {
  const centreLines = sets.flatMap(placements);
  return places.flatMap(({ pose }) =>
    centreLines.map((points) => points.map((point) => toBuilding(pose, point).map(clean))),
  );
}

function barJson(row: Row, { places }: ScheduledMember, geometry: boolean): BarJson {
  const { size, shape, sets } = row;
  const spacings = sets.flatMap(({ spacing }) => spacing ?? []);
  return present({
    mark: row.mark,
    role: row.role,
    origin: row.origin,
    description: row.description,
    diameter: size.diameter,
    size: size.name === String(size.diameter) ? undefined : size.name,
    steel: row.steel.name,
    shape: row.code,
    dimensions: { ...row.dimensions },
    bends: shape.bends.map(({ angle }) => clean(angle)),
    bend_radius: shape.bends[0]?.radius,
    count: row.count,
    spacing: spacings.length ? Math.min(...spacings) : undefined,
    zones: row.zones.length ? row.zones.map(present) : undefined,
    legs: first(sets).legs,
    couplers: row.couplers || undefined,
    cut_length: row.cutLength,
    formula: row.formula,
    weight: row.weight,
    change: changeJson(row),
    placements: geometry ? placementsJson(row) : undefined,
    placed: geometry && places ? placedJson(row, places) : undefined,
  });
}

/** JSON has no infinity, and a check on a member with no bars can have one. */
function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  return Math.sign(value) * Number.MAX_SAFE_INTEGER || 0;
}

function checkJson(check: Check): MemberJson['checks'][number] {
  return present({
    name: check.name,
    clause: check.clause,
    demand: finite(check.demand),
    capacity: finite(check.capacity),
    unit: check.unit,
    ok: check.ok,
    where: check.where || undefined,
  });
}

function memberJson(member: ScheduledMember, geometry: boolean): MemberJson {
  const { id, type, group, count, status, description, weight } = member;
  return present({
    id,
    type,
    group,
    pour: member.pour?.name,
    count,
    places: member.places?.map(({ level, at }) => ({ level, at })),
    status,
    description,
    warnings: [...member.failures, ...member.warnings],
    assumptions: unique(member.assumptions),
    not_checked: [...member.notChecked],
    results: { ...member.results },
    checks: member.checks.map(checkJson),
    concrete: member.quantities?.concrete,
    formwork: member.quantities?.formwork,
    bars: member.rows.map((row) => barJson(row, member, geometry)),
    weight,
  });
}

function weightsJson({ weight, weightWithWastage }: Weights): WeightsJson {
  return { weight, weight_with_wastage: weightWithWastage };
}

function poursJson(schedule: Schedule): PourJson[] {
  return poursOf(schedule).map(({ name, date, members }) => {
    const steel = summarise(members, schedule.settings);
    return present({
      pour: name,
      date,
      by_diameter: steel.byDiameter.map((total) => ({
        diameter: total.size.diameter,
        ...weightsJson(total),
      })),
      ...weightsJson(steel),
      complete: steel.complete,
    });
  });
}

function summaryJson(schedule: Schedule): ScheduleJson['summary'] {
  const { summary } = schedule;
  return {
    by_diameter: summary.byDiameter.map((total) =>
      present({
        diameter: total.size.diameter,
        length: total.length,
        ...weightsJson(total),
        wastage: total.wastage,
        couplers: total.couplers || undefined,
      }),
    ),
    by_grade: summary.byGrade.map((total) => ({
      steel: total.steel.name,
      diameter: total.size.diameter,
      length: total.length,
      ...weightsJson(total),
    })),
    by_group: summary.byGroup.map((total) => ({
      group: total.group ?? null,
      ...weightsJson(total),
    })),
    by_pour: poursJson(schedule),
    ...weightsJson(summary),
    complete: summary.complete,
  };
}

function buildingJson({
  results,
  checks,
  analysis,
}: Building): NonNullable<ScheduleJson['building']> {
  const whole = { results: { ...results }, checks: checks.map(checkJson) };
  if (!analysis) return whole;
  const reactions = analysis.reactions.map(({ momentX, momentY, ...reaction }) => ({
    ...reaction,
    moment_x: momentX,
    moment_y: momentY,
  }));
  return {
    ...whole,
    reactions,
    assumptions: [...analysis.assumptions],
    not_checked: [NO_LATERAL_LOADS],
  };
}

export function scheduleJson(schedule: Schedule, geometry: boolean): ScheduleJson {
  const { project, part, settings, warnings, members, building, register } = schedule;
  const { name, client, drawing, revision, date, preparedBy, checkedBy } = project;
  return {
    format: 1,
    project: present({
      name,
      client,
      drawing,
      revision,
      date,
      prepared_by: preparedBy,
      checked_by: checkedBy,
    }),
    ...(part !== undefined && { part }),
    settings: {
      method: settings.method.name,
      convention: settings.convention.name,
      bar_table: settings.barTable.name,
      wastage: settings.wastage,
      stock_length: settings.stockLength,
    },
    warnings: [...warnings],
    members: members.map((member) => memberJson(member, geometry)),
    ...(building && { building: buildingJson(building) }),
    summary: summaryJson(schedule),
    ...(register && { marks: registerJson(register) }),
  };
}

/** The depth of a check or a bar: the schedule, its members, a member, and its list. */
const ONE_LINE_DEPTH = 4;
const INDENT = '  ';

/** A mark in one of the lists under `marks`. */
function isOnRecord(value: object, depth: number): boolean {
  return depth === ONE_LINE_DEPTH - 1 && 'mark' in value;
}

function bracketed(open: string, lines: readonly string[], close: string, depth: number): string {
  if (lines.length === 0) return open + close;
  const outer = INDENT.repeat(depth);
  const inner = outer + INDENT;
  const body = lines.join(`,\n${inner}`);
  return `${open}\n${inner}${body}\n${outer}${close}`;
}

/** Indented down to each check and bar, which takes one line, so that revisions compare well. */
export function jsonText(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (depth >= ONE_LINE_DEPTH || isOnRecord(value, depth)) return JSON.stringify(value);
  if (Array.isArray(value)) {
    const items = value.map((item) => jsonText(item, depth + 1));
    return bracketed('[', items, ']', depth);
  }
  const properties = Object.entries(value).map(
    ([key, item]) => `${JSON.stringify(key)}: ${jsonText(item, depth + 1)}`,
  );
  return bracketed('{', properties, '}', depth);
}

export const writeJson: Writer = async (schedule, { geometry }) => [
  { name: 'schedule.json', content: `${jsonText(scheduleJson(schedule, geometry))}\n` },
];
