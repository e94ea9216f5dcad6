import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { indices, unique } from '../../../common/lists.js';
import { asList, asMapping } from '../../document/values.js';
import { Icon } from '../../ui/icons.js';
import { OwnFaults } from '../faults.js';
import { Field } from '../field.js';
import { Group } from '../fields.js';
import { itemOf, labelOf, type Slot } from '../slot.js';
import { ask, type BarAsk } from './ask.js';
import { boxAt, type Box } from './boxes.js';
import { zoneBoxes, zonesOf } from './zones.js';

export function Boxes({ boxes }: { boxes: readonly Box[] }): JSX.Element {
  return (
    <div class="fields">
      {boxes.map(({ label, slot }) => (
        <Field key={slot.path.join()} label={label} slot={slot} />
      ))}
    </div>
  );
}

/** One call-out, with what is asked beside it and whatever else the file says of it. */
function Entry({ entry, asked }: { entry: Slot; asked: BarAsk }): JSX.Element {
  const { beside, ...callOut } = asked;
  // A key stays in view while it is emptied.
  const seen = useRef<string[]>([]);
  seen.current = unique([...seen.current, ...Object.keys(asMapping(entry.value) ?? {})]);
  const asks = [{ ...callOut, key: 'bars' }, ...beside];
  const others = seen.current.filter((key) => asks.every((each) => each.key !== key));
  const all = [
    ...asks,
    ...others.map((key) => ask(key, key === 'mark' ? 'Bar mark' : labelOf(key))),
  ];
  return <Boxes boxes={all.map((each) => boxAt(entry, each))} />;
}

/** A role that is not a list is its own one entry. */
function entriesOf(role: Slot, count: number): Slot[] {
  if (!role.schema.items) return [role];
  return indices(count).map((i) => ({ ...itemOf(role, i), fallback: asList(role.fallback)[i] }));
}

function InShort({ role, asked }: Props): JSX.Element {
  const most = useRef(1);
  const zones = asked.zones && zonesOf(role.value, asked.zones);
  most.current = zones ? 1 : Math.max(most.current, asList(role.value).length);
  const entries = entriesOf(role, most.current);
  const nth = (i: number): BarAsk =>
    i === 0 ? asked : { ...asked, label: `${asked.label} ${i + 1}`, isNeeded: false };
  return (
    <div>
      {zones ? (
        <Boxes boxes={zoneBoxes(role, zones, asked)} />
      ) : (
        entries.map((entry, i) => <Entry key={i} entry={entry} asked={nth(i)} />)
      )}
      {Array.isArray(role.value) && <OwnFaults slot={role} />}
      {asList(role.value).map((_, i) => (
        <OwnFaults key={i} slot={itemOf(role, i)} />
      ))}
    </div>
  );
}

interface Props {
  readonly role: Slot;
  readonly asked: BarAsk;
}

/** A role of bars, as a line of a drawing's schedule. It opens out to all its keys. */
export function BarRow({ role, asked }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const more = `More about ${asked.label.toLowerCase()}`;
  return (
    <div class="bar-row" role="group" aria-label={asked.label}>
      {isOpen ? (
        <div>
          <Group slot={role} title={asked.label} removed={() => setOpen(false)} />
        </div>
      ) : (
        <InShort role={role} asked={asked} />
      )}
      <button
        type="button"
        class="bare opener"
        title={more}
        aria-label={more}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Icon name={isOpen ? 'minus' : 'more'} />
      </button>
    </div>
  );
}
