import { largest, sum } from '../../common/lists.js';
import type { TitleBlock, TitleCell, TitleField } from '../../model/sheet-settings.js';
import { boxOfSize } from '../boxes.js';
import { Cursor, frame, group, LARGE, line, LINE_PITCH, SMALL, textAt } from '../lettering.js';
import type { Item, Measure, Scene, Text } from '../scene.js';
import { wrap } from '../wrapping.js';

export type TitleValues = Readonly<Record<TitleField, string>>;

// In mm on paper.
/** Round the text of a cell. */
const PADDING = { x: 1.5, y: 1 };
const AFTER_LABEL = 2;
const LARGE_PITCH = 6;
/** Round the notes. */
const NOTES_MARGIN = { x: 2, y: 1 };
const AFTER_NUMBER = 1.5;

/** The name of a field, in braces. */
const FIELD = /\{(\w+)\}/g;

/** Where a cell's text goes: the cell's top left corner, and the width inside its padding. */
interface Place {
  readonly left: number;
  readonly top: number;
  readonly room: number;
}

interface Drawn {
  readonly items: readonly Item[];
  readonly bottom: number;
}

function filledIn(cell: TitleCell, values: TitleValues): TitleCell {
  return { ...cell, text: cell.text.replace(FIELD, (_, name: TitleField) => values[name]) };
}

/** A label stands beside its text if both fit on a line, or it is short; else above it. */
function drawCell({ label, text, large }: TitleCell, place: Place, measure: Measure): Drawn {
  const { room } = place;
  const size = large ? LARGE : SMALL;
  const pitch = large ? LARGE_PITCH : LINE_PITCH;
  const labelWidth = label ? measure(label, SMALL) + AFTER_LABEL : 0;
  const beside = labelWidth + measure(text, size, true) <= room || labelWidth < room / 3;

  const x = place.left + PADDING.x;
  const cursor = new Cursor(place.top + PADDING.y);
  const items: Text[] = [];
  if (label && beside) {
    items.push(textAt(label, [x, cursor.y + pitch / 2]));
  } else if (label) {
    for (const each of wrap(label, room, SMALL, measure))
      items.push(textAt(each, [x, cursor.nextLine()]));
  }

  const indent = beside ? labelWidth : 0;
  for (const each of wrap(text, room - indent, size, measure, true)) {
    const y = cursor.nextLine(pitch);
    if (each) items.push(textAt(each, [x + indent, y], { size, bold: true }));
  }
  return { items, bottom: cursor.y + PADDING.y };
}

function drawRow(cells: readonly TitleCell[], top: number, width: number, measure: Measure): Drawn {
  const shares = sum(cells, (cell) => cell.share);
  const drawn: (Drawn & Place)[] = [];
  let left = 0;
  for (const cell of cells) {
    const place = { left, top, room: (width * cell.share) / shares - 2 * PADDING.x };
    drawn.push({ ...place, ...drawCell(cell, place, measure) });
    left += place.room + 2 * PADDING.x;
  }
  const bottom = largest(drawn, (cell) => cell.bottom);
  const dividers = drawn
    .slice(1)
    .map((cell) => line('thin', [cell.left, top], [cell.left, bottom]));
  return { items: [...drawn.flatMap((cell) => cell.items), ...dividers], bottom };
}

/** Ruled cells. A row grows to hold its text, so nothing is cut short or shrunk. */
export function drawRows(rows: TitleBlock['rows'], width: number, measure: Measure): Scene {
  const items: Item[] = [];
  let top = 0;
  for (const cells of rows) {
    const row = drawRow(cells, top, width, measure);
    items.push(...row.items);
    if (top) items.push(line('thin', [0, top], [width, top]));
    top = row.bottom;
  }
  return { width, height: top, items };
}

/** The block with its fields filled in. */
export function drawTitleBlock(
  { width, rows }: TitleBlock,
  values: TitleValues,
  measure: Measure,
): Scene {
  const filled = rows.map((cells) => cells.map((cell) => filledIn(cell, values)));
  const block = drawRows(filled, width, measure);
  const items = [...block.items, frame('border', boxOfSize(block))];
  return { ...block, items: [group('title-block', items)] };
}

/** Numbered notes, in a column `width` wide. */
export function drawNotes(notes: readonly string[], width: number, measure: Measure): Scene {
  const { x } = NOTES_MARGIN;
  const indent = measure(`${notes.length}.`, SMALL) + AFTER_NUMBER;
  const items = [textAt('NOTES', [x, NOTES_MARGIN.y + LINE_PITCH / 2], { bold: true })];
  const cursor = new Cursor(NOTES_MARGIN.y + LINE_PITCH);
  for (const [i, note] of notes.entries()) {
    items.push(textAt(`${i + 1}.`, [x, cursor.y + LINE_PITCH / 2]));
    for (const text of wrap(note, width - indent - 2 * x, SMALL, measure))
      items.push(textAt(text, [x + indent, cursor.nextLine()]));
  }
  return { width, height: cursor.y + NOTES_MARGIN.y, items: [group('notes', items)] };
}

/** The same in one paragraph, with no heading. */
export function drawRunOnNotes(notes: readonly string[], width: number, measure: Measure): Scene {
  const { x, y } = NOTES_MARGIN;
  const cursor = new Cursor(y);
  const lines = wrap(notes.join(' '), width - 2 * x, SMALL, measure);
  const items = lines.map((text) => textAt(text, [x, cursor.nextLine()]));
  return { width, height: cursor.y + y, items: [group('notes', items)] };
}
