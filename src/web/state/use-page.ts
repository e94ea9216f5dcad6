import type { Given } from '../client/files.js';
import { useJobs, type Jobs } from '../client/use-jobs.js';
import { usePart, type Part } from '../pours/use-part.js';
import { usePrinting } from '../pours/use-printing.js';
import type { Desk } from './commands.js';
import { useFindings, type Findings } from './use-findings.js';
import { useMessages } from './use-messages.js';
import { useNavigation } from './use-navigation.js';
import { useOpening, type Opening } from './use-opening.js';
import { useOutputs, type Outputs } from './use-outputs.js';
import { useProject } from './use-project.js';

/** All that the page holds. */
export interface Page extends Desk {
  readonly findings: Findings;
  readonly jobs: Jobs;
  readonly opening: Opening;
  readonly part: Part;
  readonly outputs: Outputs;
  /** A project that has been emptied in the YAML view is still open. */
  readonly hasProject: boolean;
}

export function usePage(given: Given | undefined): Page {
  const project = useProject(given);
  const navigation = useNavigation(project);
  const messenger = useMessages();
  const desk = { project, navigation, messenger };
  const drawn = navigation.resultTab === 'totals' ? undefined : project.member;
  const findings = useFindings(project, drawn, navigation.place);
  const jobs = useJobs(messenger.failed);
  const opening = useOpening(desk, jobs, given);
  const part = usePart(project.draft, findings);
  const printing = usePrinting(part.issuing, findings);
  const outputs = useOutputs(desk, part, jobs, printing);
  const hasProject = project.draft.text !== '' || navigation.editorTab === 'yaml';
  return { ...desk, findings, jobs, opening, part, outputs, hasProject };
}
