// What the user says that a table's columns mean, so that its file need not be edited.
import { columnLetter, type Place } from '../problems.js';
import { plainText } from '../spelling.js';
import { columnHeaded, readHeading, type Column } from './headings.js';
import { type Sheet, type Row } from './sheet.js';

export const IGNORE = 'ignore';

/** One `--column` flag, or one line under `columns:`. */
export interface Telling {
  /** A heading or a column's letter, perhaps after a sheet or a file: "Beams!F". */
  readonly name: string;
  readonly meaning: string;
  readonly place: Place;
  /** In place of a name: the very column, where it was picked and not typed. */
  readonly picked?: ColumnPick;
}

/** A column of a sheet. Its heading tells it from those of other tables above and below. */
export interface ColumnPick extends Pick<Column, 'index' | 'heading'> {
  readonly sheet: string | undefined;
}

/** A column, and what was said of it. */
interface Match {
  readonly column: Column;
  readonly telling: Telling;
}

function comparable(text: string): string {
  return plainText(text)
    .toLowerCase()
    .replace(/[\s._-]+/g, '');
}

export function isIgnored({ told }: Column): boolean {
  return told?.toLowerCase() === IGNORE;
}

/** The heading or letter that a telling names on this sheet, unless it is for another. */
function nameOn(sheet: Sheet, { name }: Telling): string | undefined {
  const [, scope, rest] = /^(.+)!(.+)$/.exec(name) ?? [];
  if (scope === undefined) return name;
  return isNamed(sheet, scope) ? rest : undefined;
}

function isNamed({ file, name }: Sheet, scope: string): boolean {
  return [name ?? '', file, withoutFolder(file)].map(comparable).includes(comparable(scope));
}

function withoutFolder(file: string): string {
  return file.replace(/^.*[\\/]/, '');
}

const ROW = /^row (\d+)(?: of (.+))?$/i;

/** The number of the row that a telling sets aside on this sheet: "row 7 of Slab=ignore". */
function rowIgnored(sheet: Sheet, telling: Telling): number | undefined {
  const [, number, scope] = ROW.exec(nameOn(sheet, telling)?.trim() ?? '') ?? [];
  if (!number || telling.meaning.toLowerCase() !== IGNORE) return undefined;
  return !scope || isNamed(sheet, scope) ? Number(number) : undefined;
}

/** It names the sheet, since every sheet has such a row. */
export function rowName({ file, name }: Sheet, { number }: Row): string {
  return `row ${number} of ${name ?? withoutFolder(file)}`;
}

/** The flag that sets a row aside. */
export function flagToIgnore(sheet: Sheet, row: Row): string {
  return `--column "${rowName(sheet, row)}=${IGNORE}"`;
}

/** A heading may be named with or without its unit, and the headings over it. */
function isHeaded(column: Column, name: string): boolean {
  const spellings = [column.heading, column.tiers?.join(' ') ?? '', column.words];
  return [...spellings, column.tiers?.at(-1) ?? ''].map(comparable).includes(comparable(name));
}

const LETTER = /^(?:col(?:umn)?\.?[ _])?([a-z]{1,2})$/i;
const LETTERED_COLUMNS = 26 * 27;

/** Under a letter, there may be a column with no heading. */
function lettered(columns: readonly Column[], name: string, sheet: Sheet): Column[] {
  const letter = LETTER.exec(name.trim())?.[1]?.toUpperCase();
  if (!letter || sheet.turned) return [];
  let index = 0;
  while (index < LETTERED_COLUMNS && columnLetter(index + 1) !== letter) index++;
  return [columns.find((column) => column.index === index) ?? columnHeaded(index, '')];
}

/** A heading such as "D" is matched before the column of that letter; "column D" is the letter. */
function columnsNamed(
  columns: readonly Column[],
  name: string,
  sheet: Sheet,
  byLetter: boolean,
): Column[] {
  const exact = columns.filter(({ heading }) => heading === name.trim());
  const headed = exact.length ? exact : columns.filter((column) => isHeaded(column, name));
  return headed.length || !byLetter ? headed : lettered(columns, name, sheet);
}

function columnsPicked(columns: readonly Column[], picked: ColumnPick, sheet: Sheet): Column[] {
  if (picked.sheet !== sheet.name) return [];
  const column = columns.find(({ index }) => index === picked.index);
  return [column ?? columnHeaded(picked.index, '')].filter(
    ({ heading }) => heading === picked.heading,
  );
}

/** It keeps its heading, for messages, and its unit unless the meaning has one. */
function renamed({ column, telling }: Match): Column {
  const { words, unit = column.unit } = readHeading(telling.meaning);
  return { ...column, words, unit, told: telling.meaning };
}

/** The tellings of a project. Where several name one column, the first stands. */
export class ToldColumns {
  private readonly used = new Set<Telling>();

  constructor(private readonly tellings: readonly Telling[] = []) {}

  /** The columns as they were told to be read. */
  apply(columns: readonly Column[], sheet: Sheet, byLetter = true): Column[] {
    const told = this.matches(columns, sheet, byLetter).toReversed().map(renamed);
    const byIndex = new Map([...columns, ...told].map((column) => [column.index, column]));
    return [...byIndex.values()].sort((one, other) => one.index - other.index);
  }

  /** Notes the tellings that a table's header has answered to. */
  noteUse(columns: readonly Column[], sheet: Sheet): void {
    for (const { telling } of this.matches(columns, sheet, true)) this.used.add(telling);
  }

  /** The rows of a sheet that the user has set aside. */
  ignoredRows(sheet: Sheet): Row[] {
    return this.tellings.flatMap((telling) => {
      const number = rowIgnored(sheet, telling);
      const rows = sheet.rows.filter((row) => row.number === number);
      if (rows.length) this.used.add(telling);
      return rows;
    });
  }

  get unused(): Telling[] {
    return this.tellings.filter((telling) => !this.used.has(telling));
  }

  private matches(columns: readonly Column[], sheet: Sheet, byLetter: boolean): Match[] {
    return this.tellings.flatMap((telling) => {
      const name = nameOn(sheet, telling);
      const named = name ? columnsNamed(columns, name, sheet, byLetter) : [];
      const picked = telling.picked ? columnsPicked(columns, telling.picked, sheet) : [];
      return [...named, ...picked].map((column) => ({ column, telling }));
    });
  }
}
