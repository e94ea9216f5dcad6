import type { ComponentChildren, JSX, Ref } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { focusSoon } from '../client/page.js';
import type { Figures } from '../reply-parts.js';
import { IconButton } from './icons.js';

const ARROW_STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
};

interface DialogProps {
  readonly title: string;
  readonly narrow?: boolean;
  readonly children: ComponentChildren;
  close(): void;
}

/** Unless something else has taken the focus by then. */
function giveFocusBack(opener: HTMLElement | null): void {
  focusSoon(() => (document.activeElement === document.body ? opener : null));
}

/** A modal dialogue. The browser keeps the focus inside it, and closes it on Escape. */
export function Dialog({ title, narrow, close, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => giveFocusBack(opener);
  }, []);
  return (
    <dialog ref={dialog} class={narrow ? 'narrow' : undefined} aria-label={title} onClose={close}>
      <header>
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" onClick={close} />
      </header>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}

interface FilePickerProps {
  readonly input: Ref<HTMLInputElement>;
  readonly accept: string;
  readonly multiple?: boolean;
  picked(files: readonly File[]): void;
}

/** It is hidden, and clicked on the user's behalf. */
export function FilePicker({ input, accept, multiple, picked }: FilePickerProps): JSX.Element {
  const take = (element: HTMLInputElement): void => {
    picked([...(element.files ?? [])]);
    // Otherwise the same file, chosen again, would be no change.
    element.value = '';
  };
  return (
    <input
      ref={input}
      type="file"
      multiple={multiple}
      hidden
      accept={accept}
      onChange={(event) => take(event.currentTarget)}
    />
  );
}

interface FileButtonProps {
  readonly accept: string;
  readonly children: ComponentChildren;
  picked(file: File): void;
}

/** A button that asks for one file. */
export function FileButton({ accept, picked, children }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class="plain" onClick={() => input.current?.click()}>
        {children}
      </button>
      <FilePicker input={input} accept={accept} picked={(files) => files.forEach(picked)} />
    </>
  );
}

/** Moves among the buttons of a list with the arrow keys. */
export function arrowKeys(event: KeyboardEvent): void {
  const step = ARROW_STEPS[event.key];
  if (!step) return;
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll('button')];
  const next = buttons[buttons.indexOf(event.target as HTMLButtonElement) + step];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
}

interface TabsProps<Key extends string> {
  readonly label: string;
  readonly tabs: Record<Key, string>;
  readonly chosen: Key;
  choose(key: Key): void;
}

/** A phone has room for only the first word. */
function TabWords({ words }: { words: string }): JSX.Element {
  const [first, ...rest] = words.split(' ');
  return (
    <>
      {first} <span class="tab-rest">{rest.join(' ')}</span>
    </>
  );
}

export function Tabs<Key extends string>({
  label,
  tabs,
  chosen,
  choose,
}: TabsProps<Key>): JSX.Element {
  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={arrowKeys}>
      {(Object.keys(tabs) as Key[]).map((key) => (
        <button
          type="button"
          role="tab"
          key={key}
          aria-label={tabs[key]}
          aria-selected={key === chosen}
          tabIndex={key === chosen ? 0 : -1}
          onClick={() => choose(key)}
        >
          <TabWords words={tabs[key]} />
        </button>
      ))}
    </div>
  );
}

function listItems(texts: readonly string[]): JSX.Element[] {
  return texts.map((text, i) => <li key={i}>{text}</li>);
}

interface NoticesProps {
  readonly kind: 'bad' | 'warn' | 'info';
  readonly texts: readonly string[];
}

export function Notices({ kind, texts }: NoticesProps): JSX.Element | null {
  if (texts.length === 0) return null;
  return <ul class={`notice ${kind}`}>{listItems(texts)}</ul>;
}

interface NotesProps {
  readonly title: string;
  readonly texts: readonly string[];
}

export function Notes({ title, texts }: NotesProps): JSX.Element | null {
  if (texts.length === 0) return null;
  return (
    <section class="block">
      <h3>{title}</h3>
      <ul class="notes">{listItems(texts)}</ul>
    </section>
  );
}

function FigureRow({ cells: [name, ...figures] }: { cells: readonly string[] }): JSX.Element {
  return (
    <tr>
      <th scope="row">{name}</th>
      {figures.map((figure, i) => (
        <td key={i} class="figure">
          {figure}
        </td>
      ))}
    </tr>
  );
}

export function FigureTable({ figures }: { figures: Figures }): JSX.Element {
  const { title, head, rows, foot, notes = [] } = figures;
  return (
    <section class="block">
      <h3>{title}</h3>
      <div class="scroller">
        <table aria-label={title}>
          <thead>
            <tr>
              {head.map((cell, i) => (
                <th key={i} scope="col" class={i === 0 ? '' : 'figure'}>
                  {cell}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, i) => (
              <FigureRow key={i} cells={cells} />
            ))}
          </tbody>
          {foot && (
            <tfoot>
              <FigureRow cells={foot} />
            </tfoot>
          )}
        </table>
      </div>
      {notes.map((note) => (
        <p key={note} class="help">
          {note}
        </p>
      ))}
    </section>
  );
}
