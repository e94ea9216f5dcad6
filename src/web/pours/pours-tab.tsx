import type { JSX } from 'preact';
import { canShare } from '../client/share.js';
import { useAsked } from '../client/use-asked.js';
import { liveWorker } from '../client/use-engine.js';
import type { Page } from '../state/use-page.js';
import { PAPERS, type Paper } from '../ui/downloads.js';
import { Icon, type IconName } from '../ui/icons.js';
import { FigureTable, Notices } from '../ui/widgets.js';
import type { PartSheet } from './calls.js';
import { LastIssue } from './last-issue.js';
import { PartPicker } from './part-picker.js';
import { SheetChoices } from './sheet-choices.js';

function PaperRow({ paper, page }: { paper: Paper; page: Page }): JSX.Element {
  const { title, about, file } = paper;
  const { print, share, make } = page.outputs;
  const button = (icon: IconName, words: string, act: () => Promise<void>): JSX.Element => (
    <button
      type="button"
      class="plain"
      aria-label={`${words}: ${title}`}
      disabled={!page.part.issuing}
      onClick={() => void act()}
    >
      <Icon name={icon} />
      {words}
    </button>
  );
  return (
    <li>
      <div>
        <b>{title}</b> <small>{about}</small>
      </div>
      <div class="actions">
        {button('print', 'Print', () => print(file))}
        {canShare() && button('share', 'Share', () => share(file))}
        {button('download', 'PDF', () => make({ file }))}
      </div>
    </li>
  );
}

function Papers({ page }: { page: Page }): JSX.Element {
  return (
    <section class="block">
      <h3>Papers</h3>
      <ul class="papers">
        {PAPERS.map((paper) => (
          <PaperRow key={paper.file} paper={paper} page={page} />
        ))}
      </ul>
      <button type="button" class="plain" onClick={() => page.navigation.setDialog('download')}>
        Workbook, tags and other files
      </button>
    </section>
  );
}

function Weights({ sheet }: { sheet: PartSheet }): JSX.Element {
  const { title, about, alerts, weights } = sheet;
  return (
    <>
      <h2>{title}</h2>
      <p class="about">{about}</p>
      <Notices kind="bad" texts={alerts} />
      <FigureTable figures={weights} />
    </>
  );
}

/** One pour's weight and papers. */
export function PoursTab({ page }: { page: Page }): JSX.Element {
  const { part, findings } = page;
  const asked = useAsked(liveWorker, 'part', part.issuing);
  const sheet = findings.answer?.totals && asked?.output;
  const isCurrent = JSON.stringify(asked?.input) === JSON.stringify(part.issuing);
  const figures = isCurrent ? 'figures' : 'figures outdated';
  return (
    <div class="result-body pours">
      <div>
        <PartPicker part={part} />
        <div class={figures} aria-busy={!isCurrent}>
          {sheet ? (
            <Weights sheet={sheet} />
          ) : (
            <p class="about block">Weights come once there are members, and no errors.</p>
          )}
        </div>
      </div>
      <Papers page={page} />
      <div>
        <LastIssue page={page} />
        <div class={figures}>{sheet?.changes && <FigureTable figures={sheet.changes} />}</div>
        <SheetChoices page={page} />
      </div>
      <div class={figures}>
        {!!sheet?.quantities.rows.length && <FigureTable figures={sheet.quantities} />}
      </div>
    </div>
  );
}
