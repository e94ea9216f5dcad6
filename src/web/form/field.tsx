import type { JSX } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { Raw } from '../../input/structure.js';
import { focusSoon } from '../client/page.js';
import { asList, ownValue } from '../document/values.js';
import { isBlank } from '../ui/words.js';
import { Faults } from './faults.js';
import { keyboardFor } from './keyboard.js';
import { EditingContext, faultsWithin, idOf, labelOf, type Slot } from './slot.js';

/** The value of the choice that turns a list of choices into a box to type in. */
const OTHER = '\u0000other';
const SPOKEN: Readonly<Record<string, string>> = { true: 'Yes', false: 'No' };

/** A comma parts a list only with a space after it, so that 1,200 stays one figure. */
const LIST_SEPARATOR = /,(?:\s|$)|;/;
const SIGN_OF_A_UNIT = /[a-z'"%]/i;

/** How many characters a box of the usual width holds. */
const ROOM_FOR_WORDS = 22;
const ROOM_FOR_A_LIST = 16;

const PAUSE_MS = 1200;

function shown(value: Raw | undefined): string {
  return asList(value)
    .map((item) => (typeof item === 'string' ? item : JSON.stringify(item)))
    .join(', ');
}

function spoken(word: string): string {
  return ownValue(SPOKEN, word) ?? word;
}

function typedValue(typed: string, { schema, proxy }: Slot): Raw | undefined {
  const pieces = schema.items ? typed.split(LIST_SEPARATOR) : [typed];
  const items = pieces
    .map((piece) => piece.trim())
    .filter(Boolean)
    .map((item) => proxy?.inFull?.(item) ?? item);
  return items.length > 1 ? items : items[0];
}

/** What a slot's box shows, and the way to change it. */
function useText(slot: Slot): [string, (text: string) => void] {
  const { path, value, proxy } = slot;
  const { setAll } = useContext(EditingContext);
  const [typed, setTyped] = useState('');
  const enter = (text: string): void => {
    const meant = typedValue(text, slot);
    setTyped(text);
    setAll(proxy?.assignments?.(meant) ?? [[path, meant]], path.join());
  };
  // What was typed is kept, with its spaces and commas, for as long as it means what the file says.
  const agreesWithFile = shown(typedValue(typed, slot)) === shown(value);
  return [agreesWithFile ? typed : shown(value), enter];
}

/** Half of "8@150" is no mistake, so errors wait for a pause. Gives a way to tell of each key. */
function useTyping(): [isTyping: boolean, typed: () => void] {
  const [keys, setKeys] = useState(0);
  useEffect(() => {
    const pause = setTimeout(() => setKeys(0), PAUSE_MS);
    return () => clearTimeout(pause);
  }, [keys]);
  return [keys > 0, () => setKeys(keys + 1)];
}

function isWide({ schema }: Slot, text: string): boolean {
  if (schema.items) return text.length > ROOM_FOR_A_LIST;
  return !schema['x-unit'] && !schema['x-choices'] && text.length > ROOM_FOR_WORDS;
}

function classOf(slot: Slot, text: string): string {
  const hasThreeSides = slot.schema['x-stands-for']?.length === 3;
  if (hasThreeSides) return 'field roomy';
  return isWide(slot, text) ? 'field wide' : 'field';
}

function blankChoice({ fallback, required, ifBlank = 'Default' }: Slot): string {
  if (fallback) return `${spoken(shown(fallback))} (default)`;
  return required ? 'Choose…' : ifBlank;
}

interface OptionsProps {
  readonly slot: Slot;
  readonly choices: readonly string[];
  readonly chosen: string;
}

function Options({ slot, choices, chosen }: OptionsProps): JSX.Element {
  const offered = !chosen || choices.includes(chosen) ? choices : [...choices, chosen];
  const hasFigures = choices.some((choice) => /\d/.test(choice));
  return (
    <>
      <option value="">{blankChoice(slot)}</option>
      {offered.map((choice) => (
        <option key={choice} value={choice}>
          {spoken(choice)}
        </option>
      ))}
      {hasFigures && <option value={OTHER}>Other…</option>}
    </>
  );
}

interface ControlProps {
  readonly slot: Slot;
  readonly text: string;
  readonly help: string;
  readonly invalid: boolean;
  enter(text: string): void;
  /** Told of each key in a box that is typed in. */
  typed(): void;
}

/** A list of choices if the slot has them, or else a box to type in. */
function Control({ slot, text, help, invalid, enter, typed }: ControlProps): JSX.Element {
  const { figures, entered } = useContext(EditingContext);
  const [typingOther, setTypingOther] = useState(false);
  const choices = slot.schema.items ? undefined : slot.schema['x-choices'];
  const id = idOf(slot.written);
  const common = {
    id,
    name: slot.path.join('.'),
    'aria-invalid': invalid,
    'aria-required': slot.required,
    'aria-describedby': `${id}-fault ${id}-help`,
    onFocus: ({ target }: Event) => entered?.(slot, help, target),
  };
  const choose = (chosen: string): void => {
    if (chosen !== OTHER) return enter(chosen);
    setTypingOther(true);
    focusSoon(() => document.getElementById(id));
  };
  if (choices && !typingOther)
    return (
      <select
        {...common}
        class={text ? '' : 'blank'}
        value={text}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        <Options slot={slot} choices={choices} chosen={text} />
      </select>
    );
  return (
    <input
      {...common}
      autoCorrect="off"
      value={text}
      placeholder={shown(slot.fallback) || (slot.required ? 'needed' : '')}
      {...keyboardFor(slot, figures)}
      enterkeyhint="next"
      autocomplete="off"
      spellcheck={false}
      onInput={(event) => {
        enter(event.currentTarget.value);
        typed();
      }}
      onBlur={() => setTypingOther(false)}
    />
  );
}

interface Props {
  readonly slot: Slot;
  readonly label?: string;
}

function helpOf({ schema: { description = '', items } }: Slot): string {
  return items && !description.includes('comma')
    ? `${description}, with commas between`
    : description;
}

/** One labelled box, with its unit, help and error. A blank that is needed is no error yet. */
export function Field({ slot, label = labelOf(slot.name) }: Props): JSX.Element {
  const { schema, written } = slot;
  const faults = faultsWithin(slot, useContext(EditingContext).faults);
  const [text, enter] = useText(slot);
  const [isTyping, typed] = useTyping();
  const errors = isTyping ? [] : faults.filter((fault) => !isBlank(fault));
  const required = slot.required || faults.some(isBlank);
  const id = idOf(written);
  const unit = (schema.items ?? schema)['x-unit'];
  const help = helpOf(slot);
  return (
    <div class={classOf(slot, text)}>
      <label for={id} title={help} class={required ? 'required' : ''}>
        {label}
      </label>
      <div class="box">
        <Control
          slot={{ ...slot, required }}
          text={text}
          help={help}
          invalid={errors.length > 0}
          enter={enter}
          typed={typed}
        />
        {unit && !SIGN_OF_A_UNIT.test(text) && <span class="unit">{unit}</span>}
      </div>
      <Faults faults={errors} id={`${id}-fault`} />
      <p class="help" id={`${id}-help`} hidden={errors.length > 0}>
        {help}
      </p>
    </div>
  );
}
