// From what is asked to the boxes that one member shows, whichever keys its file has used.
import type { RawMapping } from '../../../input/structure.js';
import type { Assignment } from '../../document/edit.js';
import { asList, asMapping } from '../../document/values.js';
import { childOf, described, dottedName, isOneBox, labelOf, slotAt, type Slot } from '../slot.js';
import type { Ask } from './ask.js';

export interface Box {
  readonly label: string;
  readonly slot: Slot;
  /** The dotted names of the keys that it serves for. */
  readonly names: readonly string[];
}

/** A member's slot as it is now, and as it was before it was typed in. */
export interface Subject {
  readonly now: Slot;
  readonly opened: Slot;
}

export function boxAt(owner: Slot, asked: Ask): Box {
  const { key, label, help, isNeeded = false, choices, ifBlank } = asked;
  const slot = described(slotAt(owner, key), help);
  const offersChoices = choices && !Array.isArray(slot.value);
  const schema = offersChoices
    ? { description: slot.schema.description ?? '', 'x-choices': choices }
    : slot.schema;
  const required = isNeeded && slot.fallback === undefined;
  return { label, slot: { ...slot, schema, required, ifBlank }, names: [dottedName(slot)] };
}

function isGiven({ value, fallback }: Slot): boolean {
  return (value ?? fallback) !== undefined;
}

function sidesOf({ schema }: Slot): readonly string[] {
  return schema.properties?.size?.['x-stands-for'] ?? [];
}

/** The keys that say the same thing as `key` in another way. */
function rivalsOf(key: string, { schema }: Slot): string[] {
  const sets = (schema['x-alternatives'] ?? []).filter(({ keys }) => keys.includes(key));
  return sets.flatMap(({ keys }) => keys).filter((other) => other !== key);
}

/** One box for a span, or for several. */
function spanBox(member: Slot, asked: Ask): Box {
  const { slot: one, ...box } = boxAt(member, asked);
  const several = childOf(member, 'spans');
  const assignments = (value: Slot['value']): Assignment[] => {
    const [kept, dropped] = asList(value).length > 1 ? [several, one] : [one, several];
    return [
      [kept.path, value],
      [dropped.path, undefined],
    ];
  };
  const slot = {
    ...one,
    schema: { ...several.schema, description: asked.help ?? '' },
    value: one.value ?? several.value,
    proxy: { assignments, covers: [several.written] },
  };
  return { ...box, slot, names: ['span', 'spans'] };
}

/** "230x450" in one box, unless the file has the sides apart. */
function sizeBoxes(subject: Subject, asked: Ask): Box[] {
  const within = asked.key.replace(/\.?size$/, '');
  const ownerIn = (member: Slot): Slot => (within ? slotAt(member, within) : member);
  const [owner, opened] = [ownerIn(subject.now), ownerIn(subject.opened)];
  if (typeof opened.value === 'string') return [boxAt(subject.now, { ...asked, key: within })];
  const sides = sidesOf(owner);
  const isApart = [...sides, 'diameter'].some((side) => isGiven(childOf(opened, side)));
  if (isApart && !isGiven(childOf(opened, 'size')))
    return sides.flatMap((side) => {
      const key = asked.key.replace(/size$/, side);
      return boxesOf(subject, { key, label: labelOf(key.replace('.', ' ')), isNeeded: true });
    });
  const isRound = isGiven(childOf(owner, 'diameter'));
  const { slot, label, names } = boxAt(subject.now, { ...asked, isNeeded: !isRound });
  const covered = sides.map((side) => childOf(owner, side));
  const covers = [...covered, ...(within ? [owner] : [])].map(({ written }) => written);
  const sized = { ...slot, proxy: { covers } };
  return [{ label, slot: sized, names: [...names, ...covered.map(dottedName)] }];
}

/** The box that is asked for; or those of its rivals, if the file has used them. */
function boxesOf(subject: Subject, asked: Ask): Box[] {
  const { now, opened } = subject;
  const { key } = asked;
  if (/\bsize$/.test(key)) return sizeBoxes(subject, asked);
  const ownKeys = key === 'span' ? [key, 'spans'] : [key];
  const rivals = [...rivalsOf(key, now), ...(sidesOf(now).includes(key) ? ['size'] : [])];
  const isWritten = (member: Slot) => (name: string) => slotAt(member, name).value !== undefined;
  const used = ownKeys.some(isWritten(opened)) ? [] : rivals.filter(isWritten(opened));
  // An outline is no one box. It is shown below, corner by corner.
  const standIns = used.filter((name) => isOneBox(childOf(now, name)));
  if (used.length > 0)
    return standIns.map((name) => boxAt(now, { key: name, label: labelOf(name) }));
  const isAnswered = rivals.some((name) => isGiven(childOf(now, name)));
  const own = { ...asked, isNeeded: !!asked.isNeeded && !isAnswered };
  return [key === 'span' ? spanBox(now, own) : boxAt(now, own)];
}

function isSettled({ key }: Ask, { opened }: Subject, settled: ReadonlySet<string>): boolean {
  const [top = ''] = key.split('.');
  const isInSize = sidesOf(opened).includes(top) && childOf(opened, 'size').value !== undefined;
  return settled.has(top) && !isInSize && childOf(opened, top).value === undefined;
}

/** A key that stands in for several that are asked for has one box. */
export function boxesFor(
  subject: Subject,
  asks: readonly Ask[],
  settled: ReadonlySet<string>,
): Box[] {
  const open = asks.filter((asked) => !isSettled(asked, subject, settled));
  const boxes = open.flatMap((asked) => boxesOf(subject, asked));
  const isFirst = ({ slot }: Box, at: number): boolean =>
    boxes.findIndex(({ names }) => names.includes(dottedName(slot))) === at;
  return boxes.filter(isFirst);
}

/** What the general notes and the defaults give a member that says nothing itself. */
export function notedFor(type: string, head: RawMapping | undefined): RawMapping {
  const settings = asMapping(head?.settings) ?? {};
  const noted = ['cover', 'hooks', 'anchorage'].map((key) => {
    const byType = asMapping(settings[key]);
    return [key, byType ? (byType[type] ?? byType.all) : settings[key]];
  });
  return { count: '1', ...Object.fromEntries(noted), ...asMapping(head?.defaults) };
}
