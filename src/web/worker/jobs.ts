import { answerCalls, assetsOf, tell, tellDesigning, tellStage } from './calls.js';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { planCutting } from '../../cutting/planner.js';
import type { Measure, Scene } from '../../drawing/scene.js';
import { drawSheets } from '../../drawing/sheet/index.js';
import { fontWarnings } from '../../export/fonts.js';
import { FORMAT_NAMES, writeFormats, writeOutput } from '../../export/formats.js';
import { jsonText, scheduleJson } from '../../export/json.js';
import { textMeasure } from '../../export/measure.js';
import { alerts } from '../../export/notes.js';
import { bendingListPages } from '../../export/pdf/bending-list.js';
import { schedulePages } from '../../export/pdf/schedule.js';
import type { OutputFile } from '../../export/writer.js';
import { InputError } from '../../input/problems.js';
import { buildSchedule } from '../../project/build.js';
import { readProject } from '../../project/read.js';
import { openAny } from '../../project/sources.js';
import { staadAsYaml } from '../../project/staad/index.js';
import { readSavedSchedule } from '../../schedule/saved.js';
import type { Schedule } from '../../schedule/schedule.js';
import { FILE } from '../document/split.js';
import type { Issuing, PaperName } from '../pours/calls.js';
import type { Binaries, Download, JobCalls } from '../protocol.js';
import { cuttingSheet } from './cutting-sheet.js';
import { asIssued, packedSchedule } from './edition.js';

/** A fixed date, so that every download of a project is alike. */
const ZIP_DATE = new Date(1980, 0, 2);

/** Downloads are built from the whole file, just as the command builds them. */
function build(content: string | Uint8Array, name = FILE): Schedule {
  tellStage({ words: 'Reading the project' });
  const project = readProject([{ name, content }]);
  const members = project.members.map((member, i) => ({
    ...member,
    detail: () => {
      tellDesigning(i, project.members.length);
      return member.detail();
    },
  }));
  return buildSchedule({ ...project, members }, { stage: (words) => tell({ words }) });
}

let last: { text: string; schedule: Schedule } | undefined;

function scheduleOf(issuing: Issuing): Schedule {
  const { text } = issuing;
  if (last?.text !== text) last = { text, schedule: build(text) };
  return asIssued(last.schedule, issuing);
}

function bytesOf({ content }: OutputFile): Uint8Array {
  return typeof content === 'string' ? strToU8(content) : content;
}

function zipped(name: string, files: readonly OutputFile[]): Download {
  const entries = Object.fromEntries(files.map((file) => [file.name, bytesOf(file)]));
  return { name: `${name}.zip`, content: zipSync(entries, { mtime: ZIP_DATE }) };
}

function notesOn(files: readonly OutputFile[], schedule: Schedule, binaries: Binaries): string[] {
  const printed = files.some(({ name }) => name.endsWith('.pdf'));
  return [
    ...alerts(schedule),
    ...files.flatMap(({ notes }) => notes ?? []),
    ...(printed ? fontWarnings(schedule, assetsOf(binaries)) : []),
  ];
}

const open: JobCalls['open'] = async (source) => {
  const opened = await openAny(source);
  if (!('locate' in opened)) return opened;
  if (opened.problems.length) throw new InputError(opened.problems);
  throw new Error(`${source.name} is not a table.`);
};

const write: JobCalls['write'] = async ({ format, file, binaries, ...issuing }) => {
  const schedule = scheduleOf(issuing);
  const context = { assets: assetsOf(binaries), geometry: false };
  const starting = (name: string): void => tellStage({ words: `Writing ${name}` });
  if (file) starting(file);
  const files = await (file
    ? writeOutput(file, schedule, context)
    : writeFormats(schedule, format ? [format] : FORMAT_NAMES, context, starting));
  return {
    part: schedule.part,
    files: files.length > 1 ? [zipped(format ?? 'all', files)] : files,
    notes: notesOn(files, schedule, binaries),
  };
};

const PAGES: Record<PaperName, (schedule: Schedule, measure: Measure) => readonly Scene[]> = {
  'schedule.pdf': schedulePages,
  'bending-list.pdf': bendingListPages,
  'drawings.pdf': drawSheets,
};

const pages: JobCalls['pages'] = ({ paper, binaries, ...issuing }) => {
  const schedule = scheduleOf(issuing);
  tellStage({ words: 'Laying out the pages' });
  return PAGES[paper](schedule, textMeasure(assetsOf(binaries)));
};

function savedText(schedule: Schedule): string {
  return `${jsonText(scheduleJson(schedule, false))}\n`;
}

const issue: JobCalls['issue'] = (issuing) => {
  const schedule = scheduleOf(issuing);
  const { revision } = schedule.project;
  const content = savedText(schedule);
  return {
    name: revision ? `revision ${revision}` : 'the last issue',
    packed: packedSchedule(content),
    part: schedule.part,
    files: [{ name: 'schedule.json', content }],
    notes: ['Keep that file with the project: it is the record of these marks.'],
  };
};

const openIssue: JobCalls['openIssue'] = ({ name, content }) => {
  const isSaved = readSavedSchedule(name, content) !== undefined;
  return packedSchedule(isSaved ? strFromU8(content) : savedText(build(content, name)));
};

const cut: JobCalls['cut'] = async ({ byPour, binaries, ...issuing }) => {
  const schedule = scheduleOf(issuing);
  tellStage({ words: 'Planning the cuts' });
  const cutting = await planCutting(schedule, {
    byPour,
    solver: binaries.solver,
    progress: ({ title, plan, plans }) =>
      tell({ words: `Planning ${title} (${plan} of ${plans})`, share: (plan - 1) / plans }),
  });
  tellStage({ words: 'Writing the cutting plan' });
  const [{ writeCuttingPdf }, { writeCuttingWorkbook }] = await Promise.all([
    import('../../export/cutting/pdf.js'),
    import('../../export/cutting/workbook.js'),
  ]);
  const files = [
    await writeCuttingPdf(cutting, assetsOf(binaries)),
    await writeCuttingWorkbook(cutting, assetsOf(binaries)),
  ];
  return {
    ...cuttingSheet(cutting),
    part: schedule.part,
    files,
    notes: [...notesOn(files, schedule, binaries), ...cutting.warnings],
  };
};

const importModel: JobCalls['importModel'] = async (files) => staadAsYaml(files);

answerCalls<JobCalls>({ open, importModel, write, pages, cut, issue, openIssue });
