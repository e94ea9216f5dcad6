import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { indices, largest, sum, unique } from '../../common/lists.js';
import { nameOf } from '../ui/words.js';
import { openForm, type Desk } from './actions.js';
import { CellInput } from './cell-input.js';
import { cellOf, type Cell } from './cells.js';
import type { Block, Spot } from './changes.js';
import type { TableColumn } from './columns.js';
import { faultsOfRow } from './faults.js';
import type { MemberTable, TableRow } from './schedule.js';

/** The rows that are drawn beyond those in view, on each side. */
const SPARE_ROWS = 8;
/** Of a column, in characters. */
const NARROWEST = 4;
const WIDEST = 26;
const WIDEST_MARK = 9;
const WIDEST_RICH = 16;
const ROWS_MEASURED = 200;
const SIGNS = { ok: '✓', failed: '✕', unchecked: '–', error: '!' };

function isIn({ from, to }: Block, { row, column }: Spot): boolean {
  return row >= from.row && row <= to.row && column >= from.column && column <= to.column;
}

/** In characters. A heading may take two lines. */
function widthOf(column: TableColumn, rows: readonly TableRow[]): number {
  const lengthOf = ({ text, isRich }: Cell): number => {
    const length = text.length + 0.7 * (text.match(/[@mwMW]/g)?.length ?? 0);
    return isRich ? Math.min(length, WIDEST_RICH) : length;
  };
  const texts = largest(rows.slice(0, ROWS_MEASURED), (row) => lengthOf(cellOf(column, row)), 0);
  const longestWord = largest(column.heading.split(' '), ({ length }) => length, 0);
  const heading = 0.85 * Math.max(longestWord, column.heading.length / 2 + 1);
  const least = column.holds === 'bars' ? 7 : NARROWEST;
  return Math.min(Math.max(least, texts, heading), column.name === 'id' ? WIDEST_MARK : WIDEST);
}

function trackList({ columns, rows }: MemberTable): string {
  const widths = columns.map((column, i) => widthOf(column, rows) + (i === 0 ? 2.5 : 0));
  const [mark, ...others] = widths.map((width) => `calc(${width.toFixed(1)}ch + 18px)`);
  return [mark, 'calc(8ch + 12px)', ...others].join(' ');
}

/** Keeps what is typed, before the cursor leaves it. */
function leaveCell(): void {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
}

interface RowProps {
  readonly desk: Desk;
  readonly row: TableRow;
  readonly index: number;
  readonly focus: { current: boolean };
}

/** A click or a tap moves the cursor; with Shift, or by dragging, it chooses a block. */
function pointerHandlers({ desk, focus }: RowProps, spot: Spot): JSX.IntrinsicElements['div'] {
  const { cursor } = desk;
  return {
    onMouseDown: (event) => {
      if (event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      leaveCell();
      const box = event.currentTarget.closest('[role=grid]')?.querySelector('input');
      box?.focus({ preventScroll: true });
      focus.current = true;
      if (event.shiftKey) cursor.stretchTo(spot);
      else cursor.moveTo(spot);
    },
    onMouseEnter: (event) => {
      if (event.buttons === 1 && focus.current) cursor.stretchTo(spot);
    },
  };
}

function GridRow(props: RowProps): JSX.Element {
  const { desk, row, index, focus } = props;
  const { table, cursor, page } = desk;
  const faults = faultsOfRow(row, table.columns, page.findings.faults);
  const standings = page.findings.answer?.standings;
  // Just after a row is added or removed, the standings are those of other positions.
  const isInStep = standings?.length === page.project.contents.members.length;
  const standing = isInStep ? standings[row.member] : undefined;
  const state = faults.size ? { status: 'error' as const, stamp: 'Error' } : standing;
  const name = nameOf(row.own, row.member);

  const cells = table.columns.map((column, i) => {
    const spot = { row: index, column: i };
    const cell = cellOf(column, row);
    const isCursor = cursor.spot.row === index && cursor.spot.column === i;
    const looks = { default: cell.isDefault, rich: cell.isRich, faulty: faults.has(i) };
    return (
      <div
        key={column.name}
        role={i === 0 ? 'rowheader' : 'gridcell'}
        class={Object.entries({ ...looks, cursor: isCursor })
          .flatMap(([look, has]) => (has ? [look] : []))
          .join(' ')}
        aria-selected={isIn(cursor.block, spot)}
        title={cell.text.length > WIDEST_RICH ? cell.text : undefined}
        onDblClick={cell.isRich ? () => openForm(desk) : undefined}
        {...pointerHandlers(props, spot)}
      >
        {i === 0 && (
          <span class={`sign ${state?.status}`} role="img" aria-label={state?.stamp ?? 'Waiting'}>
            {state && SIGNS[state.status]}
          </span>
        )}
        {isCursor ? (
          <CellInput
            key={row.member}
            {...{ desk, column, cell, focus }}
            label={`${column.heading} of ${name}`}
            invalid={looks.faulty}
          />
        ) : (
          <span class="text">{cell.text}</span>
        )}
      </div>
    );
  });
  return (
    <div role="row" aria-rowindex={index + 2} style={{ '--row': index }}>
      {cells[0]}
      <div role="gridcell" class="weight" aria-readonly title={state?.stamp}>
        {standing?.weight}
      </div>
      {cells.slice(1)}
    </div>
  );
}

function Headings({ columns }: MemberTable): JSX.Element {
  const [mark, ...others] = columns.map(({ name, heading, unit, schema }) => (
    <div role="columnheader" key={name} title={schema.description}>
      {heading} {unit && <small>{unit}</small>}
    </div>
  ));
  return (
    <div role="row" class="headings" aria-rowindex={1}>
      {mark}
      <div role="columnheader" class="weight">
        Weight
      </div>
      {others}
    </div>
  );
}

/** The cursor's cell is kept clear of the headings and the marks, which lie over the rest. */
function bringIntoView(grid: HTMLElement): void {
  const [headings, mark, cell] = ['.headings', '.headings > *', '.cursor'].map((selector) =>
    grid.querySelector(selector)?.getBoundingClientRect(),
  );
  if (!headings || !mark || !cell) return;
  const { left, top } = grid.getBoundingClientRect();
  const beyond = (low: number, high: number): number[] => [Math.min(low, 0), Math.max(high, 0)];
  const down = beyond(cell.top - headings.bottom, cell.bottom - top - grid.clientHeight);
  const across = beyond(cell.left - mark.right, cell.right - left - grid.clientWidth);
  grid.scrollTop += sum(down, Number);
  const isAtMark = grid.querySelector('.cursor[role=rowheader]') !== null;
  grid.scrollLeft = isAtMark ? 0 : grid.scrollLeft + sum(across, Number);
}

/** Only the rows in view are drawn, and that of the cursor, which holds the focus. */
export function Grid({ desk, focus }: Pick<RowProps, 'desk' | 'focus'>): JSX.Element {
  const { table, cursor } = desk;
  const { rows, columns } = table;
  const grid = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ top: 0, count: 0 });
  const tracks = useMemo(() => trackList(table), [table]);

  const measure = (): void => {
    const height = grid.current?.querySelector('.cursor')?.parentElement?.offsetHeight;
    if (!grid.current || !height) return;
    const top = Math.floor(grid.current.scrollTop / height);
    const count = Math.ceil(grid.current.clientHeight / height);
    setView((old) => (old.top === top && old.count === count ? old : { top, count }));
  };
  useLayoutEffect(() => {
    const element = grid.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (grid.current) bringIntoView(grid.current);
  }, [cursor.spot.row, cursor.spot.column, view.count]);

  const near = indices(view.count + 2 * SPARE_ROWS).map((i) => view.top - SPARE_ROWS + i);
  const drawn = unique([...near, cursor.spot.row]).sort((a, b) => a - b);
  return (
    <div
      ref={grid}
      class="member-grid"
      role="grid"
      aria-label="Members, one to a row"
      aria-multiselectable
      aria-rowcount={rows.length + 1}
      aria-colcount={columns.length + 1}
      style={{ '--tracks': tracks, '--rows': rows.length }}
      onScroll={measure}
      onFocusIn={() => (focus.current = true)}
      // A cell that the cursor has left loses the focus too, but the next takes it at once.
      onFocusOut={() =>
        setTimeout(() => (focus.current = !!grid.current?.contains(document.activeElement)))
      }
    >
      <Headings {...table} />
      <div role="rowgroup">
        {drawn.flatMap((index) => {
          const row = rows[index];
          return row ? [<GridRow key={index} {...{ desk, row, index, focus }} />] : [];
        })}
      </div>
    </div>
  );
}
