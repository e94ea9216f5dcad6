import type { JSX } from 'preact';
import { counted } from '../../common/lists.js';
import { EMPTY } from '../client/draft.js';
import type { Answered } from '../client/use-engine.js';
import { replaceProject, saveProject } from '../state/commands.js';
import type { Page } from '../state/use-page.js';
import type { OpenProject } from '../state/use-project.js';
import { Icon, IconButton } from './icons.js';
import { isBlank } from './words.js';

interface Props {
  readonly page: Page;
  open(): void;
}

function keepingWords({ kept, draft }: OpenProject): string {
  if (!kept) return ': this browser will not keep your work, so save it';
  return draft.edited ? ': changes kept in this browser' : '';
}

function ProjectName({ project }: { project: OpenProject }): JSX.Element {
  return (
    <>
      <h1>{project.title}</h1>
      <small>
        {project.draft.name}
        {keepingWords(project)}
      </small>
    </>
  );
}

/** The weight of steel, or the number of errors that stand in its way. */
function Total({ answer }: { answer: Answered }): JSX.Element {
  const { totals, problems, standings, caveat } = answer;
  if (caveat && !totals && problems.length === 0) return <small>No total yet</small>;
  if (problems.length > 0 && problems.every(isBlank)) return <span class="stamp">To fill in</span>;
  if (!totals) return <span class="stamp failed">{counted(problems.length || 1, 'error')}</span>;
  const failed = standings.filter((standing) => standing?.status === 'failed').length;
  return (
    <>
      <b>{totals.withWastage}</b>{' '}
      <small>
        with wastage<span class="net">; {totals.weight} net</span>
      </small>
      {failed > 0 && (
        <span class="stamp failed">
          {failed} failed{totals.complete ? '' : ', total incomplete'}
        </span>
      )}
    </>
  );
}

function showTotalsOrFirstFault({ findings, navigation }: Page): void {
  const [fault] = findings.faults;
  if (fault) return navigation.goTo(fault);
  navigation.setResultTab('totals');
  navigation.setPane('results');
}

function Tools({ page, open }: Props): JSX.Element {
  const { project, navigation, hasProject } = page;
  const close = (): boolean => replaceProject(page, EMPTY);
  const save = (): void => saveProject(page);
  const download = (): void => navigation.setDialog('download');
  return (
    <div class="tools">
      <IconButton icon="undo" label="Undo" onClick={project.undo} />
      <IconButton icon="redo" label="Redo" onClick={project.redo} />
      {hasProject && <IconButton icon="file" label="New" worded="quiet" onClick={close} />}
      <IconButton icon="open" label="Open" worded="quiet" onClick={open} />
      {hasProject && <IconButton icon="save" label="Save" worded="quiet" onClick={save} />}
      {hasProject && (
        <IconButton icon="download" label="Download" worded="primary" onClick={download} />
      )}
    </div>
  );
}

export function TopBar({ page, open }: Props): JSX.Element {
  const { project, hasProject } = page;
  const { answer } = page.findings;
  return (
    <header class="top">
      <span class="brand">
        <Icon name="logo" />
        <span class="word">barbend</span>
      </span>
      <div class="project-name">{hasProject && <ProjectName project={project} />}</div>
      {hasProject && answer && (
        <button type="button" class="total" onClick={() => showTotalsOrFirstFault(page)}>
          <span role="status" aria-label="Total steel">
            <Total answer={answer} />
          </span>
        </button>
      )}
      <Tools page={page} open={open} />
    </header>
  );
}
