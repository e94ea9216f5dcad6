// Links as a drawing gives them: close at the ends, and wider between. The file lists each zone.
import type { Raw, RawMapping } from '../../../input/structure.js';
import type { Assignment } from '../../document/edit.js';
import { asList, asMapping, asText } from '../../document/values.js';
import { childOf, described, itemOf, type Slot } from '../slot.js';
import type { BarAsk } from './ask.js';
import type { Box } from './boxes.js';

/** As typed; a blank is empty. */
export interface Zones {
  readonly ends: string;
  readonly middle: string;
  readonly extent: string;
}

/** All of "2L-8 @ 100" but its spacing. */
const BEFORE_SPACING = /^(?:\dL[- ]?)?\D{0,3}\d+[^\d@]*@ ?/i;

/** Nothing, if three boxes cannot say all that the file does. */
export function zonesOf(value: Raw | undefined, count: number): Zones | undefined {
  const entries = asList(value).map((entry): RawMapping => asMapping(entry) ?? { bars: entry });
  const [start, between] = entries;
  const zones = {
    ends: asText(start?.bars),
    middle: asText(between?.bars),
    extent: asText(start?.extent),
  };
  const words = (list: readonly Raw[]): string =>
    JSON.stringify(list.map((entry) => Object.entries(asMapping(entry) ?? { bars: entry }).sort()));
  return words(asList(valueOf(zones, count))) === words(entries) ? zones : undefined;
}

function entryOf(bars: string, extent = ''): Raw {
  if (bars && !extent) return bars;
  return { ...(bars && { bars }), ...(extent && { extent }) };
}

/** A zone that is still blank keeps its place, so that it is asked for and never left bare. */
export function valueOf({ ends, middle, extent }: Zones, count: number): Raw | undefined {
  if (!middle && !extent) return ends || undefined;
  const end = entryOf(ends, extent);
  return [end, entryOf(middle), end].slice(0, count);
}

function slotsOf(role: Slot, part: keyof Zones, count: number): [Slot, ...Slot[]] {
  if (part === 'middle') return [childOf(itemOf(role, 1), 'bars')];
  const inZone = (i: number): Slot => childOf(itemOf(role, i), part === 'ends' ? 'bars' : 'extent');
  return count === 3 ? [inZone(0), inZone(2)] : [inZone(0)];
}

export function zoneBoxes(role: Slot, zones: Zones, asked: BarAsk): Box[] {
  const count = asked.zones ?? 3;
  const isListed = asList(role.value).length === count;
  const box = (part: keyof Zones, label: string, help: string | undefined): Box => {
    const slots = slotsOf(role, part, count);
    // Zones that are already listed are changed where they stand, to keep their comments.
    const assignments = (value: Raw | undefined): Assignment[] =>
      isListed && value
        ? slots.map(({ path }) => [path, value])
        : [[role.path, valueOf({ ...zones, [part]: asText(value) }, count)]];
    const inFull = (typed: string): string =>
      part === 'middle' && /^\d+$/.test(typed)
        ? (BEFORE_SPACING.exec(zones.ends)?.[0] ?? '') + typed
        : typed;
    const covers = slots.map(({ written }) => written);
    const proxy = { assignments, inFull, covers, part: `bars.${role.name}.${part}` };
    const fallback = part === 'ends' ? role.fallback : undefined;
    const required = part === 'ends' && !!asked.isNeeded && fallback === undefined;
    return { label, slot: { ...described(slots[0], help), proxy, fallback, required }, names: [] };
  };
  const [middle, rest] = count === 3 ? ['In the middle', 'a third'] : ['Further out', 'half'];
  return [
    box('ends', asked.label, asked.help),
    box('middle', middle, 'Only if they are wider there: the spacing, as 200, or 8@200'),
    box('extent', 'End zone', `The length of the closer ones: mm or L/4. If blank, ${rest}`),
  ];
}
