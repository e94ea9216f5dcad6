import { useState } from 'preact/hooks';
import type { FormatName, OutputName } from '../../export/formats.js';
import { download, fileNameOf, stemOf } from '../client/files.js';
import { binaries } from '../client/parts.js';
import { offered } from '../client/share.js';
import type { Jobs } from '../client/use-jobs.js';
import type { Issuing, PaperName } from '../pours/calls.js';
import type { Part } from '../pours/use-part.js';
import type { Printing } from '../pours/use-printing.js';
import type { CuttingSheet, Download, Made } from '../protocol.js';
import type { Desk } from './commands.js';

/** One file of a format, all of a format's files, or with no format everything. */
export type Output =
  | { readonly format?: FormatName; readonly file?: OutputName }
  | { readonly format: 'cutting'; readonly file: string };

/** Each is of the chosen part. */
export interface Outputs {
  /** The cutting plan, if one has been made for the project as it now stands. */
  readonly cutting: CuttingSheet | undefined;
  readonly byPour: boolean;
  /** A paper that took so long to make that sharing it needs another tap. */
  readonly unshared: Download | undefined;
  setByPour(byPour: boolean): void;
  plan(): Promise<CuttingSheet | undefined>;
  make(output: Output): Promise<void>;
  print(paper: PaperName): Promise<void>;
  share(paper: PaperName): Promise<void>;
  shareAgain(): Promise<void>;
  leaveUnshared(): void;
  /** Downloads a file, named after the project and the part. */
  save(file: Download, made: Made): void;
}

function runCutting(
  jobs: Jobs,
  issuing: Issuing,
  byPour: boolean,
): Promise<CuttingSheet | undefined> {
  return jobs.run(async (worker, progress) => {
    const input = { ...issuing, byPour, binaries: await binaries('rasteriser', 'solver') };
    return worker.call('cut', input, progress);
  });
}

function runWriting(
  jobs: Jobs,
  issuing: Issuing,
  wanted: Exclude<Output, { format: 'cutting' }>,
): Promise<Made | undefined> {
  return jobs.run(async (worker, progress) => {
    const { format, file } = wanted;
    const input = { ...issuing, format, file, binaries: await binaries('rasteriser', 'solver') };
    return worker.call('write', input, progress);
  });
}

function useCutting(
  { issuing, pours, pour }: Part,
  jobs: Jobs,
): Pick<Outputs, 'cutting' | 'byPour' | 'setByPour' | 'plan'> {
  const [wantsTurns, setByPour] = useState(false);
  const byPour = wantsTurns && pours.length > 0 && !pour;
  const [planned, setPlanned] = useState<{ key: string; sheet: CuttingSheet }>();
  const key = JSON.stringify([issuing, byPour]);
  const cutting = planned?.key === key ? planned.sheet : undefined;
  const plan: Outputs['plan'] = async () => {
    const sheet = cutting ?? (issuing && (await runCutting(jobs, issuing, byPour)));
    if (sheet) setPlanned({ key, sheet });
    return sheet;
  };
  return { cutting, byPour, setByPour, plan };
}

export function useOutputs(
  { project, messenger: { say } }: Desk,
  part: Part,
  jobs: Jobs,
  printing: Printing,
): Outputs {
  const { issuing } = part;
  const cutter = useCutting(part, jobs);
  const [unshared, setUnshared] = useState<Download>();
  const named = (file: Download, made: Made): Download => {
    const ofPart = made.part ? [fileNameOf(made.part)] : [];
    const words = [stemOf(project.draft.name), ...ofPart, file.name];
    return { ...file, name: words.join('-') };
  };
  const save: Outputs['save'] = (file, made) => {
    download(named(file, made));
    say(`Downloaded ${named(file, made).name}.`, made.notes);
  };
  const make: Outputs['make'] = async (output) => {
    if (!issuing) return;
    const made = await (output.format === 'cutting'
      ? cutter.plan()
      : runWriting(jobs, issuing, output));
    if (!made) return;
    const file = made.files.find(({ name }) => !output.file || name === output.file);
    if (file) save(file, made);
    else say('This project has nothing to put in that file.', made.notes);
  };
  const print: Outputs['print'] = async (paper) => {
    if (!issuing) return;
    const ready = paper === 'schedule.pdf' ? printing.schedule() : undefined;
    const pages =
      ready ??
      (await jobs.run(async (worker, progress) =>
        worker.call('pages', { ...issuing, paper, binaries: await binaries() }, progress),
      ));
    if (pages) printing.print(pages);
  };
  const share: Outputs['share'] = async (paper) => {
    const made = issuing && (await runWriting(jobs, issuing, { file: paper }));
    if (!made?.files[0]) return;
    const file = named(made.files[0], made);
    if (made.notes.length > 0) say(`${file.name} is ready.`, made.notes);
    setUnshared((await offered(file)) ? undefined : file);
  };
  const leaveUnshared = (): void => setUnshared(undefined);
  const shareAgain: Outputs['shareAgain'] = async () => {
    leaveUnshared();
    if (!unshared || (await offered(unshared))) return;
    download(unshared);
    say(`This browser will not share it, so ${unshared.name} is downloaded.`);
  };
  return { ...cutter, unshared, make, print, share, shareAgain, leaveUnshared, save };
}
