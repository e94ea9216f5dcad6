import { giveAccount, noteMeanings } from '../../../input/table/account.js';
import type { Cells } from '../../../input/table/cells.js';
import type { RawMapping } from '../../../input/structure.js';
import type { TableContext, TablePart } from '../part.js';
import { accountOf, barsInWords, meaningsOf } from './account.js';
import { barColumns } from './columns.js';
import { warnOfDeductions } from './deductions.js';
import {
  checkBareLengths,
  checkDiameterGiven,
  warnOfFailedMembers,
  warnOfUnusedSets,
  warnOfWeighedCounts,
} from './doubts.js';
import { refuseUnusedRows, warnOfBarsInRemarks } from './dropped-rows.js';
import { checkUnusedColumns } from './dropped-steel.js';
import { gradesOf, warnOfUnusedGrades } from './grades.js';
import { plainLayout } from './layout/index.js';
import { barRowsOf } from './layout/layout.js';
import { columnsOfSizes } from './layout/sizes.js';
import { meaningsOfParts, notesOnParts, partsOf, checkParts } from './length-parts.js';
import { warnOfUnaddedLaps, withPartsAdded } from './length-parts.js';
import { listOf, type Line, type List } from './list.js';
import { membersOf } from './members.js';
import { settingsOfBvbs, settingsShown } from './own-schedule.js';
import { readLines } from './rows.js';
import { checkTotals } from './totals.js';
import { withWorkedLengths } from './worked-lengths.js';

/**
 * A list with a bar mark on each row, as members of loose bars. It is first made plain (`layout/`).
 * Then a column's heading suggests its role (`headings.ts`), and its cells and the other columns
 * settle it (`columns.ts`).
 */
export function readBarList(typed: Cells, context: TableContext): TablePart | undefined {
  const layout = plainLayout(typed, context);
  const { cells } = layout;
  const { rows, columns, sheet } = cells.table;
  const at = barColumns(cells, barRowsOf(layout));
  if (!at) return undefined;

  const list = listOf(cells, rows, at, context);
  const sorted = readLines(list, rows);
  const { lines, totals } = sorted;
  const parts = partsOf(list, lines);
  const meanings = new Map([...meaningsOf(list, lines), ...meaningsOfParts(parts)]);
  noteMeanings(cells, meanings);
  const unused = columns.filter((column) => !meanings.has(column));
  if (list.isTyped) {
    refuseUnusedRows(list, sorted);
    warnOfDeductions(list, sorted);
    checkParts(list, parts);
    if (!checkUnusedColumns(list, lines, unused)) return undefined;
  }
  if (!checkDiameterGiven(list) || !checkBareLengths(list, lines)) return undefined;

  const bySize = columnsOfSizes(columns);
  const mayCount = unused.filter((column) => !bySize.has(column));
  warnOfUnusedSets(list, lines, mayCount);
  if (list.isTyped) {
    warnOfUnusedGrades(list, lines, unused);
    warnOfBarsInRemarks(list, lines);
  }
  warnOfWeighedCounts(list, lines);
  const { grades, borrowed } = gradesOf(list, lines);
  warnOfFailedMembers(list, lines);
  const notes = [...notesOnParts(parts), ...layout.notes];
  if (sheet.isBvbs)
    cells.findings.readings.push(
      `${sheet.file}: a BVBS file of ${barsInWords(lines)}, with sound checksums.`,
    );
  else giveAccount(cells, accountOf(list, sorted, meanings, borrowed, notes));
  return {
    implied: settingsImplied(list, lines),
    members: (settings) => {
      warnOfUnaddedLaps(list, parts, settings);
      const whole = withPartsAdded(list, { lines, grades }, parts, settings);
      checkTotals(list, withWorkedLengths(list, whole.lines, whole.grades, settings), totals);
      return membersOf(list, whole.lines, whole.grades, settings);
    },
  };
}

function settingsImplied(list: List, lines: readonly Line[]): RawMapping | undefined {
  if (list.isTyped) return undefined;
  return list.isOwn ? settingsShown(list, lines) : settingsOfBvbs(lines);
}
