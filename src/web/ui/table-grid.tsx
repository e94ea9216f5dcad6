import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { indices, largest } from '../../common/lists.js';
import { columnLetter, type Problem } from '../../input/problems.js';
import type { Row, Sheet } from '../../input/table/sheet.js';
import { rowName } from '../../input/table/told-columns.js';

const FIRST_ROWS = 40;

interface Props {
  readonly sheet: Sheet;
  /** Of the whole book. */
  readonly problems: readonly Problem[];
  /** The rows that are not to be read, by their names. */
  readonly leftOut: readonly string[];
  setLeftOut(rows: readonly string[]): void;
  /** `column` counts from 0. */
  edit(row: Row, column: number, text: string): void;
}

/** A row that has had an error stays, so that it does not vanish as it is corrected. */
function useShownRows({ rows }: Sheet, problems: readonly Problem[]): Row[] {
  const faulted = useRef(new Set<number>()).current;
  for (const { line } of problems.slice(0, FIRST_ROWS)) faulted.add(line);
  return rows.filter(({ number }, i) => i < FIRST_ROWS || faulted.has(number));
}

interface CellProps extends Pick<Props, 'problems' | 'edit'> {
  readonly row: Row;
  readonly index: number;
}

function GridCell({ row, index, problems, edit }: CellProps): JSX.Element {
  const problem = problems.find(({ line, column }) => line === row.number && column === index + 1);
  const cell = row.cells[index];
  return (
    <td>
      <input
        aria-label={`${columnLetter(index + 1)}${row.number}`}
        aria-invalid={!!problem}
        title={problem?.message}
        defaultValue={typeof cell === 'string' ? cell : ''}
        onInput={(event) => edit(row, index, event.currentTarget.value)}
      />
    </td>
  );
}

function RowTick({ sheet, row, leftOut, setLeftOut }: Props & { row: Row }): JSX.Element {
  const name = rowName(sheet, row);
  const others = leftOut.filter((each) => each !== name);
  return (
    <th scope="row">
      <label>
        <input
          type="checkbox"
          aria-label={`Read row ${row.number}`}
          checked={!leftOut.includes(name)}
          onChange={(event) => setLeftOut(event.currentTarget.checked ? others : [...others, name])}
        />
        {row.number}
      </label>
    </th>
  );
}

/** The first rows of a sheet and all those with an error, as cells that can be typed in. */
export function Grid(props: Props): JSX.Element {
  const { sheet, problems, leftOut, edit } = props;
  const own = problems.filter(({ table }) => table && table.sheet === sheet.name);
  const rows = useShownRows(sheet, own);
  const widest = largest(rows, ({ cells }) => cells.length, 0);
  // There is always a blank column to type in.
  const columns = indices(widest + 1);
  return (
    <section class="block">
      <h3>
        {sheet.name ?? 'Its cells'}
        <small>
          {rows.length < sheet.rows.length && `${rows.length} of ${sheet.rows.length} rows shown. `}
          Type in a cell to correct it, or untick a row to leave it out.
        </small>
      </h3>
      <div class="grid">
        <table>
          <thead>
            <tr>
              <td />
              {columns.map((i) => (
                <th key={i} scope="col">
                  {columnLetter(i + 1)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.number} class={leftOut.includes(rowName(sheet, row)) ? 'left-out' : ''}>
                <RowTick {...props} row={row} />
                {columns.map((i) => (
                  <GridCell key={i} row={row} index={i} problems={own} edit={edit} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
