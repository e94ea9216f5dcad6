import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Given } from '../client/files.js';
import { replaceProject, saveProject, startProject } from '../state/commands.js';
import { usePage, type Page } from '../state/use-page.js';
import {
  useDroppedFiles,
  useShortcuts,
  useUncaughtErrors,
  useWindowTitle,
} from '../state/use-window.js';
import { Dialogs } from './dialogs.js';
import { Unshared } from './downloads.js';
import { Messages } from './messages.js';
import { Panes, SkipToResults } from './panes.js';
import { TopBar } from './top-bar.js';
import { Welcome } from './welcome.js';
import { FilePicker } from './widgets.js';

function usePageShortcuts(page: Page, pickFiles: () => void): void {
  const { undo, redo } = page.project;
  const save = page.hasProject ? () => saveProject(page) : undefined;
  const print = (): void => void page.outputs.print('schedule.pdf');
  useShortcuts({ z: undo, Z: redo, y: redo, o: pickFiles, s: save, p: print });
}

export function App({ given }: { given: Given | undefined }): JSX.Element {
  const page = usePage(given);
  const { project, navigation, messenger, findings, jobs, opening, hasProject } = page;
  const picker = useRef<HTMLInputElement>(null);
  const pickFiles = (): void => picker.current?.click();
  const dragging = useDroppedFiles(opening.open);
  usePageShortcuts(page, pickFiles);
  useUncaughtErrors(messenger.failed);
  useWindowTitle(hasProject ? `${project.title} – barbend` : 'barbend');

  const { pane, editorTab } = navigation;
  return (
    <div class={`app on-${pane} with-${editorTab}`} data-settled={findings.settled}>
      {hasProject && <SkipToResults navigation={navigation} />}
      <TopBar page={page} open={pickFiles} />
      {hasProject ? (
        <Panes page={page} />
      ) : (
        <Welcome
          start={(way) => startProject(page, way)}
          sample={(sample) => replaceProject(page, sample)}
          open={pickFiles}
          paste={() => opening.askForPaste()}
        />
      )}
      <Dialogs page={page} />
      <Unshared outputs={page.outputs} />
      <Messages
        message={messenger.message}
        progress={jobs.progress}
        cancel={jobs.progress && jobs.cancel}
        dismiss={messenger.dismiss}
      />
      {dragging && <div class="dropping">Drop a project, a spreadsheet or a STAAD model</div>}
      <FilePicker
        input={picker}
        multiple
        accept=".yaml,.yml,.csv,.tsv,.xlsx,.xlsm,.abs,.std,.anl"
        picked={opening.open}
      />
    </div>
  );
}
