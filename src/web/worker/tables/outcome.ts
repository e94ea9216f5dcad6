// What the reader made of a book, as the page shows it.
import type { Problem } from '../../../input/problems.js';
import { sheetTitle, textOf, type Sheet } from '../../../input/table/sheet.js';
import type { Telling } from '../../../input/table/told-columns.js';
import type { ReadTables } from '../../../project/tables/index.js';
import type { TableQuestion, UnderstoodTable } from '../../table/reading.js';
import { ADDED_HEADER } from './headless.js';
import { offersFor } from './offers.js';
import { likelyTable, meaningInWords, understoodColumns, type Headed } from './understood.js';

/** A book as it is given to the reader. */
export interface Prepared {
  readonly sheets: readonly Sheet[];
  readonly tellings: readonly Telling[];
  /** Of members that give none. */
  readonly type: string | undefined;
  /** The one sheet as it came, if it had no headings. */
  readonly headless?: Sheet;
  /** One for each of its columns of which nothing has been said. */
  readonly unsaid: readonly Problem[];
}

interface Outcome extends Prepared {
  readonly read: ReadTables;
  readonly problems: readonly Problem[];
}

/** The lines of an account that name a column, which the page shows as lists to choose from. */
const COLUMN_LINE = /^ {2}([A-Z]{1,2}|\d{1,3}) .* {2}\S/;

/** With no `kind`, it may yet turn out a bar list or a table of members. */
function understood(
  table: Headed & { kind?: string },
  { read, problems }: Outcome,
  likelyType: string | undefined,
): UnderstoodTable {
  const { sheet, header, kind } = table;
  const { meanings } = read.findings;
  const own = meanings.filter((each) => each.sheet === sheet.name && each.header === header.number);
  const type = kind === 'bars' ? kind : (own[0]?.type ?? likelyType ?? 'beam');
  return {
    title: read.tables.length > 1 ? `${sheetTitle(sheet)}, from row ${header.number}` : '',
    isBarList: type === 'bars',
    columns: understoodColumns(table, own, problems),
    offers: [...offersFor(type), ...(kind || type === 'bars' ? [] : offersFor('bars'))],
  };
}

/** Its columns are shown as they came, and not under the headings that they were given. */
function understoodWithoutHeader(sheet: Sheet, outcome: Outcome): UnderstoodTable {
  const header = { number: ADDED_HEADER, cells: [] };
  const bare = { sheet, header, columns: [], rows: [...sheet.rows] };
  const table = understood(bare, outcome, outcome.type);
  const given = outcome.sheets[0]?.rows[0]?.cells ?? [];
  const columns = table.columns.map((column) => {
    const heading = meaningInWords(textOf(given[column.index]));
    return { ...column, meaning: column.meaning ?? (heading || undefined) };
  });
  return { ...table, columns, isBarList: outcome.read.tables[0]?.kind === 'bars' };
}

export function tablesShown(outcome: Outcome, { book, choices }: TableQuestion): UnderstoodTable[] {
  const { read, sheets, headless } = outcome;
  if (headless) return [understoodWithoutHeader(headless, outcome)];
  const shown = sheets.filter(({ name, hidden }) =>
    choices.sheet ? name === choices.sheet : !hidden,
  );
  const tables = read.tables.length ? read.tables : shown.flatMap(likelyTable);
  return tables
    .filter(({ sheet }) => !sheet.isBvbs)
    .map((table) => understood(table, outcome, outcome.type ?? book.likelyType));
}

export function notesOf({ read, headless, type }: Outcome): string[] {
  const lines = read.findings.readings
    .filter((line) => !COLUMN_LINE.test(line))
    .map((line) => line.trim().replace(`, with its header in row ${ADDED_HEADER}`, ''));
  const isTypeGuessed = headless && type && type !== 'bars' && read.tables[0]?.kind !== 'bars';
  return isTypeGuessed ? [`The rows are taken to be ${type}s.`, ...lines] : lines;
}
