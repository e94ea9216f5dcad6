// Reads a spreadsheet or pasted rows as the command would beside the project's file.
import type { InputDocument } from '../../../input/document.js';
import { Misread } from '../../../input/misread.js';
import type { Problem } from '../../../input/problems.js';
import { settingsSchema, toSettings } from '../../../input/settings.js';
import { isMapping, type RawMapping } from '../../../input/structure.js';
import { sheetTitle, type Cell, type Sheet } from '../../../input/table/sheet.js';
import { IGNORE, ToldColumns, type Telling } from '../../../input/table/told-columns.js';
import type { Settings } from '../../../model/settings.js';
import { soundKeys } from '../../../project/files.js';
import { layerAt, typeNamed } from '../../../project/members.js';
import type { Part } from '../../../project/parts.js';
import { withoutPlace } from '../../../project/placeless.js';
import { typesInYaml } from '../../../project/read.js';
import { readTables, tableMemberAt, type ReadTables } from '../../../project/tables/index.js';
import { contentsOf } from '../../document/contents.js';
import { FILE } from '../../document/split.js';
import { asList, asMapping, asText } from '../../document/values.js';
import type { TableCalls, TableQuestion, UnderstoodTable } from '../../table/reading.js';
import { combine } from './combining.js';
import { ADDED_HEADER, isHeaded, isHeadless, typeByMarks, withHeader } from './headless.js';
import type { Host } from './hints.js';
import { keeping } from './joining.js';
import { offersFor } from './offers.js';
import { changesOf } from './rows.js';
import { likelyTable, meaningInWords, understoodColumns, type Headed } from './understood.js';

const IN_PROJECT = { file: FILE, line: 0, column: 0 };
/** The lines of an account that name a column, which the page shows as lists to choose from. */
const COLUMN_LINE = /^ {2}([A-Z]{1,2}|\d{1,3}) .* {2}\S/;

/** A cell that was misread loses its class as it crosses between threads. */
function revivedCell(cell: Cell): Cell {
  return typeof cell === 'object' ? new Misread(cell.message, cell.fix) : cell;
}

function revivedSheet(sheet: Sheet): Sheet {
  const rows = sheet.rows.map((row) => ({ ...row, cells: row.cells.map(revivedCell) }));
  return { ...sheet, rows };
}

/** What the user picks wins over what the project has saved under `columns`. */
function tellingsOf({ told, leftOut }: TableQuestion, saved: RawMapping): Telling[] {
  return [
    ...told.map(({ meaning, ...picked }) => ({ name: '', meaning, picked })),
    ...leftOut.map((name) => ({ name, meaning: IGNORE })),
    ...Object.entries(saved).map(([name, meaning]) => ({ name, meaning: asText(meaning) })),
  ].map((telling) => ({ ...telling, place: IN_PROJECT }));
}

/** A member with those of the user's choices that it leaves blank and that its type can have. */
function withChoices(member: RawMapping, choices: RawMapping, settings: Settings): RawMapping {
  const type = typeNamed(asText(member.type ?? choices.type));
  const keys = type?.schema(settings.barTable).shape ?? {};
  const { diameter, ...own } = choices;
  const sized = (bar: RawMapping): RawMapping => ({ ...bar, diameter: bar.diameter ?? diameter });
  const isLoose = type?.type === 'bars' && diameter !== undefined;
  return {
    ...member,
    ...keeping(own, (key) => member[key] === undefined && key in keys),
    ...(isLoose && { bars: asList(member.bars).filter(isMapping).map(sized) }),
  };
}

function rowsOf(table: InputDocument, chosen: RawMapping, { settings, defaults }: Host): Part[] {
  return asList(asMapping(table.data)?.members).flatMap((member, i) => {
    if (!isMapping(member)) return [];
    const listed = tableMemberAt(table, i);
    const values = withChoices(member, chosen, settings);
    const own = { ...layerAt(table, values, 'members', i), hints: listed?.hints };
    return [{ own, defaults: [defaults], table: listed?.table }];
  });
}

/** What the reader made of a book. */
interface Outcome {
  readonly read: ReadTables;
  readonly sheets: readonly Sheet[];
  readonly problems: readonly Problem[];
  /** That of its members, as far as anything tells. */
  readonly type: string | undefined;
}

function understood(table: Headed & { kind?: string }, outcome: Outcome): UnderstoodTable {
  const { read, problems } = outcome;
  const { sheet, header, kind } = table;
  const planned = read.findings.meanings.find(
    (each) => each.sheet === sheet.name && each.header === header.number,
  );
  const type = kind === 'bars' ? kind : (planned?.type ?? outcome.type);
  const isOneOfMany = read.tables.length > 1;
  const isOfEitherKind = !kind && type !== 'bars';
  return {
    title: isOneOfMany ? `${sheetTitle(sheet)}, from row ${header.number}` : '',
    isBarList: type === 'bars',
    columns: understoodColumns(table, read.findings.meanings, problems),
    offers: isOfEitherKind ? [...offersFor(type ?? 'beam'), ...offersFor('bars')] : offersFor(type),
  };
}

/** Its columns are shown as they came, and not under the headings that they were given. */
function understoodWithoutHeader(typed: Sheet, outcome: Outcome): UnderstoodTable {
  const header = { number: ADDED_HEADER, cells: [] };
  const table = understood({ sheet: typed, header, columns: [], rows: [...typed.rows] }, outcome);
  const given = outcome.sheets[0]?.rows[0]?.cells ?? [];
  const columns = table.columns.map((column) => {
    const heading = asText(given[column.index] as string);
    return { ...column, meaning: column.meaning ?? (meaningInWords(heading) || undefined) };
  });
  return { ...table, columns };
}

function tablesShown(outcome: Outcome, wanted: string | undefined): UnderstoodTable[] {
  const { read, sheets } = outcome;
  const shown = sheets.filter(({ name, hidden }) => (wanted ? name === wanted : !hidden));
  const tables = read.tables.length ? read.tables : shown.flatMap(likelyTable);
  return tables.filter(({ sheet }) => !sheet.isBvbs).map((table) => understood(table, outcome));
}

const interpret: TableCalls['interpret'] = (question) => {
  const { book, choices, told, text } = question;
  const { head = {}, members } = contentsOf(text);
  const shared = asMapping(head.defaults) ?? {};
  const stated = asMapping(head.settings) ?? {};

  const typed = book.sheets.map(revivedSheet);
  const headless = typed.length === 1 ? typed.find(isHeadless) : undefined;
  const likely = choices.type ?? (headless && typeByMarks(headless)) ?? book.likelyType;
  const headed = headless && withHeader(headless, told, likely);
  const sheets = headed ? [headed.sheet] : typed;

  const { unit, sheet, ...forMembers } = { ...choices, type: headed ? likely : choices.type };
  const chosen = keeping(forMembers, (key) => !!(forMembers as RawMapping)[key]);
  const read = readTables(
    { ...book, sheets },
    {
      unit,
      defaults: { ...shared, ...chosen },
      told: new ToldColumns(
        headed
          ? tellingsOf({ ...question, told: [] }, {})
          : tellingsOf(question, asMapping(head.columns) ?? {}),
      ),
      typesOfMarks: typesInYaml([{ ...head, members: members.filter(isMapping) }]),
    },
    sheet,
  );
  const { settings } = toSettings(soundKeys(settingsSchema, { ...read.implied, ...stated }));
  const document = read.document(settings);
  const { problems, warnings, readings } = read.findings;
  const host = { settings, defaults: { values: shared, locate: () => IN_PROJECT }, warnings };

  const unplaced = new Set<string>();
  const rows = rowsOf(document, chosen, host).map((row) =>
    head.building === undefined ? withoutPlace(row, unplaced) : row,
  );
  const standing = members.flatMap((values, member) => (values ? [{ member, values }] : []));
  const changes = changesOf(rows, standing, host, problems);
  const stopping = headed?.problems.length ? headed.problems : problems;
  const outcome = { read, sheets, problems: stopping, type: likely };
  return {
    ...changes,
    faults: headed?.problems.length ? [] : changes.faults,
    tables: headless ? [understoodWithoutHeader(headless, outcome)] : tablesShown(outcome, sheet),
    problems: stopping,
    warnings: headed?.problems.length ? [] : [...new Set([...warnings, ...unplaced])],
    notes: [
      ...(headed && likely && likely !== 'bars' ? [`The rows are taken to be ${likely}s.`] : []),
      ...readings.filter((line) => !COLUMN_LINE.test(line)).map((line) => line.trim()),
    ],
    settings: keeping(read.implied, (key) => stated[key] === undefined),
  };
};

export const tableCalls: TableCalls = { interpret, isHeaded, combine };
