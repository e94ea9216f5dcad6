// Reads a spreadsheet or pasted rows as the command would beside the project's file.
import { unique } from '../../../common/lists.js';
import type { InputDocument } from '../../../input/document.js';
import { Misread } from '../../../input/misread.js';
import { settingsSchema, toSettings } from '../../../input/settings.js';
import { isMapping, type RawMapping } from '../../../input/structure.js';
import { type Cell, type Sheet } from '../../../input/table/sheet.js';
import { IGNORE, ToldColumns, type Telling } from '../../../input/table/told-columns.js';
import type { Settings } from '../../../model/settings.js';
import { soundKeys } from '../../../project/files.js';
import { layerAt, typeNamed } from '../../../project/members.js';
import type { Part } from '../../../project/parts.js';
import { withoutPlace } from '../../../project/placeless.js';
import { typesInYaml } from '../../../project/read.js';
import { readTables, tableMemberAt } from '../../../project/tables/index.js';
import { contentsOf } from '../../document/contents.js';
import { FILE } from '../../document/split.js';
import { asList, asMapping, asText } from '../../document/values.js';
import type { TableCalls, TableQuestion, ToldColumn } from '../../table/reading.js';
import { combine } from './combining.js';
import { isHeaded, isHeadless, typeByMarks, withHeader } from './headless.js';
import type { Host } from './hints.js';
import { keeping } from './joining.js';
import { notesOf, tablesShown, type Prepared } from './outcome.js';
import { changesOf } from './rows.js';

const IN_PROJECT = { file: FILE, line: 0, column: 0 };

/** A cell that was misread loses its class as it crosses between threads. */
function revivedCell(cell: Cell): Cell {
  return typeof cell === 'object' ? new Misread(cell.message, cell.fix) : cell;
}

function revivedSheet(sheet: Sheet): Sheet {
  const rows = sheet.rows.map((row) => ({ ...row, cells: row.cells.map(revivedCell) }));
  return { ...sheet, rows };
}

/** What the user picks wins over what the project has saved under `columns`. */
function tellingsOf(told: readonly ToldColumn[], saved: RawMapping): Telling[] {
  return [
    ...told.map(({ meaning, ...picked }) => ({ name: '', meaning, picked })),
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

/** The sheets to read, and what is said of their columns and their members. */
function prepared(question: TableQuestion, head: RawMapping): Prepared {
  const { book, choices, told, leftOut } = question;
  const typed = book.sheets.map(revivedSheet);
  const headless = typed.length === 1 ? typed.find(isHeadless) : undefined;
  const rowsLeftOut = leftOut.map((name) => ({ name, meaning: IGNORE, place: IN_PROJECT }));
  if (!headless) {
    const tellings = [...tellingsOf(told, asMapping(head.columns) ?? {}), ...rowsLeftOut];
    return { sheets: typed, tellings, type: choices.type, unsaid: [] };
  }
  const type = choices.type ?? typeByMarks(headless) ?? book.likelyType;
  const { sheet, problems } = withHeader(headless, told, type);
  return { sheets: [sheet], tellings: rowsLeftOut, type, unsaid: problems, headless };
}

function withPlacesUsed(rows: readonly Part[], head: RawMapping, { warnings }: Host): Part[] {
  if (head.building !== undefined) return [...rows];
  const unplaced = new Set<string>();
  const lone = rows.map((row) => withoutPlace(row, unplaced));
  warnings.push(...unplaced);
  return lone;
}

const interpret: TableCalls['interpret'] = (question) => {
  const { head = {}, members } = contentsOf(question.text);
  const shared = asMapping(head.defaults) ?? {};
  const stated = asMapping(head.settings) ?? {};
  const input = prepared(question, head);
  const { unit, sheet, ...forMembers } = { ...question.choices, type: input.type };
  const chosen = Object.fromEntries(Object.entries(forMembers).filter(([, value]) => value));

  const context = {
    unit,
    defaults: { ...shared, ...chosen },
    told: new ToldColumns(input.tellings),
    typesOfMarks: typesInYaml([{ ...head, members: members.filter(isMapping) }]),
  };
  const read = readTables({ ...question.book, sheets: input.sheets }, context, sheet);
  const { settings } = toSettings(soundKeys(settingsSchema, { ...read.implied, ...stated }));
  const { problems, warnings } = read.findings;
  const host = { settings, defaults: { values: shared, locate: () => IN_PROJECT }, warnings };
  const rows = withPlacesUsed(rowsOf(read.document(settings), chosen, host), head, host);
  const standing = members.flatMap((values, member) => (values ? [{ member, values }] : []));
  const changes = changesOf(rows, standing, host, problems);

  // Until every column has a heading, whatever else is wrong may only follow from that.
  const errors = input.unsaid.length
    ? { problems: input.unsaid, faults: [], warnings: [] }
    : { problems, warnings: unique(warnings) };
  const outcome = { ...input, read, problems: errors.problems };
  return {
    ...changes,
    ...errors,
    tables: tablesShown(outcome, question),
    notes: notesOf(outcome),
    settings: keeping(read.implied, (key) => stated[key] === undefined),
  };
};

export const tableCalls: TableCalls = { interpret, isHeaded, combine };
