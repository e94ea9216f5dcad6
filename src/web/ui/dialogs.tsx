import type { JSX } from 'preact';
import type { Page } from '../state/use-page.js';
import { AddMember } from './add-member.js';
import { Downloads } from './downloads.js';
import { TableDialogs } from './table-dialogs.js';

/** Whichever dialogues are open. */
export function Dialogs({ page }: { page: Page }): JSX.Element {
  const { navigation } = page;
  const close = (): void => navigation.setDialog(undefined);
  return (
    <>
      {navigation.dialog === 'add' && <AddMember page={page} close={close} />}
      {navigation.dialog === 'download' && <Downloads page={page} close={close} />}
      <TableDialogs page={page} />
    </>
  );
}
