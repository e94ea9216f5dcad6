import type { JSX } from 'preact';
import { focusSoon } from '../client/page.js';
import type { Navigation, Pane } from '../state/use-navigation.js';
import type { Page } from '../state/use-page.js';
import { BuildProgress } from './build-progress.js';
import { Editor } from './editor.js';
import { Icon, type IconName } from './icons.js';
import { MemberList } from './member-list.js';
import { Results } from './results.js';

const PANES: readonly { pane: Pane; icon: IconName; label: string }[] = [
  { pane: 'members', icon: 'list', label: 'Members' },
  { pane: 'editor', icon: 'edit', label: 'Edit' },
  { pane: 'results', icon: 'drawing', label: 'Results' },
];

export function SkipToResults({ navigation }: { navigation: Navigation }): JSX.Element {
  const skip = (): void => {
    navigation.setPane('results');
    focusSoon(() => document.getElementById('results'));
  };
  return (
    <button type="button" class="plain skip" onClick={skip}>
      Skip to the results
    </button>
  );
}

/** For a narrow screen, which shows one pane at a time. */
function Switcher({ navigation }: { navigation: Navigation }): JSX.Element {
  return (
    <nav class="switcher" aria-label="Panes">
      {PANES.map(({ pane, icon, label }) => (
        <button
          type="button"
          key={pane}
          aria-current={pane === navigation.pane}
          onClick={() => navigation.setPane(pane)}
        >
          <Icon name={icon} />
          {label}
        </button>
      ))}
    </nav>
  );
}

/** An open project: its members, the input of one, and the results. */
export function Panes({ page }: { page: Page }): JSX.Element {
  const { project, findings, navigation } = page;
  return (
    <>
      <div class="panes">
        <MemberList
          contents={project.contents}
          standings={findings.answer?.standings ?? []}
          isOutdated={findings.underWay !== undefined}
          faults={findings.faults}
          chosen={project.member}
          choose={navigation.select}
          add={() => navigation.setDialog('add')}
        />
        <Editor page={page} />
        <Results page={page} />
      </div>
      <BuildProgress underWay={findings.underWay} />
      <Switcher navigation={navigation} />
    </>
  );
}
