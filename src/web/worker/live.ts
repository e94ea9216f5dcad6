import { answerCalls } from './calls.js';
import { figure } from '../../common/numbers.js';
import { sceneToSvg } from '../../export/scene-svg.js';
import { toSettings } from '../../input/settings.js';
import type { RawMapping } from '../../input/structure.js';
import { projectSchema } from '../../project/json-schema.js';
import { BAR_TABLES } from '../../rebar/tables.js';
import type { Forms, LiveCalls } from '../protocol.js';
import { answer } from './answer.js';
import { builtFor } from './built.js';
import { withIssuedMarks } from './edition.js';
import { measure, takeFonts } from './lettering.js';
import { workedLinks } from './links.js';
import { part, printout } from './part.js';
import { editPlan } from './plan/edits.js';
import { flagsOf } from './plan/flags.js';
import { planOf } from './plan/survey.js';
import { solidOf } from './solid/index.js';
import { tableCalls } from './tables/index.js';

function unstatedSettings(): RawMapping {
  const { method, convention, barTable, wastage, stockLength, loadFactors, ductile, aggregate } =
    toSettings().settings;
  return {
    method: method.name,
    convention: convention.name,
    bar_table: barTable.name,
    wastage: figure(100 * wastage),
    stock_length: figure(stockLength),
    load_factors: { dead: String(loadFactors.dead), live: String(loadFactors.live) },
    ductile: String(ductile),
    aggregate: figure(aggregate),
  };
}

function schema(barTable: string | undefined): Forms {
  return {
    schema: projectSchema(BAR_TABLES[barTable as keyof typeof BAR_TABLES]),
    unstated: unstatedSettings(),
  };
}

answerCalls<LiveCalls>({
  start: takeFonts,
  schema,
  part,
  printout,
  svg: ({ scene, title }) => sceneToSvg(scene, title),
  solid: ({ text, earlier, subject }) =>
    solidOf(withIssuedMarks(builtFor(text), earlier), subject, measure),
  plan: planOf,
  editPlan,
  flags: (text) => flagsOf(text, builtFor(text)),
  answer,
  links: workedLinks,
  ...tableCalls,
});
