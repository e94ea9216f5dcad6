// Plain labelled controls, for what is not yet in the file.
import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';

interface LabelledProps {
  readonly label: string;
  readonly unit?: string | undefined;
  readonly help?: string | undefined;
  /** Whether a heading above it already says what it is. */
  readonly isBare?: boolean;
}

function Labelled(props: LabelledProps & { id: string; children: ComponentChildren }): JSX.Element {
  const { id, label, unit, help, isBare, children } = props;
  return (
    <div class={isBare ? 'field unheaded' : 'field'}>
      <label for={id}>{label}</label>
      <div class="box">
        {children}
        {unit && <span class="unit">{unit}</span>}
      </div>
      {help && <p class="help">{help}</p>}
    </div>
  );
}

interface BoxProps extends LabelledProps {
  readonly value: string | undefined;
  readonly placeholder?: string;
  /** A keypad has no minus, comma or x on some phones, so it is only for one positive figure. */
  readonly keyboard?: 'figure' | 'mark' | 'name' | undefined;
  /** Marks to offer. */
  readonly list?: string;
  typed(text: string): void;
}

const CAPITALS = { figure: 'off', mark: 'characters', name: 'sentences' } as const;

export function TextBox(props: BoxProps): JSX.Element {
  const { value = '', placeholder, keyboard, list, typed } = props;
  const id = useId();
  return (
    <Labelled {...props} id={id} unit={/[a-wyz'"]/i.test(value) ? undefined : props.unit}>
      <input
        {...{ id, value, placeholder, list }}
        inputMode={keyboard === 'figure' ? 'decimal' : 'text'}
        enterkeyhint="done"
        autocomplete="off"
        autoCorrect="off"
        autocapitalize={keyboard ? CAPITALS[keyboard] : 'off'}
        spellcheck={false}
        onInput={(event) => typed(event.currentTarget.value)}
      />
    </Labelled>
  );
}

interface ChoiceProps extends LabelledProps {
  readonly value: string;
  readonly choices: readonly (readonly [value: string, words: string])[];
  chosen(value: string): void;
}

export function Choice(props: ChoiceProps): JSX.Element {
  const { value, choices, chosen } = props;
  const id = useId();
  return (
    <Labelled {...props} id={id}>
      <select id={id} value={value} onChange={(event) => chosen(event.currentTarget.value)}>
        {choices.map(([each, words]) => (
          <option key={each} value={each}>
            {words}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

interface EitherProps {
  readonly label: string;
  /** The words for yes, and for no. */
  readonly words: readonly [string, string];
  readonly value: boolean;
  chosen(value: boolean): void;
}

export function Either({ label, words, value, chosen }: EitherProps): JSX.Element {
  const name = useId();
  return (
    <fieldset class="either">
      <legend>{label}</legend>
      {[true, false].map((each, i) => (
        <label key={i}>
          <input type="radio" name={name} checked={value === each} onChange={() => chosen(each)} />
          {words[i]}
        </label>
      ))}
    </fieldset>
  );
}

interface AskProps {
  /** The words of its button. */
  readonly action: string;
  readonly children: ComponentChildren;
  /** Gives the reason, if it is refused. */
  submit(): Promise<string | undefined>;
}

/** Boxes that make one edit together, or say why they cannot. */
export function Ask({ action, submit, children }: AskProps): JSX.Element {
  const [refusal, setRefusal] = useState<string>();
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    void submit().then(setRefusal);
  };
  return (
    <form class="plan-ask" onSubmit={onSubmit}>
      {children}
      {refusal && (
        <p class="notice bad" role="alert">
          {refusal}
        </p>
      )}
      <button class="primary">{action}</button>
    </form>
  );
}
