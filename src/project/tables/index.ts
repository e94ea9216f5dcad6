import { groupBy } from '../../common/lists.js';
import type { InputDocument } from '../../input/document.js';
import { columnLetter, type KeyPath, type Place, type Problem } from '../../input/problems.js';
import type { RawMapping } from '../../input/structure.js';
import { Cells } from '../../input/table/cells.js';
import { placeIn, type Findings, type Spreadsheet } from '../../input/table/sheet.js';
import type { Table } from '../../input/table/table.js';
import type { Settings } from '../../model/settings.js';
import { areDuplicates, givesSteel, isWhole } from '../parts.js';
import { readBarList } from './bar-list/index.js';
import type { Kind } from './kinds.js';
import { readMemberTable } from './member-table/index.js';
import type { TableContext, TableMember, TablePart } from './part.js';
import { chosenTables } from './sheets.js';

export interface ReadTables {
  /** The settings that the tables imply. */
  readonly implied: RawMapping;
  /** The tables as a project file, once the project's settings are known. */
  document(settings: Settings): InputDocument;
  readonly tables: readonly Table<Kind>[];
  /** It is whole once the document has been made. */
  readonly findings: Findings;
}

interface ReadTable extends TablePart {
  readonly table: Table;
}

const READERS = { bars: readBarList, members: readMemberTable };

/**
 * Finds the tables of a file, tells the kind of each by its header (`kinds.ts`), and reads them.
 */
export function readTables(
  book: Spreadsheet,
  context: TableContext,
  sheet: string | undefined,
): ReadTables {
  const findings: Findings = {
    problems: [],
    warnings: [...book.warnings],
    readings: [],
    meanings: [],
  };
  const tables = chosenTables(book, sheet, context.told, findings);
  const parts = tables
    .filter(({ rows }) => rows.length > 0)
    .flatMap((table) => {
      const part = READERS[table.kind](new Cells(table, findings), context);
      return part ? [{ ...part, table }] : [];
    });
  const [first] = tables;
  const start = first
    ? placeIn(first.sheet, first.header.number)
    : { file: book.file, line: 1, column: 1 };
  return {
    tables,
    findings,
    implied: parts.find(({ implied }) => implied)?.implied ?? {},
    document: (settings) =>
      documentOf(membersKeptApart(parts, settings, context.defaults), findings, start),
  };
}

/** A member, and the table that it is a row of. */
export interface ListedMember extends TableMember {
  readonly table: Table;
}

const listings = new WeakMap<InputDocument, readonly ListedMember[]>();

/** Nothing, for a member of a YAML file. */
export function tableMemberAt(document: InputDocument, index: number): ListedMember | undefined {
  return listings.get(document)?.[index];
}

function documentOf(
  members: readonly ListedMember[],
  findings: Findings,
  start: Place,
): InputDocument {
  if (members.length === 0 && findings.problems.length === 0) {
    findings.problems.push({
      ...start,
      message: 'There are no bars or members below this header.',
      fix: 'Fill in a row for each.',
    });
  }
  const sound = soundMembers(members, findings.problems);
  const locate = ([, index, ...path]: KeyPath): Place => {
    const member = typeof index === 'number' ? sound[index] : undefined;
    return member?.locate(path) ?? start;
  };
  const data = { members: sound.map(({ values }) => values) };
  const document = { ...findings, data, locate };
  listings.set(document, sound);
  return document;
}

/**
 * A row with a cell that could not be read would only be refused again, for lacking it. Loose bars
 * span many rows, and are left out after any fault.
 */
function soundMembers(
  members: readonly ListedMember[],
  problems: readonly Problem[],
): readonly ListedMember[] {
  if (problems.length === 0) return members;
  const rowOf = ({ table, line }: Place): string => `${table?.sheet} ${line}`;
  const faulty = new Set(problems.map(rowOf));
  return members.filter(
    (member) =>
      member.values.type !== 'bars' &&
      !member.table.sheet.turned &&
      !faulty.has(rowOf(member.locate([]))),
  );
}

/**
 * Where several tables have members of one name, each sheet or table becomes a group. A table that
 * only completes the others, with their spans or heights, serves them all.
 */
function membersKeptApart(
  parts: readonly ReadTable[],
  settings: Settings,
  defaults: RawMapping,
): ListedMember[] {
  const members = parts.flatMap(({ table, members: read }) =>
    read(settings).map((member) => ({ ...member, table })),
  );
  const namesakes = groupBy(members, ({ values: { id, group } }) => JSON.stringify([id, group]));
  const isMember = ({ values }: ListedMember): boolean => isWhole({ ...defaults, ...values });
  const areTwo = (one: ListedMember, other: ListedMember): boolean =>
    one.table !== other.table &&
    (areDuplicates(one.values, other.values) || (isMember(one) && isMember(other)));
  const clash = [...namesakes.values()].some((alike) => {
    const oneOfEachTable = [...groupBy(alike, ({ table }) => table).values()].map(([one]) => one);
    return oneOfEachTable.some((one) => oneOfEachTable.some((other) => areTwo(one, other)));
  });
  if (!clash) return members;
  const groups = new Map(parts.map(({ table }) => [table, groupOf(table, parts)]));
  return members.map((member) => {
    const onlyCompletes = !givesSteel({ ...defaults, ...member.values });
    return onlyCompletes
      ? member
      : { ...member, values: { group: groups.get(member.table), ...member.values } };
  });
}

function groupOf(
  { sheet, header, columns }: Table,
  parts: readonly ReadTable[],
): string | undefined {
  const others = parts.map(({ table }) => table).filter((table) => table.sheet.name === sheet.name);
  if (others.length === 1) return sheet.name;
  const start = placeIn(sheet, header.number, columns[0]);
  const sharesRow = others.filter((table) => table.header.number === header.number).length > 1;
  const column = sharesRow && !sheet.turned ? `, column ${columnLetter(start.column)}` : '';
  return `${sheet.name ?? 'Table at'} row ${start.line}${column}`;
}
