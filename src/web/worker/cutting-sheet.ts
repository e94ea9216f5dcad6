import { largest, sum } from '../../common/lists.js';
import { weighed, type Account, type CuttingPlan, type Pattern } from '../../cutting/plan.js';
import {
  basis,
  cutWords,
  titleWithPour,
  purchaseWords,
  standing,
  stockWords,
  wasteWords,
} from '../../export/cutting/words.js';
import type { Units } from '../../model/units.js';
import type { CuttingSheet, Made, PatternLine } from '../protocol.js';
import type { Figures } from '../reply-parts.js';

function stockToBuy({ plans, weights, schedule }: CuttingPlan): Figures {
  const { units } = schedule.settings;
  const { weight } = units;
  const figures = (kg: Account): string[] => [
    weight.text(kg.bought),
    weight.text(kg.pieces),
    wasteWords(kg)[0],
  ];
  const weightHeads = [`To buy (${weight.name})`, `Pieces (${weight.name})`];
  return {
    title: 'Stock to buy',
    head: ['Bar', 'Bars to buy', ...weightHeads, 'True waste', 'Plan'],
    rows: plans.map((plan) => [
      titleWithPour(plan),
      purchaseWords(plan, units),
      ...figures(weighed(plan.account, plan.size)),
      standing(plan),
    ]),
    foot: ['Total', String(sum(plans, ({ stockBars }) => stockBars)), ...figures(weights), ''],
  };
}

function patternLine(pattern: Pattern, longestStock: number, units: Units): PatternLine {
  const { stockLength } = pattern;
  const stock = stockWords(stockLength, units) + (pattern.inHand ? ' in hand' : '');
  const pieces = pattern.cuts.flatMap(({ length, count }) => {
    const piece = { share: length / stockLength, label: units.length.text(length) };
    return Array.from({ length: count }, () => piece);
  });
  return {
    times: `${pattern.times} × ${stock}`,
    cuts: cutWords(pattern, units),
    offcut: units.length.words(pattern.offcut),
    reusable: pattern.reusable,
    share: stockLength / longestStock,
    pieces,
  };
}

/** All that the page shows of a cutting plan. */
export function cuttingSheet(cutting: CuttingPlan): Omit<CuttingSheet, keyof Made> {
  const { units } = cutting.schedule.settings;
  const patterns = cutting.plans.flatMap((plan) => plan.patterns);
  const longestStock = largest(patterns, ({ stockLength }) => stockLength);
  return {
    basis: basis(cutting),
    summary: stockToBuy(cutting),
    plans: cutting.plans.map((plan) => ({
      title: titleWithPour(plan),
      patterns: plan.patterns.map((pattern) => patternLine(pattern, longestStock, units)),
    })),
  };
}
