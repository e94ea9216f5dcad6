// How each column of a spreadsheet was understood, for the user to check and correct.
import { indices, largest, unique } from '../../../common/lists.js';
import { columnLetter, type Problem } from '../../../input/problems.js';
import { fullHeading } from '../../../input/table/account.js';
import { headerFrom, MOST_LOWER_ROWS } from '../../../input/table/header.js';
import { columnHeaded, type Column } from '../../../input/table/headings.js';
import type { ColumnMeaning, Row, Sheet } from '../../../input/table/sheet.js';
import type { Table } from '../../../input/table/table.js';
import { VOCABULARY } from '../../../project/tables/kinds.js';
import { capitalisedWords } from '../../table/columns.js';
import type { UnderstoodColumn } from '../../table/reading.js';
import { HEADINGS } from '../../table/usual-columns.js';
import { likelyHeader, textsDown } from './headless.js';

/** A header and its rows, whether or not they were found to be a table. */
export type Headed = Pick<Table, 'sheet' | 'header' | 'columns' | 'ignored' | 'rows'>;

const SAMPLES = 2;
const IDLE = /^(empty|not used)$/;

/** For a sheet in which no table was found: the columns that would make one, once they are told. */
export function likelyTable(sheet: Sheet): Headed[] {
  const header = likelyHeader(sheet);
  if (!header) return [];
  const below = sheet.rows.slice(sheet.rows.indexOf(header) + 1);
  const { columns, lowerRows } = headerFrom(header, below.slice(0, MOST_LOWER_ROWS), VOCABULARY);
  return [{ sheet, header, columns, rows: below.slice(lowerRows) }];
}

/** "bars.extra_top (left, extent L/4)", in the words of the table's own headings. */
export function meaningInWords(meaning: string): string {
  const words = meaning
    .replace(/^(id|group|count|span)\b(?![._])/, (key) => HEADINGS[key] ?? key)
    .replace(/bars\.(stirrups|ties|starters|chairs|links|rings)\b/g, '$1')
    .replace('bars.extra_bottom', 'curtailed bottom bars')
    .replace(/bars\.(\w+)/g, '$1 bars')
    .replace(/loads\.(dead|live|axial)/g, '$1 load')
    .replace(/forces\.(\w+) \(design value\)/g, 'design $1')
    .replace('extent ', '')
    .replace(' unless a cell says otherwise', '')
    .replace(/(?<=[a-z])\.(?=[a-z])/g, ' ');
  return capitalisedWords(words);
}

/** Those with a heading, and those that only have cells. */
function everyColumn({ sheet, columns, ignored = [], rows }: Headed): Column[] {
  const headed = [...columns, ...ignored];
  const width = sheet.turned ? 0 : largest(rows, ({ cells }) => cells.length, 0);
  const unheaded = indices(width)
    .filter((i) => !headed.some(({ index }) => index === i) && textsDown(rows, i).length > 0)
    .map((i) => columnHeaded(i, ''));
  return [...headed, ...unheaded].sort((one, other) => one.index - other.index);
}

/** A table's own rows are blank where a column is ignored. */
function typedRows({ sheet, rows }: Headed): readonly Row[] {
  const numbers = new Set(rows.map(({ number }) => number));
  return sheet.turned ? rows : sheet.rows.filter(({ number }) => numbers.has(number));
}

export function understoodColumns(
  table: Headed,
  own: readonly ColumnMeaning[],
  problems: readonly Problem[],
): UnderstoodColumn[] {
  const { sheet, header } = table;
  const rows = typedRows(table);
  const faulty = problems
    .filter((each) => each.table?.sheet === sheet.name && each.table?.heading !== undefined)
    .filter(({ line }) => line === header.number)
    .map(({ column }) => column - 1);
  return everyColumn(table).map((column) => {
    const { index, heading } = column;
    const sample = unique(textsDown(rows, index)).slice(0, SAMPLES).join(' · ');
    const taken = own.filter((each) => each.index === index && !IDLE.test(each.meaning));
    const words = unique(taken.map(({ meaning }) => meaningInWords(meaning))).join('; ');
    // The table was refused before its columns were weighed.
    const isUnweighed = own.length === 0 && VOCABULARY.knows(column);
    return {
      sheet: sheet.name,
      index,
      heading,
      letter: sheet.turned ? String(index + 1) : columnLetter(index + 1),
      title: fullHeading(column),
      sample,
      meaning: words || (isUnweighed ? 'As its heading says' : undefined),
      isFaulty: !sheet.turned && faulty.includes(index),
    };
  });
}
