// The rows of a table as changes to the project: new members, and edits of those that it has.
import { unique } from '../../../common/lists.js';
import { remembered } from '../../../common/memory.js';
import { outlineOf } from '../../../input/outline.js';
import type { Problem } from '../../../input/problems.js';
import type { RawMapping } from '../../../input/structure.js';
import type { MemberType } from '../../../members/member-type.js';
import { typeNamed, type Layer } from '../../../project/members.js';
import type { Part } from '../../../project/parts.js';
import { editsBetween, type KeyEdit } from '../../document/edits.js';
import { asMapping, asText } from '../../document/values.js';
import type { TableReading, Update } from '../../table/reading.js';
import { faultsOf, withHintsSpeltOut, type Host } from './hints.js';
import { keeping, matched, overlaid, rolesGiven, sizedInFull } from './joining.js';
import type { Match, Standing } from './joining.js';
import { plain } from './plain.js';

type Changes = Pick<TableReading, 'members' | 'updates' | 'differences' | 'faults'>;

/** A match, as the member that it makes. */
interface Made extends Match {
  readonly values: RawMapping;
  readonly displaced: readonly string[];
  readonly edits: readonly KeyEdit[];
}

/** The mark and the type come first, as in a file that a person writes. */
function inOrder({ id, type, ...rest }: RawMapping): RawMapping {
  return keeping({ id, type, ...rest }, (key) => key in rest || { id, type }[key] !== undefined);
}

/** A key stays as the file has it, unless its value changes. A size changes with its sides. */
function editsOf(written: RawMapping, was: RawMapping, values: RawMapping): KeyEdit[] {
  const changed = unique(editsBetween(was, values).map(({ path }) => path[0]));
  const sides =
    written.size === undefined ? [] : Object.keys(was).filter((key) => !(key in written));
  const isResized = sides.some((side) => changed.includes(side));
  const keys = isResized ? [...changed, ...sides, 'size'] : changed;
  return editsBetween(written, values).filter(({ path }) => keys.includes(path[0]));
}

function madeOf(match: Match, host: Host, rolesOf: (type: MemberType) => string[]): Made {
  const { row, standing } = match;
  const type = typeNamed(asText(row.values.type));
  if (!type) return { ...match, values: row.values, displaced: [], edits: [] };
  const written = standing?.values ?? {};
  const outline = outlineOf(type.schema(host.settings.barTable));
  const plainly = (values: RawMapping): RawMapping => asMapping(plain(values, outline)) ?? values;
  const own = plainly(sizedInFull(written, type, host.settings));
  const given = sizedInFull(row.values, type, host.settings);
  // The row's bars are settled by the sides of both, before they are compared with the member's.
  const together = { ...own, ...given, bars: given.bars };
  const spelt = withHintsSpeltOut({ ...row, values: together }, type, host);
  const offered = keeping(spelt, (key) => key in given || !(key in own));
  const isTypeShared = standing && written.type === undefined;
  const taken = keeping(offered, (key) => key !== 'type' || !isTypeShared);
  const { values, displaced } = overlaid(own, plainly(taken), type, rolesOf(type));
  return { ...match, values, displaced, edits: editsOf(written, own, values) };
}

function titleOf({ id, group }: RawMapping): string {
  return group ? `${asText(id)} (${asText(group)})` : asText(id);
}

/** A member that has a row for each storey takes the first, and the others follow it as new. */
export function changesOf(
  rows: readonly Part[],
  project: readonly Standing[],
  host: Host,
  problems: Problem[],
): Changes {
  const matches = matched(rows, project, host.defaults, problems);
  const roles = new Map<MemberType, string[]>();
  const rolesOf = (type: MemberType): string[] =>
    remembered(roles, type, () => rolesGiven(matches, type));
  const made = matches.map((match) => madeOf(match, host, rolesOf));

  const updates = new Map<number, Update>();
  const members: RawMapping[] = [];
  for (const { standing, values, edits } of made) {
    if (!standing || updates.has(standing.member)) members.push(inOrder(values));
    else updates.set(standing.member, { member: standing.member, name: titleOf(values), edits });
  }
  const differing = made.filter(({ displaced }) => displaced.length > 0);
  const layers = made.map(({ row, values }): Layer => ({ ...row, values }));
  return {
    members,
    updates: [...updates.values()],
    differences: differing.map(
      ({ values, displaced }) =>
        `${titleOf(values)}: ${displaced.join('; ').replaceAll('_', ' ')}.`,
    ),
    faults: faultsOf(layers, host),
  };
}
