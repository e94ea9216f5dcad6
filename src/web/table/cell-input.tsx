import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useLatest } from '../state/use-window.js';
import { fillDown, openForm, paste, typeIn, type Desk } from './actions.js';
import type { Cell } from './cells.js';
import { partOf, type Spot } from './changes.js';
import { textsOf } from './clipboard.js';
import type { TableColumn } from './columns.js';
import { stepped, tabbedTo } from './keys.js';
import { pastedIn, putCopied } from './transfer.js';

interface Props {
  readonly desk: Desk;
  readonly column: TableColumn;
  readonly cell: Cell;
  readonly label: string;
  readonly invalid: boolean;
  /** Whether the table has the focus, which then moves from cell to cell with the cursor. */
  readonly focus: { current: boolean };
}

/** What is typed in a cell is kept apart until it is entered, so that it is one step for Undo. */
interface Typing {
  /** The caret is in the text, and the side arrows move it. */
  isOpen: boolean;
  isChanged: boolean;
}

/** A cell's box, and the ways to end its typing. */
interface Box {
  readonly desk: Desk;
  readonly cell: Cell;
  readonly typing: Typing;
  enter(): void;
  abandon(): void;
}

function destination(event: KeyboardEvent, { cursor, table }: Desk): Spot | undefined {
  const { spot } = cursor;
  const size = { row: table.rows.length, column: table.columns.length };
  if (event.key === 'Tab') return tabbedTo(spot, event.shiftKey, size);
  if (event.key === 'Enter') return { ...spot, row: spot.row + (event.shiftKey ? -1 : 1) };
  return stepped(spot, event);
}

/** Says whether the key has moved the cursor, or stretched its block. */
function moved(event: KeyboardEvent, { desk, typing, enter }: Box): boolean {
  const { cursor } = desk;
  if (typing.isOpen && /Left|Right|Home|End/.test(event.key)) return false;
  const corner = event.shiftKey ? stepped(cursor.corner, event) : undefined;
  const spot = destination(event, desk);
  if (!spot) return false;
  enter();
  if (corner) cursor.stretchTo(corner);
  else cursor.moveTo(spot);
  return true;
}

function openAtEnd(input: HTMLInputElement, typing: Typing): void {
  typing.isOpen = true;
  input.setSelectionRange(input.value.length, input.value.length);
}

/** What a key does that is no move; or nothing, if it is the browser's or the page's. */
function commandOf(event: KeyboardEvent, box: Box): (() => void) | undefined {
  const { desk, cell, typing, abandon } = box;
  const { cursor } = desk;
  const input = event.currentTarget as HTMLInputElement;
  const key = event.ctrlKey || event.metaKey ? `Ctrl+${event.key.toLowerCase()}` : event.key;
  const isTyping = typing.isOpen || typing.isChanged;
  if (cell.isRich && (key === 'Enter' || key === 'F2')) return () => openForm(desk);
  if (key === 'F2') return () => openAtEnd(input, typing);
  if (key === 'Ctrl+d') return () => fillDown(desk);
  if (isTyping) return key === 'Escape' || key === 'Ctrl+z' ? abandon : undefined;
  if (key === 'Delete') return () => typeIn(desk, cursor.block, '');
  // Tab stays within the table, so there must be another way out.
  if (key === 'Escape') return () => document.getElementById('table-type')?.focus();
  if (key !== 'Ctrl+a') return undefined;
  return () => cursor.chooseAll();
}

function onKey(event: KeyboardEvent, box: Box): void {
  if (event.isComposing) return;
  const command = commandOf(event, box);
  const isForPage = (event.ctrlKey || event.metaKey) && /^[sdp]$/i.test(event.key);
  if (isForPage) box.enter();
  command?.();
  if (!command && !moved(event, box)) return;
  event.preventDefault();
  event.stopPropagation();
}

/** Part of a text that is being typed is copied and pasted as in any box. */
function clipboardHandlers({ desk, typing, abandon }: Box): JSX.IntrinsicElements['input'] {
  const { table, cursor } = desk;
  const isTyping = (): boolean => typing.isOpen || typing.isChanged;
  const copy = (event: ClipboardEvent): void => {
    if (!isTyping()) putCopied(event, textsOf(partOf(table, cursor.block)));
  };
  return {
    onCopy: copy,
    onCut: (event) => {
      copy(event);
      if (!isTyping()) typeIn(desk, cursor.block, '');
    },
    onPaste: (event) => {
      const pasted = pastedIn(event);
      const isOneText = !/[\t\n]/.test(pasted.text.trim());
      if (!pasted.text || (isTyping() && isOneText)) return;
      event.preventDefault();
      abandon();
      void paste(desk, pasted);
    },
  };
}

/** The one box of the table, which stands in the cell of the cursor. */
export function CellInput({ desk, column, cell, label, invalid, focus }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const typing = useRef<Typing>({ isOpen: false, isChanged: false }).current;
  const text = cell.isDefault ? '' : cell.text;
  const latest = useLatest({ desk, text });

  const abandon = (): void => {
    Object.assign(typing, { isOpen: false, isChanged: false });
    if (!input.current) return;
    input.current.value = latest.current.text;
    if (document.activeElement === input.current) input.current.select();
  };
  const enter = (): void => {
    const typed = typing.isChanged ? input.current?.value : undefined;
    const { spot } = latest.current.desk.cursor;
    abandon();
    if (typed !== undefined) typeIn(latest.current.desk, { from: spot, to: spot }, typed);
  };
  const box = { desk, cell, typing, enter, abandon };

  useLayoutEffect(abandon, [text]);
  useLayoutEffect(() => {
    if (focus.current) input.current?.focus({ preventScroll: true });
  }, []);

  const isFigure = column.holds === 'value' && column.unit && /^[\d.]*$/.test(cell.text);
  return (
    <input
      ref={input}
      aria-label={label}
      aria-invalid={invalid}
      aria-describedby="table-help"
      placeholder={cell.isDefault ? cell.text : ''}
      readOnly={cell.isRich}
      inputMode={isFigure && !/offset/.test(column.name) ? 'decimal' : 'text'}
      enterkeyhint="next"
      autocomplete="off"
      autocapitalize="off"
      autoCorrect="off"
      spellcheck={false}
      onFocus={(event) => event.currentTarget.select()}
      onPointerDown={(event) => (typing.isOpen = document.activeElement === event.currentTarget)}
      onInput={() => (typing.isChanged = true)}
      onKeyDown={(event) => onKey(event, box)}
      onBlur={enter}
      {...clipboardHandlers(box)}
    />
  );
}
