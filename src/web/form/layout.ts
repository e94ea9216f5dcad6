import {
  childOf,
  dottedName,
  faultsWithin,
  isOneBox,
  keysOf,
  type Editing,
  type Slot,
} from './slot.js';

/** Where each key of a mapping goes in its form. */
export interface Layout {
  /** `box` is the key's own slot, or that of its short form. */
  readonly boxes: readonly { readonly name: string; readonly box: Slot }[];
  /** Lists and mappings, each with a card. */
  readonly groups: readonly Slot[];
  /** Boxes that are shown only when more is asked for. */
  readonly rare: readonly Slot[];
  /** Lists and mappings that are offered to be added. */
  readonly unused: readonly Slot[];
}

/** How many of a mapping's boxes are shown at first. */
function usualCount(boxes: number, hasShortForm: boolean): number {
  if (boxes > 10) return 6;
  return boxes > 4 && hasShortForm ? 3 : 4;
}

/** A description changes no bar, so it never takes the place of a box that does. */
export function usualKeys(slot: Slot): string[] {
  const keys = keysOf(slot).filter((key) => key !== 'description');
  const boxes = keys.filter((key) => isOneBox(childOf(slot, key)));
  return boxes.slice(0, usualCount(boxes.length, !!slot.schema['x-short']));
}

export function isOffered(slot: Slot, { taken, settled }: Editing): boolean {
  const name = dottedName(slot);
  return !taken.has(name) && (slot.value !== undefined || !settled.has(name));
}

/** A mapping that has some of its boxes elsewhere is shown only for the sake of the others. */
export function mustBeShown(slot: Slot, editing: Editing): boolean {
  if (!isOffered(slot, editing)) return false;
  const within = `${dottedName(slot)}.`;
  if ([...editing.taken].some((name) => name.startsWith(within)))
    return keysOf(slot).some((key) => mustBeShown(childOf(slot, key), editing));
  return slot.value !== undefined || slot.required || faultsWithin(slot, editing.faults).length > 0;
}

/** A mapping whose short form is `all`, such as cover, is one box until more is asked for. */
function usualShortKey({ schema }: Slot): string | undefined {
  const key = schema['x-short'];
  return key === 'all' || key === 'main' ? key : undefined;
}

function mayBeOneBox(slot: Slot): boolean {
  return isOneBox(slot) || usualShortKey(slot) !== undefined;
}

/** The one box in which a slot is typed, if one will do. */
function boxOf(slot: Slot, expanded: boolean): Slot | undefined {
  if (isOneBox(slot)) return slot;
  const shortKey = usualShortKey(slot);
  const isSpelledOut = expanded || typeof slot.value === 'object';
  return shortKey && !isSpelledOut ? childOf(slot, shortKey) : undefined;
}

/** `expanded` is whether more has been asked for. */
export function layoutOf(
  slots: readonly Slot[],
  shown: ReadonlySet<string>,
  expanded: boolean,
): Layout {
  const others = slots.filter(({ name }) => !shown.has(name));
  const visible = slots.filter((slot) => shown.has(slot.name) || (expanded && mayBeOneBox(slot)));
  return {
    boxes: visible.flatMap((slot) => {
      const box = boxOf(slot, expanded);
      return box ? [{ name: slot.name, box }] : [];
    }),
    groups: visible.filter((slot) => !boxOf(slot, expanded)),
    rare: others.filter(mayBeOneBox),
    unused: others.filter((slot) => !mayBeOneBox(slot)),
  };
}
