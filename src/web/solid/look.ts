// How each bar is painted, and whether it is shown.
import { itemAt, unique } from '../../common/lists.js';
import type { Chosen, Solid, SolidMember, Strand } from './model.js';

export interface Look {
  readonly colourBy: 'role' | 'member';
  readonly links: boolean;
  readonly slabs: boolean;
  readonly concrete: boolean;
  readonly chosen: Chosen | undefined;
}

/** The page's own colour for a chosen bar. No other bar is near it, nor near the red of a clash. */
export const HIGHLIGHT = '#f2600c';

const COLOURS = [
  '#1f62c4',
  '#1e9150',
  '#8a45b8',
  '#b08a00',
  '#0e9aa7',
  '#c2458f',
  '#59677a',
  '#7a5230',
  '#6f9a12',
  '#26357a',
];

function colourNumbered(number: number): string {
  return itemAt(COLOURS, number % COLOURS.length);
}

/** Gives the colour of a row's bars. */
export function colouring({ members }: Solid, by: Look['colourBy']): (bars: Chosen) => string {
  if (by === 'member') return ({ member }) => colourNumbered(member);
  const roles = unique(members.flatMap(({ rows }) => rows.map(({ role }) => role)));
  // Loose bars have but one role, and are told apart by their marks.
  if (members.length === 1 && roles.length === 1) return ({ row }) => colourNumbered(row);
  return ({ member, row }) =>
    colourNumbered(roles.indexOf(itemAt(itemAt(members, member).rows, row).role));
}

export function isSlab({ type }: SolidMember): boolean {
  return type === 'slab';
}

export function isChosen({ chosen }: Look, { member, row }: Chosen): boolean {
  return chosen?.member === member && chosen.row === row;
}

/** A slab that is shown by itself is never hidden. */
export function showsMember({ members }: Solid, { slabs }: Look, member: number): boolean {
  return slabs || members.length === 1 || !isSlab(itemAt(members, member));
}

/** The chosen bars are shown, though the rest of their kind are hidden. */
export function showsStrand(solid: Solid, look: Look, member: number, strand: Strand): boolean {
  if (isChosen(look, { member, row: strand.row })) return true;
  return showsMember(solid, look, member) && (look.links || !strand.isLink);
}
