import { unique } from '../common/lists.js';
import type { Schedule } from '../schedule/schedule.js';
import type { OutputFile, WriteContext, Writer } from './writer.js';

/** A member's rows, placed bars and checks; or those and its views; or its calculations too. */
type MemberPart = 'bars' | 'views' | 'calculations';

interface Output {
  /** What `--format` calls it. */
  readonly format: string;
  /** The most that it reads of a member. */
  readonly reads: MemberPart;
  /** Writers are loaded only when asked for: their libraries are slow to import. */
  load(): Promise<Writer>;
}

const OUTPUTS = {
  'schedule.pdf': {
    format: 'pdf',
    reads: 'bars',
    load: async () => (await import('./pdf/schedule.js')).writeSchedulePdf,
  },
  'bending-list.pdf': {
    format: 'pdf',
    reads: 'bars',
    load: async () => (await import('./pdf/bending-list.js')).writeBendingListPdf,
  },
  'drawings.pdf': {
    format: 'pdf',
    reads: 'views',
    load: async () => (await import('./pdf/drawings.js')).writeDrawingsPdf,
  },
  'schedule.xlsx': {
    format: 'xlsx',
    reads: 'bars',
    load: async () => (await import('./xlsx/schedule.js')).writeWorkbook,
  },
  svg: { format: 'svg', reads: 'views', load: async () => (await import('./svg.js')).writeSvg },
  'schedule.json': {
    format: 'json',
    reads: 'bars',
    load: async () => (await import('./json.js')).writeJson,
  },
  'schedule.csv': {
    format: 'csv',
    reads: 'bars',
    load: async () => (await import('./csv.js')).writeCsv,
  },
  'calculations.pdf': {
    format: 'report',
    reads: 'calculations',
    load: async () => (await import('./pdf/calculations.js')).writeCalculationsPdf,
  },
  'drawings.dxf': {
    format: 'dxf',
    reads: 'views',
    load: async () => (await import('./dxf.js')).writeDxf,
  },
  'schedule.abs': {
    format: 'bvbs',
    reads: 'bars',
    load: async () => (await import('./bvbs/file.js')).writeBvbs,
  },
  'tags.pdf': {
    format: 'tags',
    reads: 'bars',
    load: async () => (await import('./pdf/tags.js')).writeTagsPdf,
  },
  'model.ifc': {
    format: 'ifc',
    reads: 'bars',
    load: async () => (await import('./ifc/file.js')).writeIfc,
  },
} as const satisfies Record<string, Output>;

export type OutputName = keyof typeof OUTPUTS;
export type FormatName = (typeof OUTPUTS)[OutputName]['format'];

export const FORMAT_NAMES: readonly FormatName[] = unique(
  Object.values(OUTPUTS).map(({ format }) => format),
);
export const DEFAULT_FORMATS: readonly FormatName[] = ['pdf', 'xlsx', 'svg', 'json'];

function outputsOf(formats: readonly FormatName[]): OutputName[] {
  const names = Object.keys(OUTPUTS) as OutputName[];
  return names.filter((name) => formats.includes(OUTPUTS[name].format));
}

/** How much of each member must be kept for some formats. */
export function neededFor(formats: readonly FormatName[]): MemberPart {
  const read = outputsOf(formats).map((name) => OUTPUTS[name].reads);
  if (read.includes('calculations')) return 'calculations';
  return read.includes('views') ? 'views' : 'bars';
}

export async function writeOutput(
  name: OutputName,
  schedule: Schedule,
  context: WriteContext,
): Promise<OutputFile[]> {
  const write = await OUTPUTS[name].load();
  return write(schedule, context);
}

/** The files of some formats, in memory. `starting` is told of each output in turn. */
export async function writeFormats(
  schedule: Schedule,
  formats: readonly FormatName[],
  context: WriteContext,
  starting?: (name: OutputName) => void,
): Promise<OutputFile[]> {
  const written: OutputFile[][] = [];
  for (const name of outputsOf(formats)) {
    starting?.(name);
    written.push(await writeOutput(name, schedule, context));
  }
  return written.flat();
}
