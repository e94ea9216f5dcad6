import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { projectWay, wayOf, type Way } from '../document/ways.js';
import type { Desk } from '../state/commands.js';
import type { OpenProject } from '../state/use-project.js';
import { Starters } from './starters.js';
import { Dialog, Tabs } from './widgets.js';

const WAYS: Record<Way, string> = { drawn: 'I have a drawing', designed: 'Design it for me' };

const ABOUT: Readonly<Record<Way, string>> = {
  drawn: 'It starts blank, for the sizes and bars on your drawing.',
  designed: 'It starts with example sizes and loads. Change each that is not yours.',
};

/** That of the open member, or else of the last, or else of the project. */
function likelyWay({ contents: { head, members }, member }: OpenProject): Way {
  const latest = members.at(member ?? -1);
  return latest ? wayOf(latest, head) : projectWay(head);
}

export function AddMember({ page, close }: { page: Desk; close(): void }): JSX.Element {
  const [way, setWay] = useState(likelyWay(page.project));
  return (
    <Dialog title="Add a member" close={close}>
      <div class="way-tabs">
        <Tabs label="Its bars" tabs={WAYS} chosen={way} choose={setWay} />
        <p class="help">{ABOUT[way]}</p>
      </div>
      <Starters desk={page} way={way} />
    </Dialog>
  );
}
