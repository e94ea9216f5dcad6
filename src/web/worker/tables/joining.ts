// Rows join the members that the project has as a second file's do: by their marks.
import { hasPlace } from '../../../building/entries.js';
import { groupBy, inWords, unique } from '../../../common/lists.js';
import { outlineOf } from '../../../input/outline.js';
import type { Problem } from '../../../input/problems.js';
import { isMapping, type Raw, type RawMapping } from '../../../input/structure.js';
import type { MemberType } from '../../../members/member-type.js';
import type { Settings } from '../../../model/settings.js';
import { typeNamed, withSizesInFull, type Layer } from '../../../project/members.js';
import { joined, NAME_KEYS, partsOfMembers, type Part } from '../../../project/parts.js';
import { isSameValue } from '../../../project/same-value.js';
import { markKey } from '../../../project/tables/member-table/marks.js';
import { storeyKey } from '../../../project/tables/member-table/storey-names.js';
import { asList, asMapping, asText } from '../../document/values.js';

/** A member that the project has. */
export interface Standing {
  readonly member: number;
  readonly values: RawMapping;
}

/** A row, or the rows of several tables that are one member, and the member that it is for. */
export interface Match {
  readonly row: Layer;
  readonly standing: Standing | undefined;
}

const PLACING = ['at', 'outline', 'levels'];

export function keeping(values: RawMapping, keep: (key: string) => boolean): RawMapping {
  return Object.fromEntries(Object.entries(values).filter(([key]) => keep(key)));
}

function floorOf({ group }: RawMapping): string {
  return storeyKey(asText(group));
}

function nameKey(values: RawMapping): string {
  return `${markKey(asText(values.id))}/${floorOf(values)}`;
}

/**
 * The command refuses a row that repeats or contradicts its member. Here it may be a revision, so
 * such a member is matched by its name and place alone.
 */
function partOf({ values }: Standing, defaults: Layer, named: ReadonlySet<string>): Part {
  const typed = { ...keeping(defaults.values, (key) => key === 'type'), ...values };
  const isRevised = hasPlace(values) || named.has(nameKey(values));
  const telling = keeping(typed, (key) => !isRevised || [...NAME_KEYS, ...PLACING].includes(key));
  return { own: { ...defaults, values: telling }, defaults: [defaults], table: defaults };
}

/** A member on one floor takes nothing from a row for another. */
function isOnItsFloor({ row, standing }: Match, all: readonly Match[]): boolean {
  const floor = floorOf(row.values);
  if (!standing || !floor) return true;
  const own = floorOf(standing.values);
  if (own) return own === floor;
  const levels = asList(standing.values.levels).map((level) => storeyKey(asText(level)));
  const hasRow = (level: string): boolean => all.some((each) => floorOf(each.row.values) === level);
  const isServed = levels.length > 0 && levels.every(hasRow);
  return !isServed || levels.includes(floor);
}

export function matched(
  rows: readonly Part[],
  project: readonly Standing[],
  defaults: Layer,
  problems: Problem[],
): Match[] {
  const named = new Set(rows.map(({ own }) => nameKey(own.values)));
  const standings = new Map(project.map((each) => [partOf(each, defaults, named), each]));
  const members = partsOfMembers([...standings.keys(), ...rows]).flatMap((parts) => {
    const [lead, ...others] = parts.filter((part) => !standings.has(part));
    const row = lead && joined([lead, ...others], problems)?.own;
    const [standing] = parts.flatMap((part) => standings.get(part) ?? []);
    return row ? [{ lead, row, standing }] : [];
  });
  const byStanding = groupBy(members, ({ standing }) => standing);
  const kept = members.filter((each) => isOnItsFloor(each, byStanding.get(each.standing) ?? []));
  const served = new Set(kept.map(({ lead }) => lead));
  const unserved = members.filter(({ lead }) => !served.has(lead));
  const alone = [...groupBy(unserved, ({ lead }) => lead).values()].map(([{ row }]) => row);
  return [...kept, ...alone.map((row) => ({ row, standing: undefined }))];
}

/** With "230 x 450" as a width and a depth, unless it is no size. */
export function sizedInFull(values: RawMapping, type: MemberType, settings: Settings): RawMapping {
  const problems: Problem[] = [];
  const layer = { values, locate: () => ({ file: '', line: 0, column: 0 }) };
  const sized = withSizesInFull(layer, outlineOf(type.schema(settings.barTable)), problems);
  return problems.length ? values : sized.values;
}

/** A member with a row's values, and what of its own they have displaced. */
export interface Overlaid {
  readonly values: RawMapping;
  readonly displaced: readonly string[];
}

/** "1-12 (support left, extent L/4)". */
function spoken(value: Raw | undefined): string {
  if (typeof value !== 'object') return value ?? '';
  if (!isMapping(value)) return value.map(spoken).join(' and ');
  const { bars, ...rest } = value;
  const keys = Object.entries(rest).map(([key, inner]) => `${key} ${spoken(inner)}`);
  return `${spoken(bars)} (${keys.join(', ')})`.trim();
}

function laidOver(own: RawMapping, row: RawMapping, displaced: string[], path = ''): RawMapping {
  const values = { ...own };
  for (const [key, value] of Object.entries(row)) {
    const was = own[key];
    const isName = !path && NAME_KEYS.includes(key) && was !== undefined;
    if (isName || value === undefined || isSameValue(was, value)) continue;
    if (isMapping(was) && isMapping(value) && path !== 'bars ') {
      values[key] = laidOver(was, value, displaced, `${path}${key} `);
      continue;
    }
    if (was !== undefined) displaced.push(`${path}${key} ${spoken(was)} becomes ${spoken(value)}`);
    values[key] = value;
  }
  return values;
}

/** A span given in one way displaces one given in another. */
function rivalKeys(row: RawMapping, { alternatives }: MemberType): string[] {
  return alternatives
    .filter(({ keys }) => keys.some((key) => row[key] !== undefined))
    .flatMap(({ keys }) => keys.filter((key) => row[key] === undefined));
}

/** The bars that the table has a column for, so that a row without them says that it has none. */
export function rolesGiven(matches: readonly Match[], type: MemberType): string[] {
  const own = matches.filter(({ row }) => typeNamed(asText(row.values.type)) === type);
  return unique(own.flatMap(({ row }) => Object.keys(asMapping(row.values.bars) ?? {})));
}

export function overlaid(
  own: RawMapping,
  row: RawMapping,
  type: MemberType,
  roles: readonly string[],
): Overlaid {
  const [bars, given] = [asMapping(own.bars) ?? {}, asMapping(row.bars) ?? {}];
  const rivals = unique(rivalKeys(row, type)).filter((key) => own[key] !== undefined);
  const dropped = Object.keys(bars).filter((role) => roles.includes(role) && !given[role]);
  const displaced = [
    ...rivals.map((key) => `${key} ${spoken(own[key])} is taken out`),
    ...dropped.map((role) => `bars ${role} ${spoken(bars[role])} is taken out`),
  ];
  const rest = {
    ...keeping(own, (key) => !rivals.includes(key)),
    ...(dropped.length > 0 && { bars: keeping(bars, (role) => !dropped.includes(role)) }),
  };
  const values = laidOver(rest, row, displaced);
  const isRevision = Object.keys(bars).some((role) => given[role]) && displaced.length > 0;
  const untouched = Object.keys(bars).filter((role) => isRevision && !roles.includes(role));
  const kept = untouched.length ? [`kept as they are: ${inWords(untouched)}`] : [];
  return { values, displaced: [...displaced, ...kept].map((words) => words.replace(/^bars /, '')) };
}
