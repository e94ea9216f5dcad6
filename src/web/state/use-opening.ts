import { useEffect, useState } from 'preact/hooks';
import { first, inWords } from '../../common/lists.js';
import { isModel, isTable, opened, textOf, yamlName } from '../client/files.js';
import type { Given, Opened } from '../client/files.js';
import { quickWorker } from '../client/use-engine.js';
import type { Jobs } from '../client/use-jobs.js';
import { contentsOf } from '../document/contents.js';
import { PASTED, pastedSheet, type Pasted } from '../table/clipboard.js';
import type { Book, TextFile } from '../table/reading.js';
import { pastedIn } from '../table/transfer.js';
import { replaceProject, type Desk } from './commands.js';
import { useLatest } from './use-window.js';

export interface Opening {
  /** The first of the spreadsheets that wait to be added to the project. */
  readonly book: Book | undefined;
  /** Goes on to the next spreadsheet. */
  closeBook(): void;
  /** Takes files that were chosen or dropped. */
  open(files: readonly File[]): void;
  /** Set while the box for pasting into is open. `type` is that of the table that asked for it. */
  readonly pasteBox: { readonly type: string | undefined } | undefined;
  askForPaste(type?: string): void;
  closePasteBox(): void;
  /** Takes rows, to be read as a file's are. */
  paste(pasted: Pasted, type?: string): void;
}

async function asOneFile(files: readonly TextFile[]): Promise<TextFile> {
  if (files.length === 1) return first(files);
  return (await quickWorker()).call('combine', files);
}

/** Several become one project. Says whether the tables that came with them are still wanted. */
async function openProjectFiles(desk: Desk, given: readonly Opened[]): Promise<boolean> {
  const files = given
    .filter((file) => !isTable(file))
    .map((file) => ({ name: file.name, ...textOf(file) }));
  if (files.length === 0) return true;
  const empty = files.find(({ text }) => !text.trim());
  if (empty) throw new Error(`${empty.name} is empty.`);
  const { name, text } = await asOneFile(files);
  if (!replaceProject(desk, { name, text })) return false;
  const names = inWords(files.map((file) => file.name));
  const doubts = files.flatMap((file) => file.doubts);
  if (files.length > 1) desk.messenger.say(`Opened ${names} as one project.`, doubts);
  else if (doubts.length) desk.messenger.say(`Opened ${name}.`, doubts);
  return true;
}

/** Rows may be pasted anywhere on the page that is not a box to type in. */
function usePastedRows(paste: Opening['paste']): void {
  const latest = useLatest(paste);
  useEffect(() => {
    addEventListener('paste', (event) => {
      const isTaken = document.activeElement?.closest('input, textarea, dialog, [contenteditable]');
      const pasted = pastedIn(event);
      if (!isTaken && !event.defaultPrevented && pasted.text.includes('\t')) latest.current(pasted);
    });
  }, []);
}

/** A STAAD model and its output become one project file, which is then edited like any other. */
async function openModel(desk: Desk, jobs: Jobs, files: readonly Opened[]): Promise<boolean> {
  if (files.some((file) => !isModel(file) && !isTable(file))) {
    desk.messenger.failed('Open a STAAD model by itself, or with its output file and tables.');
    return false;
  }
  const models = files.filter(isModel);
  const made = await jobs.run((worker) => worker.call('importModel', models));
  const name = yamlName(first(models).name);
  if (!made || !replaceProject(desk, { name, text: made.text })) return false;
  if (contentsOf(made.text).head?.building) desk.navigation.chooseEditorTab('plan');
  desk.messenger.say(`Opened the model as ${name}.`, made.warnings);
  return true;
}

/** Opens the user's files, beginning with any that was `given` with the page. */
export function useOpening(desk: Desk, jobs: Jobs, given: Given | undefined): Opening {
  const { project, messenger } = desk;
  const [books, setBooks] = useState<readonly Book[]>([]);
  const [pasteBox, setPasteBox] = useState<Opening['pasteBox']>();
  const paste: Opening['paste'] = (pasted, likelyType) => {
    setPasteBox(undefined);
    try {
      const book = { file: PASTED, sheets: [pastedSheet(pasted)], warnings: [], likelyType };
      setBooks((waiting) => [...waiting, book]);
    } catch (error) {
      messenger.failed((error as Error).message);
    }
  };
  usePastedRows(paste);

  const take = async (files: readonly Opened[]): Promise<void> => {
    const isOpen = files.some(isModel)
      ? await openModel(desk, jobs, files)
      : await openProjectFiles(desk, files);
    if (!isOpen) return;
    for (const file of files.filter(isTable)) {
      const book = await jobs.run((worker) => worker.call('open', file));
      if (book) setBooks((waiting) => [...waiting, book]);
    }
  };

  useEffect(() => {
    const { draft, fresh, undo } = project;
    if (given && (isTable(given) || isModel(given)) && !draft.text) void take([given]);
    else if (fresh && undo)
      messenger.say(`${draft.name} has changed on disk, and is opened afresh.`, [
        'Undo brings back the changes that you had made here.',
      ]);
  }, []);

  return {
    book: books[0],
    pasteBox,
    paste,
    askForPaste: (type) => setPasteBox({ type }),
    closePasteBox: () => setPasteBox(undefined),
    closeBook: () => setBooks(books.slice(1)),
    open: (files) => {
      Promise.all(files.map(opened))
        .then(take)
        .catch((error: Error) => messenger.failed(error.message));
    },
  };
}
