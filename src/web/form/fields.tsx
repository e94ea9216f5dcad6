import type { JSX } from 'preact';
import { useContext, useRef, useState } from 'preact/hooks';
import { indices } from '../../common/lists.js';
import { focusSoon } from '../client/page.js';
import { asList } from '../document/values.js';
import { OwnFaults } from './faults.js';
import { Field } from './field.js';
import { Card } from './frames.js';
import { isOffered, layoutOf, mustBeShown, usualKeys } from './layout.js';
import {
  childOf,
  EditingContext,
  faultsWithin,
  isOneBox,
  itemOf,
  keysOf,
  labelOf,
  type Slot,
} from './slot.js';

const FIRST_ITEMS = 20;
const MORE_ITEMS = 100;
const MORE_NAMED = 3;

/** Moves to a slot's box, or to the first box in it. */
function focusOn({ path }: Slot): void {
  const name = CSS.escape(path.join('.'));
  focusSoon(() => document.querySelector(`[name="${name}"], [name^="${name}."]`));
}

function moreWords(rare: readonly Slot[]): string {
  const names = rare.slice(0, MORE_NAMED).map(({ name }) => labelOf(name).toLowerCase());
  return `More: ${names.join(', ')}${rare.length > MORE_NAMED ? '…' : ''}`;
}

/** A button to add each list or mapping that is not there yet. */
function Chips({ slots, add }: { slots: readonly Slot[]; add(slot: Slot): void }): JSX.Element {
  return (
    <div class="chips">
      {slots.map((slot) => (
        <button
          type="button"
          key={slot.name}
          class="chip"
          title={slot.schema.description}
          aria-label={`Add ${labelOf(slot.name).toLowerCase()}`}
          onClick={() => add(slot)}
        >
          + {labelOf(slot.name)}
        </button>
      ))}
    </div>
  );
}

interface ShownKeys {
  readonly shown: ReadonlySet<string>;
  show(slot: Slot): void;
  hide(slot: Slot): void;
}

/** A field that has been shown stays, so that it does not vanish as it is emptied. */
function useShownKeys(slots: readonly Slot[], usual: readonly string[]): ShownKeys {
  const editing = useContext(EditingContext);
  const shown = useRef(new Set(usual)).current;
  const [, setChanges] = useState(0);
  const redraw = (): void => setChanges((changes) => changes + 1);
  for (const slot of slots) if (mustBeShown(slot, editing)) shown.add(slot.name);
  return {
    shown,
    show: (slot) => {
      focusOn(slot);
      shown.add(slot.name);
      redraw();
    },
    hide: (slot) => {
      shown.delete(slot.name);
      redraw();
    },
  };
}

interface FieldsProps {
  readonly slot: Slot;
  readonly keys?: readonly string[];
  readonly usual?: readonly string[] | undefined;
  /** Whether the buttons that add lists and mappings also wait until more is asked for. */
  readonly isFolded?: boolean;
}

/**
 * Some keys of a mapping. Those that are written, needed or `usual` are shown, and the rest are a
 * click away.
 */
export function Fields({
  slot,
  keys = keysOf(slot),
  usual = usualKeys(slot),
  isFolded = false,
}: FieldsProps): JSX.Element {
  const editing = useContext(EditingContext);
  const children = keys.map((key) => childOf(slot, key)).filter((each) => isOffered(each, editing));
  const [expanded, setExpanded] = useState(false);
  const { shown, show, hide } = useShownKeys(children, usual);
  const { boxes, groups, rare, unused } = layoutOf(children, shown, expanded);
  const ownBoxes = boxes.filter(({ box }) => isOffered(box, editing));
  const waiting = isFolded ? [...rare, ...unused] : rare;
  return (
    <>
      <div class="fields">
        {ownBoxes.map(({ name, box }) => (
          <Field key={name} label={labelOf(name)} slot={box} />
        ))}
      </div>
      {waiting.length > 0 && (
        <button
          type="button"
          class="link more"
          aria-expanded={expanded}
          onClick={() => setExpanded(!expanded)}
        >
          {expanded ? 'Fewer options' : moreWords(waiting)}
        </button>
      )}
      {groups.map((group) => (
        <Group key={group.name} slot={group} removed={() => hide(group)} />
      ))}
      {unused.length > 0 && (expanded || !isFolded) && <Chips slots={unused} add={show} />}
    </>
  );
}

interface ItemsProps {
  readonly slot: Slot;
  readonly title?: string;
  /** The keys that each item shows at first. */
  readonly usual?: readonly string[] | undefined;
  readonly removed?: () => void;
}

/** A list or mapping within a mapping. */
export function Group({ slot, title = labelOf(slot.name), removed }: ItemsProps): JSX.Element {
  const { set } = useContext(EditingContext);
  if (slot.schema.items) return <Items slot={slot} title={title} removed={removed} />;
  const remove = (): void => {
    set(slot.path, undefined);
    removed?.();
  };
  return (
    <Card slot={slot} title={title} remove={remove}>
      <Fields slot={slot} />
    </Card>
  );
}

function Item({ slot, usual }: ItemsProps): JSX.Element {
  if (isOneBox(slot)) return <Field slot={slot} />;
  if (slot.schema.items) return <Items slot={{ ...slot, name: 'item' }} />;
  return <Fields slot={slot} usual={usual} isFolded={!!usual} />;
}

/** A list, with a card for each item. There is always one to type in. */
export function Items({
  slot,
  title: name = labelOf(slot.name),
  usual,
  removed,
}: ItemsProps): JSX.Element {
  const { set, faults } = useContext(EditingContext);
  const [lastAdded, setLastAdded] = useState(0);
  const [most, setMost] = useState(FIRST_ITEMS);
  const written = asList(slot.value).length;
  const hasBlankCard = lastAdded >= written;
  const count = hasBlankCard ? written + 1 : written;

  const isNew = (i: number): boolean => lastAdded > 0 && i >= lastAdded;
  const isFaulty = (i: number): boolean => faultsWithin(itemOf(slot, i), faults).length > 0;
  const visible = indices(count).filter((i) => i < most || isNew(i) || isFaulty(i));

  const remove = (i: number): void => {
    if (i < written) set([...slot.path, i], undefined);
    setLastAdded(0);
    if (count === 1) removed?.();
  };
  const add = (): void => {
    setLastAdded(written);
    focusOn(itemOf(slot, written));
  };
  return (
    <>
      {Array.isArray(slot.value) && <OwnFaults slot={slot} />}
      {visible.map((i) => {
        const item = itemOf(slot, i);
        const title = count > 1 ? `${name} ${i + 1}` : name;
        return (
          <Card key={i} slot={item} title={title} remove={() => remove(i)}>
            <Item slot={item} usual={usual} />
          </Card>
        );
      })}
      {visible.length < count && (
        <button type="button" class="link more" onClick={() => setMost(most + MORE_ITEMS)}>
          Show more of the {count}
        </button>
      )}
      {!hasBlankCard && count < (slot.schema.maxItems ?? Infinity) && (
        <button type="button" class="link another" onClick={add}>
          + Add to {name.toLowerCase()}
        </button>
      )}
    </>
  );
}
