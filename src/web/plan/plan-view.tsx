// The Plan tab: a building, one level at a time.
import type { JSX } from 'preact';
import { useAsked } from '../client/use-asked.js';
import { quickWorker } from '../client/use-engine.js';
import type { Page } from '../state/use-page.js';
import { Notices } from '../ui/widgets.js';
import { faultWords } from '../ui/words.js';
import { Canvas } from './canvas.js';
import { PlanDialogs } from './dialogs.js';
import { FlagWords } from './flags.js';
import { SettingOutForm } from './setting-out.js';
import { Sheet } from './sheet.js';
import { LevelBar, Toolbar, ToolOptions } from './toolbar.js';
import { useBoard, type Latest } from './use-board.js';
import { usePlacer } from './use-placer.js';
import { useEditor, useFlags, type Editor } from './use-plan.js';

interface Props {
  readonly page: Page;
  readonly editor: Editor;
}

function Drawing({ page, editor, ...latest }: Props & Latest): JSX.Element {
  const board = useBoard(page, latest, editor);
  const placer = usePlacer(board);
  const flagged = { board, ...useFlags(page) };
  const isFormUp = board.isFormUp && page.project.member !== undefined;
  return (
    <div class={isFormUp ? 'plan form-up' : 'plan'}>
      <div class="board">
        <LevelBar {...flagged} />
        <Toolbar board={board} />
        <ToolOptions board={board} placer={placer} />
        <div class="stage">
          <Canvas {...flagged} placer={placer} />
          <p class={board.remark ? 'hint remark' : 'hint'} role="status">
            {board.remark ?? placer.hint}
          </p>
        </div>
        <FlagWords board={board} />
      </div>
      <Sheet board={board} />
      <PlanDialogs board={board} />
    </div>
  );
}

/** While there is no building, or its grid or levels cannot be read. */
function Beginning({ page, editor }: Props): JSX.Element {
  const { project, findings, navigation } = page;
  const { head } = project.contents;
  if (!head)
    return (
      <div class="empty">
        <p>The file is not valid YAML, so it has no plan.</p>
        <button type="button" class="plain" onClick={() => navigation.chooseEditorTab('yaml')}>
          Correct it in the YAML
        </button>
      </div>
    );
  const faults = findings.faults.filter(({ path }) => path[0] === 'building');
  return (
    <div class="plan-beginning">
      <h2>Set out the building</h2>
      <p class="help">Copy the grid and the levels from the drawing. They can be changed later.</p>
      <Notices kind="bad" texts={faults.map(faultWords)} />
      <SettingOutForm key={JSON.stringify(head.building)} {...{ page, head, editor }} />
    </div>
  );
}

export function PlanView({ page }: { page: Page }): JSX.Element | null {
  const { text, name } = page.project.draft;
  const editor = useEditor(page);
  const asked = useAsked(quickWorker, 'plan', text);
  if (!asked) return null;
  if (!asked.output) return <Beginning page={page} editor={editor} />;
  return (
    <Drawing
      key={name}
      page={page}
      editor={editor}
      plan={asked.output}
      isFresh={asked.input === text}
    />
  );
}
