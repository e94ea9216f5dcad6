// The issue whose marks a revision keeps: the page's `--since`.
import type { JSX } from 'preact';
import { opened } from '../client/files.js';
import type { Page } from '../state/use-page.js';
import { FileButton } from '../ui/widgets.js';
import type { Issuing } from './calls.js';

/** It is downloaded too, as a browser's own storage can be cleared. */
async function keepAsIssued({ jobs, project, outputs }: Page, issuing: Issuing): Promise<void> {
  const made = await jobs.run((worker, progress) => worker.call('issue', issuing, progress));
  if (!made) return;
  project.change(() => ({ issued: { name: made.name, schedule: made.packed } }));
  for (const file of made.files) outputs.save(file, made);
}

async function openIssue({ jobs, project }: Page, picked: File): Promise<void> {
  const file = await opened(picked);
  const schedule = await jobs.run((worker, progress) => worker.call('openIssue', file, progress));
  if (schedule) project.change(() => ({ issued: { name: file.name, schedule } }));
}

export function LastIssue({ page }: { page: Page }): JSX.Element {
  const { issued } = page.project.draft;
  const { issuing } = page.part;
  const forget = (): void => page.project.change(() => ({ issued: undefined }));
  return (
    <section class="block">
      <h3>Revisions</h3>
      <p class="about">
        {issued
          ? `Bars keep the marks that they had in ${issued.name}, and every paper flags what has changed.`
          : 'An edit may renumber the bar marks. Once the papers are with the bar bender, keep ' +
            'them as issued: their marks then hold, and changes are flagged.'}
      </p>
      <div class="actions">
        <button
          type="button"
          class="plain"
          disabled={!issuing}
          onClick={() => issuing && void keepAsIssued(page, issuing)}
        >
          Keep as issued
        </button>
        <FileButton accept=".json,.yaml,.yml" picked={(file) => void openIssue(page, file)}>
          Open an earlier issue
        </FileButton>
        {issued && (
          <button type="button" class="plain" onClick={forget}>
            Stop comparing
          </button>
        )}
      </div>
    </section>
  );
}
