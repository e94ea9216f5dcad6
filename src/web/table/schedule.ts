// The members of one type, as rows and columns.
import { first, groupBy } from '../../common/lists.js';
import type { RawMapping } from '../../input/structure.js';
import { withDefaultsTaken } from '../../project/defaults.js';
import type { JsonSchema, ProjectSchema } from '../../project/json-schema.js';
import type { Contents } from '../document/contents.js';
import { asMapping } from '../document/values.js';
import { memberSchema, typeOf } from '../form/schemas.js';
import { isFilled, type RowValues } from './cells.js';
import { allColumns, strayColumns, type TableColumn } from './columns.js';
import { usualColumns, type Needs } from './usual-columns.js';

export interface TableRow extends RowValues {
  /** Its position among the project's members. */
  readonly member: number;
}

export interface MemberTable {
  readonly type: string;
  readonly schema: JsonSchema;
  readonly rows: readonly TableRow[];
  readonly columns: readonly TableColumn[];
  /** The columns that may be added. */
  readonly spare: readonly TableColumn[];
  /** A member's row, as the project now has it. */
  rowIn(project: Project, member: number): TableRow;
}

type Project = Pick<Contents, 'head' | 'members'>;

/** Nothing, for a member of no known type, or one that is not valid YAML. */
export function knownType(
  member: RawMapping | undefined,
  { head }: Project,
  schema: ProjectSchema,
): string | undefined {
  const own = member && memberSchema(schema, typeOf(member, head));
  return Object.keys(schema.definitions).find((type) => schema.definitions[type] === own);
}

/** The positions of the members of each type. */
export function membersByType(
  project: Project,
  schema: ProjectSchema,
): Map<string | undefined, readonly number[]> {
  const { members } = project;
  return groupBy([...members.keys()], (i) => knownType(members[i], project, schema));
}

function needsOf(rows: readonly TableRow[], schema: JsonSchema, { head }: Project): Needs {
  const isPlaced = ({ all }: TableRow): boolean => (all.at ?? all.outline) !== undefined;
  const placed = head?.building !== undefined && schema.properties?.at !== undefined;
  return {
    placed,
    lone: !placed || !rows.every(isPlaced),
    designed: rows.some(({ all }) => all.loads !== undefined),
  };
}

function kinOf({ path: [top = ''] }: TableColumn): string {
  if (/^(spans|centres|effective_spans?)$/.test(top)) return 'span';
  return /^(size|diameter)$/.test(top) ? 'depth' : top;
}

/** Each goes after the last of its kin, as "Side" does after "Stirrups"; or else at the end. */
function withOthers(usual: readonly TableColumn[], others: readonly TableColumn[]): TableColumn[] {
  const columns = [...usual];
  for (const column of others) {
    const kin = columns.findLastIndex((each) => kinOf(each) === kinOf(column));
    columns.splice(kin < 0 ? columns.length : kin + 1, 0, column);
  }
  return columns;
}

/** The usual columns of a schedule, any that a member fills, and any that are `added` by name. */
export function tableOf(
  project: Project,
  projectSchema: ProjectSchema,
  type: string,
  added: readonly string[] = [],
): MemberTable {
  const schema = memberSchema(projectSchema, type);
  const defaults = [{ values: asMapping(project.head?.defaults) ?? {} }];
  const taker = {
    type,
    shape: schema.properties ?? {},
    alternatives: schema['x-alternatives'] ?? [],
  };
  const rowIn: MemberTable['rowIn'] = ({ members }, member) => {
    const own = members[member] ?? {};
    return { member, own, all: withDefaultsTaken(own, defaults, taker).values };
  };
  const members = membersByType(project, projectSchema).get(type) ?? [];
  const rows = members.map((member) => rowIn(project, member));

  const values = rows.map(({ all }) => all);
  const known = allColumns(type, schema);
  const named = (name: string): TableColumn[] => known.filter((column) => column.name === name);
  const usual = usualColumns(type, needsOf(rows, schema, project)).flatMap(named);
  const topKeys = new Set(values.flatMap((each) => Object.keys(each)));
  const isFilledByAny = (column: TableColumn): boolean =>
    topKeys.has(first(column.path)) && values.some((each) => isFilled(column, each));
  const others = known
    .filter((column) => !usual.includes(column))
    .filter((column) => added.includes(column.name) || isFilledByAny(column));
  const columns = withOthers(usual, [...others, ...strayColumns(type, schema, values)]);
  const spare = known.filter((column) => !columns.includes(column) && column.holds !== 'form');
  return { type, schema, rows, columns, spare, rowIn };
}
