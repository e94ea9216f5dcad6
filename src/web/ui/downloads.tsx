import type { JSX } from 'preact';
import type { FormatName } from '../../export/formats.js';
import { useAsked } from '../client/use-asked.js';
import { liveWorker } from '../client/use-engine.js';
import type { PaperName } from '../pours/calls.js';
import { PartPicker } from '../pours/part-picker.js';
import type { Output, Outputs } from '../state/use-outputs.js';
import type { Page } from '../state/use-page.js';
import { Dialog, Notices } from './widgets.js';

/** An output as its button tells of it. */
interface Offer {
  readonly title: string;
  readonly about: string;
  readonly kind: string;
}

export interface Paper extends Omit<Offer, 'kind'> {
  readonly file: PaperName;
}

export const PAPERS: readonly Paper[] = [
  {
    title: 'Schedule',
    about: 'For the bar bender, with a sketch on each row',
    file: 'schedule.pdf',
  },
  {
    title: 'Bending list',
    about: 'For the yard: each different bar once, by size and length',
    file: 'bending-list.pdf',
  },
  { title: 'Drawings', about: 'Sheets to scale, with a title block', file: 'drawings.pdf' },
];

const CUTTING = [
  {
    title: 'Cutting plan',
    kind: 'PDF',
    about: 'The least stock to buy, and how to cut it',
    file: 'cutting.pdf',
  },
  {
    title: 'Cutting workbook',
    kind: 'XLSX',
    about: 'The same plan as a spreadsheet',
    file: 'cutting.xlsx',
  },
];

const OTHER_FORMATS: Readonly<Record<Exclude<FormatName, 'pdf'>, Offer>> = {
  xlsx: { title: 'Workbook', kind: 'XLSX', about: 'For ordering steel, with live formulas' },
  tags: { title: 'Bundle tags', kind: 'PDF', about: 'One for each bar mark' },
  report: { title: 'Calculations', kind: 'PDF', about: 'Each check, with its clause and working' },
  dxf: { title: 'CAD drawings', kind: 'DXF', about: 'For a CAD program, in layers' },
  ifc: { title: 'Model', kind: 'IFC', about: 'The concrete and its bars, for a BIM viewer' },
  svg: { title: 'Sketches', kind: 'SVG', about: 'Each view and bar shape, in a zip file' },
  csv: { title: 'Bar list', kind: 'CSV', about: 'The schedule as a plain table' },
  bvbs: { title: 'Machine file', kind: 'BVBS', about: 'For a bending machine' },
  json: { title: 'Data', kind: 'JSON', about: 'For other programs' },
};

const OFFERS: readonly (Offer & Output)[] = [
  ...PAPERS.map((paper) => ({ ...paper, kind: 'PDF' })),
  ...Object.entries(OTHER_FORMATS).map(([format, offer]) => ({
    ...offer,
    format: format as FormatName,
  })),
  ...CUTTING.map((offer) => ({ ...offer, format: 'cutting' as const })),
  { title: 'Every format', kind: 'ZIP', about: 'All of these but the cutting plan' },
];

const REFUSAL = 'Nothing is written until every member is filled in, and any error corrected.';
const WAITING = 'The files can be had once the project is worked out.';

export function Downloads({ page, close }: { page: Page; close(): void }): JSX.Element {
  const { part, findings, outputs } = page;
  const alerts = useAsked(liveWorker, 'part', part.issuing)?.output?.alerts ?? [];
  const make = (output: Output): void => {
    close();
    void outputs.make(output);
  };
  return (
    <Dialog title="Download" close={close}>
      <PartPicker part={part} />
      {findings.settled ? (
        <Notices kind="bad" texts={part.issuing ? alerts : [REFUSAL]} />
      ) : (
        <Notices kind="info" texts={[WAITING]} />
      )}
      <div class="tiles outputs">
        {OFFERS.map((offer) => (
          <button
            type="button"
            class="tile"
            key={offer.title}
            disabled={!part.issuing}
            onClick={() => make(offer)}
          >
            <b>{offer.title}</b> <span class="kind">{offer.kind}</span> <small>{offer.about}</small>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

/** A browser shares a file only straight after a tap. */
export function Unshared({ outputs }: { outputs: Outputs }): JSX.Element | null {
  const { unshared, shareAgain, leaveUnshared } = outputs;
  if (!unshared) return null;
  return (
    <Dialog title="Ready to share" narrow close={leaveUnshared}>
      <p>{unshared.name}</p>
      <footer class="actions">
        <button type="button" class="primary" autofocus onClick={shareAgain}>
          Share
        </button>
      </footer>
    </Dialog>
  );
}
