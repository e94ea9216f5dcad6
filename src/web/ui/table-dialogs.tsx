import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { focusSoon } from '../client/page.js';
import { addTable } from '../state/add-table.js';
import type { Page } from '../state/use-page.js';
import type { Pasted } from '../table/clipboard.js';
import { pastedIn } from '../table/transfer.js';
import { TableImport } from './table-import.js';
import { Dialog } from './widgets.js';

interface PasteProps {
  take(pasted: Pasted): void;
  close(): void;
}

/** A phone has no Ctrl+V, and pastes only into a box. Its keyboard may type the text in instead. */
function PasteBox({ take, close }: PasteProps): JSX.Element {
  const [text, setText] = useState('');
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => focusSoon(() => box.current), []);
  const pasted = (event: ClipboardEvent): void => {
    const cells = pastedIn(event);
    if (text || !cells.text.trim()) return;
    event.preventDefault();
    take(cells);
  };
  return (
    <Dialog title="Paste rows" narrow close={close}>
      <label for="paste-box">
        Copy a schedule or a bar list in Excel, with its headings if it has them, and paste it here.
      </label>
      <textarea
        ref={box}
        id="paste-box"
        class="paste-box"
        rows={6}
        wrap="off"
        placeholder="Press Ctrl+V, or touch and hold"
        autocapitalize="off"
        autoCorrect="off"
        spellcheck={false}
        onPaste={pasted}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <footer class="actions">
        <button type="button" class="plain" onClick={close}>
          Cancel
        </button>
        <button
          type="button"
          class="primary"
          disabled={!text.trim()}
          onClick={() => take({ text, merges: [] })}
        >
          Read the rows
        </button>
      </footer>
    </Dialog>
  );
}

/** The steps by which rows come into the project. */
export function TableDialogs({ page }: { page: Page }): JSX.Element | null {
  const { project, findings, opening } = page;
  const { book, closeBook, pasteBox } = opening;
  if (pasteBox)
    return (
      <PasteBox
        take={(pasted) => opening.paste(pasted, pasteBox.type)}
        close={opening.closePasteBox}
      />
    );
  if (!book) return null;
  return (
    <TableImport
      key={book}
      opened={book}
      text={project.draft.text}
      schema={findings.forms?.schema}
      add={(reading) => {
        addTable(page, book, reading, findings.forms?.schema);
        closeBook();
      }}
      close={closeBook}
    />
  );
}
