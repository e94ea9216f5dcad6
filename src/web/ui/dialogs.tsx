import type { JSX } from 'preact';
import type { Book, TableReading } from '../protocol.js';
import { addTable } from '../state/commands.js';
import type { Page } from '../state/use-page.js';
import { AddMember } from './add-member.js';
import { Downloads } from './downloads.js';
import { TableImport } from './table-import.js';

/** Whichever dialogues are open. */
export function Dialogs({ page }: { page: Page }): JSX.Element {
  const { project, navigation, findings, opening } = page;
  const { book, closeBook } = opening;
  const close = (): void => navigation.setDialog(undefined);
  const addBook = ({ file }: Book, reading: TableReading): void => {
    addTable(page, file, reading);
    closeBook();
  };
  return (
    <>
      {navigation.dialog === 'add' && <AddMember page={page} close={close} />}
      {navigation.dialog === 'download' && <Downloads page={page} close={close} />}
      {book && (
        <TableImport
          key={book}
          opened={book}
          project={project.contents.head}
          schema={findings.forms?.schema}
          add={(reading) => addBook(book, reading)}
          close={closeBook}
        />
      )}
    </>
  );
}
