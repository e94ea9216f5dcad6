import { capitalised, maxBy } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import type { Measure, Scene } from '../../drawing/scene.js';
import { buildingOf } from '../../drawing/set/office.js';
import { utilisation, type Check } from '../../model/calculation.js';
import { memberTitle } from '../../model/member.js';
import type { Schedule, ScheduledMember } from '../../schedule/schedule.js';
import { textMeasure } from '../measure.js';
import { alerts, shortAlert, stamp, documentTitle } from '../notes.js';
import type { Writer } from '../writer.js';
import { bullets, heading, notice, paragraph, type Block, type Layout } from './blocks.js';
import { utilisationText } from './check-words.js';
import { scenesToPdf } from './document.js';
import { SHADE } from './items.js';
import { frameReport, memberReport, reportTables } from './member-report.js';
import { breakPages, layoutOf, paginate } from './pages.js';
import { A4_PORTRAIT, type Stationery } from './stationery.js';
import type { Cell } from './table-cell.js';
import { simpleTable, table, type Column } from './table.js';

const TITLE = 'Design calculations';
const PAPER = A4_PORTRAIT;

function methodWords({ settings }: Schedule): string {
  return settings.method.name.replace('-', ' ');
}

function designBasis(schedule: Schedule, layout: Layout): Block[] {
  const { loadFactors, ductile, aggregate, concreteDensity, barTable } = schedule.settings;
  const detailing = ductile ? ', with ductile detailing to IS 13920' : '';
  const kNPerCubicMetre = concreteDensity * 1e6;
  const basis = [
    `IS 456:2000, by the ${methodWords(schedule)} method${detailing}. ` +
      'A clause with no code named is of IS 456.',
    `Load factors are ${figure(loadFactors.dead, 2)} on dead load ` +
      `and ${figure(loadFactors.live, 2)} on live load.`,
    `Reinforced concrete weighs ${figure(kNPerCubicMetre, 2)} kN/m³, ` +
      `with ${figure(aggregate)} mm aggregate. Bars: ${barTable.title}.`,
    'Lengths are in mm, forces in N and stresses in N/mm² unless a unit is shown. ' +
      'Figures are rounded only to be printed.',
    'Utilisation is demand over capacity; above 1.00 fails. ' +
      'For a least value, such as cover, the demand is what the code asks for.',
    ...schedule.warnings.map((warning) => `Warning: ${warning}`),
  ];
  return [...heading('Basis of design', layout), ...bullets(basis, layout)];
}

const SIGNATURE_COLUMNS: readonly Column[] = [
  { title: 'Role', width: 3 },
  { title: 'Name', width: 5 },
  { title: 'Registration no.', width: 3 },
  { title: 'Signature', width: 5 },
  { title: 'Date', width: 2.5 },
];

const NOT_UNTIL_SIGNED =
  'Not for construction until a qualified engineer has signed below, ' +
  'and has seen to all that is listed as not checked.';

function signatureRow(role: string, name = ''): Cell[] {
  const roomToSign: Cell = { draw: (width) => ({ width, height: 8, items: [] }) };
  return [role, name, '', roomToSign, ''];
}

function signatures({ project }: Schedule, layout: Layout): Block[] {
  const rows = [
    signatureRow('Prepared by', project.preparedBy),
    signatureRow('Checked by', project.checkedBy),
    signatureRow('Approved by'),
  ];
  return [
    ...heading('Approval', layout),
    ...paragraph(NOT_UNTIL_SIGNED, layout, { keep: true }),
    ...simpleTable({ columns: SIGNATURE_COLUMNS, rows }, layout),
  ];
}

/** That of a force, a moment or a stress. */
const UNIT_OF_STRENGTH = /^(kN|N\/mm²)/;

/**
 * The worst failure; else the fullest check of strength, since a rule such as cover is nearly
 * always met exactly.
 */
function governingCheck({ checks }: ScheduledMember): Check | undefined {
  const failures = checks.filter(({ ok }) => !ok);
  const ofStrength = checks.filter(({ unit }) => UNIT_OF_STRENGTH.test(unit));
  return maxBy(failures, utilisation) ?? maxBy(ofStrength, utilisation);
}

const CONTENTS_COLUMNS: readonly Column[] = [
  { title: 'Member', width: 92 },
  { title: 'Governing check', width: 38 },
  { title: 'Utilisation', width: 18, align: 'end' },
  { title: 'Status', width: 28, align: 'middle' },
  { title: 'Page', width: 12, align: 'end' },
];

function contentsCells(member: ScheduledMember, page: number | undefined): Cell[] {
  const check = governingCheck(member);
  return [
    { text: memberTitle(member), note: member.description, bold: true },
    capitalised(check?.name ?? ''),
    check ? utilisationText(check) : '',
    stamp(member),
    String(page ?? ''),
  ];
}

function contents({ members }: Schedule, firstPages: readonly number[], layout: Layout): Block[] {
  const { header, row } = table(CONTENTS_COLUMNS, layout);
  const rows = members.map((member, i) => {
    const style = member.status === 'failed' ? { bold: true, shade: SHADE.header } : {};
    return row(contentsCells(member, firstPages[i]), style);
  });
  return [...heading('Members', layout), header, ...rows];
}

function frontMatter(schedule: Schedule, firstPages: readonly number[], layout: Layout): Block[] {
  const analysis = buildingOf(schedule)?.analysis;
  return [
    ...notice(alerts(schedule), layout),
    ...designBasis(schedule, layout),
    ...signatures(schedule, layout),
    ...contents(schedule, firstPages, layout),
    ...(analysis ? frameReport(analysis, reportTables(layout)) : []),
  ];
}

/** The number of the page on which each report starts. */
function firstPagesOf(front: readonly Block[], reports: readonly Block[][]): number[] {
  const firstPages: number[] = [];
  let pagesBefore = breakPages(front, PAPER).length;
  for (const report of reports) {
    firstPages.push(pagesBefore + 1);
    pagesBefore += breakPages(report, PAPER).length;
  }
  return firstPages;
}

/**
 * The pages of calculations.pdf: the basis, the signatures and a list of members, then each
 * member's working.
 */
export function calculationPages(schedule: Schedule, measure: Measure): Scene[] {
  const layout = layoutOf(PAPER, measure);
  const tables = reportTables(layout);
  const ofFrame = buildingOf(schedule)?.analysis?.assumptions ?? [];
  const reports = schedule.members.map((member) => memberReport(member, tables, ofFrame));
  // The front is laid out once without page numbers, to learn how many pages it takes itself.
  const firstPages = firstPagesOf(frontMatter(schedule, [], layout), reports);
  const blocks = [...frontMatter(schedule, firstPages, layout), ...reports.flat()];
  const stationery: Stationery = {
    paper: PAPER,
    title: TITLE,
    project: schedule.project,
    part: schedule.part,
    fields: [['Method', methodWords(schedule)]],
    alert: shortAlert(schedule),
  };
  return paginate(blocks, stationery, measure);
}

export const writeCalculationsPdf: Writer = async (schedule, { assets }) => {
  const pages = calculationPages(schedule, textMeasure(assets));
  const content = await scenesToPdf(pages, documentTitle(schedule, TITLE), assets);
  return [{ name: 'calculations.pdf', content }];
};
