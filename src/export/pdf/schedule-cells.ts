import { counted, unique } from '../../common/lists.js';
import type { Measure, Scene } from '../../drawing/scene.js';
import { sketch, sketchHeight } from '../../drawing/sketch/index.js';
import type { Units } from '../../model/units.js';
import { isCount } from '../../rebar/shape-codes.js';
import type { Shape } from '../../rebar/shape.js';
import { originLabel } from '../../schedule/origins.js';
import type { Row } from '../../schedule/schedule.js';
import { zonesInWords } from '../bar-words.js';
import { CHANGE_NAMES } from '../changes.js';
import { barCount, type Entry } from '../columns.js';
import { spoken } from '../display.js';
import { perShape } from '../per-shape.js';
import type { Cell } from './table-cell.js';

export function serialCell({ serial, row }: Entry): Cell {
  return { text: String(serial), note: row.change && '▲' };
}

function hasOneZone({ zones }: Row): boolean {
  return zones.length === 1;
}

/** "stirrups @ 150, 200". The role of a loose bar says nothing. */
function roleWords({ member, row }: Entry, units: Units): string {
  if (member.type === 'bars') return '';
  const role = spoken(row.role);
  if (hasOneZone(row)) return `${role} ${zonesInWords(row, units, false).join()}`;
  const { length } = units;
  const spacings = unique(row.sets.flatMap(({ spacing }) => (spacing ? length.text(spacing) : [])));
  return spacings.length ? `${role} @\u00a0${spacings.join(', ')}` : role;
}

/** In characters: a longer description would make the mark's narrow cell very tall. */
const LONGEST_IN_A_CELL = 36;

function hasShortDescription({ description = '' }: Row): boolean {
  return description.length <= LONGEST_IN_A_CELL;
}

export function markCell(entry: Entry, units: Units): Cell {
  const { member, row } = entry;
  const details = [
    roleWords(entry, units),
    row.couplers && counted(member.count * row.couplers, 'coupler'),
    member.status === 'failed' && 'FAILED',
    row.change && CHANGE_NAMES[row.change.kind].toUpperCase(),
  ];
  const description = hasShortDescription(row) ? row.description : undefined;
  const note = [description, details.filter(Boolean).join(', '), originLabel(member, row)];
  return { text: row.mark, bold: true, note };
}

function onOneLine(words: string): string {
  return words.replaceAll(' ', '\u00a0');
}

/** What is too long for a row's cells, and takes a line under it. Empty if there is nothing. */
export function wordsUnder({ row }: Entry, units: Units): string {
  const zones = hasOneZone(row) ? [] : zonesInWords(row, units).map(onOneLine);
  const words = [!hasShortDescription(row) && row.description, zones.join(', ')].filter(Boolean);
  return words.length ? `${row.mark}: ${words.join('; ')}` : '';
}

export function sizeCell({ row }: Entry): Cell {
  return { text: row.size.name, bold: true, note: row.steel.name };
}

export function barsCell(entry: Entry): Cell {
  const { member, row } = entry;
  const note = member.count > 1 ? `${member.count} × ${row.count}` : undefined;
  return { text: String(barCount(entry)), bold: true, note };
}

/** A product, or a short working such as 196 = 204 − 8. */
const NEVER_BROKEN = / (×|cos) | = [\d.]+ − /g;

function unbroken(sum: string): string {
  return sum.replace(NEVER_BROKEN, onOneLine);
}

function sumWords({ cutLength, formula }: Row, units: Units): string | undefined {
  // A sum of one figure, which is the cut length itself, says nothing.
  if (cutLength - Number(formula) < 1) return undefined;
  return units.name === 'metric' ? unbroken(formula) : `${unbroken(formula)}\u00a0mm`;
}

export function cutLengthCell({ row }: Entry, units: Units): Cell {
  const working = row.fromSketch && `(${unbroken(row.fromSketch)})`;
  const note = [sumWords(row, units), working];
  return { text: units.length.text(row.cutLength), bold: true, note };
}

export function dimensionCell({ row }: Entry, letter: string, { length }: Units): Cell {
  const value = row.dimensions[letter];
  if (value === undefined) return '';
  return isCount(row.code, letter) ? { text: String(value), note: 'turns' } : length.text(value);
}

/** For one column. Each shape is sketched once. */
export function sketchCells({ length }: Units, measure: Measure): (entry: Entry) => Cell {
  let sketchOf: ((shape: Shape) => Scene) | undefined;
  return ({ row }) => ({
    draw: (width) => {
      // The column's width is known only once the table is laid out.
      sketchOf ??= perShape((shape) =>
        sketch(shape, width, sketchHeight(shape), measure, length.text),
      );
      return sketchOf(row.shape);
    },
  });
}
