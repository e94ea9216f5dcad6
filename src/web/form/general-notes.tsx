import type { JSX } from 'preact';
import { asMapping } from '../document/values.js';
import { Field } from './field.js';
import { childOf, described, slotAt, type Slot } from './slot.js';

/** One of a drawing's general notes, which hold for every member. */
export interface Note {
  readonly label: string;
  readonly slot: Slot;
}

const COVERED = ['beam', 'slab', 'column', 'footing'];

/** A note says "50", with its d printed beside the box. */
function inDiameters(slot: Slot): Slot {
  return { ...slot, proxy: { inFull: (typed) => (/^[\d.]+$/.test(typed) ? `${typed}d` : typed) } };
}

/** One that differs by face is left to the settings. */
function coverNotes(settings: Slot): Note[] {
  const cover = childOf(settings, 'cover');
  const fallback = slotAt(cover, 'all.all').value;
  return COVERED.map((type) => ({
    label: `Cover in ${type}s`,
    slot: { ...described(slotAt(cover, `${type}.all`), ''), fallback },
  }));
}

/** What decides which notes are asked for. */
interface Stage {
  /** Its levels are its floors. */
  readonly isBuilding: boolean;
  /** With no member yet, there is none that has grades of its own. */
  readonly isEmpty: boolean;
}

export function notesOf(settings: Slot, defaults: Slot, { isBuilding, isEmpty }: Stage): Note[] {
  const note = (label: string, slot: Slot, help: string): Note => ({
    label,
    slot: described(slot, help),
  });
  const floor = note('Floor or pour', childOf(defaults, 'group'), 'Such as First floor');
  const lap = inDiameters(slotAt(settings, 'lap_length.all'));
  const asksFloor = !isBuilding || asMapping(defaults.value)?.group !== undefined;
  return [
    note('Concrete', { ...childOf(defaults, 'concrete'), required: isEmpty }, ''),
    note('Steel', { ...childOf(defaults, 'steel'), required: isEmpty }, ''),
    ...coverNotes(settings),
    note('Laps', lap, "In bar diameters. If blank, the code's"),
    note('Anchorage', slotAt(settings, 'anchorage.all'), 'Past a support’s face: Ld, 50d or mm'),
    ...(asksFloor ? [floor] : []),
    note('Ductile', childOf(settings, 'ductile'), 'To IS 13920'),
  ];
}

export function GeneralNotes({ notes }: { notes: readonly Note[] }): JSX.Element {
  return (
    <div class="fields">
      {notes.map(({ label, slot }) => (
        <Field key={label} label={label} slot={slot} />
      ))}
    </div>
  );
}
