// Where the user is in the table. The row is that of the open member, so every view follows it.
import { useState } from 'preact/hooks';
import type { Page } from '../state/use-page.js';
import { blockBetween, type Block, type Spot } from './changes.js';
import type { MemberTable } from './schedule.js';

export interface Cursor {
  /** The cell that is typed in. */
  readonly spot: Spot;
  /** The cells that are chosen, that one among them. */
  readonly block: Block;
  /** The corner of the block that Shift moves. */
  readonly corner: Spot;
  moveTo(spot: Spot): void;
  moveToColumn(name: string): void;
  stretchTo(corner: Spot): void;
  chooseAll(): void;
}

function clamped(index: number, count: number): number {
  return Math.max(0, Math.min(index, count - 1));
}

export function useCursor({ project, navigation }: Page, { rows, columns }: MemberTable): Cursor {
  // By its name, as columns come and go when they are filled and emptied.
  const [name, setName] = useState('id');
  const [stretch, setStretch] = useState<{ member: number | undefined; corner: Spot }>();
  const within = ({ row, column }: Spot): Spot => ({
    row: clamped(row, rows.length),
    column: clamped(column, columns.length),
  });
  const spot = within({
    row: rows.findIndex(({ member }) => member === project.member),
    column: columns.findIndex((column) => column.name === name),
  });
  const corner = stretch && stretch.member === project.member ? within(stretch.corner) : spot;
  return {
    spot,
    corner,
    block: blockBetween(spot, corner),
    moveTo: (wanted) => {
      const { row, column } = within(wanted);
      const member = rows[row]?.member;
      if (member !== undefined && member !== project.member) navigation.pick(member);
      setName(columns[column]?.name ?? name);
      setStretch(undefined);
    },
    moveToColumn: (wanted) => {
      setName(wanted);
      setStretch(undefined);
    },
    chooseAll: () => {
      const member = rows[0]?.member;
      project.note(() => ({ member }));
      setName('id');
      setStretch({ member, corner: { row: Infinity, column: Infinity } });
    },
    stretchTo: (wanted) => setStretch({ member: project.member, corner: within(wanted) }),
  };
}
