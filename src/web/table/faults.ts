// Which cell of the table each error belongs to.
import { groupBy } from '../../common/lists.js';
import { memberIn } from '../document/contents.js';
import type { Fault } from '../form/slot.js';
import { isAtPath } from './cells.js';
import type { TableColumn } from './columns.js';
import type { TableRow } from './schedule.js';

/** A row's errors, by column. One that is about no cell is at the mark. */
export function faultsOfRow(
  { member, own }: TableRow,
  columns: readonly TableColumn[],
  faults: readonly Fault[],
): Map<number, readonly Fault[]> {
  const columnOf = ({ path }: Fault): number => {
    const within = path.slice(2);
    const holding = columns.filter((column) => isAtPath(column, own, within));
    const exact = holding.find((column) => column.path.length === within.length) ?? holding[0];
    return exact ? columns.indexOf(exact) : 0;
  };
  return groupBy(
    faults.filter(({ path }) => memberIn(path) === member),
    columnOf,
  );
}
