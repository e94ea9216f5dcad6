// The kinds of member, as a set sorts and names them.
import { capitalised } from '../../common/lists.js';

/** What bears on the soil or on piles, in the order of their details. */
export const BASES = ['footing', 'pile-cap', 'combined-footing', 'raft', 'retaining-wall'];
export const FOUNDATIONS = ['pile', ...BASES];

/** "Pile cap". */
export function kindName(type: string): string {
  return capitalised(type.replaceAll('-', ' '));
}

/** "Pile caps". */
export function kindsName(type: string): string {
  return kindName(type).replace(/s?$/, 's');
}
