import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { viewDrawer } from '../../../src/drawing/view/member-views.js';
import { ordinaryContinuous } from '../../members/beam/ordinary.js';
import { scheduleOf } from '../../support/project.js';
import {
  drawingOf,
  faultsOf,
  itemsIn,
  measure,
  textsIn,
  uncalledMarks,
} from '../../support/scenes.js';

const heightsOf = ({ points }) => points.map(([, y]) => y);
const lengthOf = ({ points }) => Math.abs(points.at(-1)[0] - points[0][0]);

describe('the bars of an elevation', () => {
  const beam = {
    type: 'beam',
    group: 'Roof',
    spans: [4000, 4000],
    support_width: 230,
    width: 300,
    depth: 450,
    bars: {
      bottom: '2-16',
      top: '2-16',
      extra_top: { bars: '2-16', support: 2, extent: 1300 },
      stirrups: '2L-8 @ 150',
    },
  };
  const { named, views } = drawingOf(beam);
  const { scene, scale } = named.elevation;

  it('are set off, at their true length, with a tick at each curtailed end', () => {
    const bars = itemsIn(scene, 'bars', 'line');
    // 1300 + 230 + 1300, in the layer of the through bars.
    const extra = bars.find((bar) => Math.abs(lengthOf(bar) * scale - 2830) < 1);
    const top = Math.min(...bars.flatMap(heightsOf));
    expect(extra.points[0][1] - top).toBeGreaterThan(1);
    const ticks = itemsIn(scene, 'callouts', 'line').filter(({ pen }) => pen === 'link');
    expect(ticks.map(({ points }) => points[0])).toEqual([extra.points[0], extra.points.at(-1)]);
  });

  it('have their floor in every title', () => {
    expect(views.map(({ title }) => title.split(':')[0])).toEqual(Array(3).fill('X1 (Roof)'));
  });

  it('stay in the concrete, and are called out on their own side', () => {
    const check = (random) => {
      const { named, member } = drawingOf({ concrete: 'M25', steel: 'Fe500', ...random });
      const { scene } = named.elevation;
      const concrete = itemsIn(scene, 'concrete', 'line').flatMap(heightsOf);
      const [top, soffit] = [Math.min(...concrete), Math.max(...concrete)];
      for (const bar of itemsIn(scene, 'bars', 'line'))
        expect(heightsOf(bar).some((y) => y > top && y < soffit)).toBe(true);
      for (const { text, at } of itemsIn(scene, 'callouts', 'text')) {
        const { role } = member.rows.find(({ mark }) => text.includes(`(${mark}`));
        if (role.endsWith('top')) expect(at[1]).toBeLessThan(top);
        if (role.endsWith('bottom')) expect(at[1]).toBeGreaterThan(soffit);
      }
    };
    fc.assert(fc.property(ordinaryContinuous, check), { seed: 17, numRuns: 5, endOnFailure: true });
  });
});

function drawnBeams({ x = [4000, 5000], y = [4000], depth = 450, drop = 0, units = 'metric' }) {
  const end = x.length + 1;
  const bars = { bottom: '2-16', top: '2-12', stirrups: '2L-8 @ 150' };
  const beam = { type: 'beam', levels: 'First', width: 230, depth, bars };
  const column = {
    type: 'column',
    at: 'all',
    width: 300,
    depth: 300,
    bars: { main: '4-16', ties: '8 @ 150' },
  };
  const { members, settings } = scheduleOf({
    settings: { units },
    building: { grid: { x, y }, levels: { Base: 0, First: 3000, Second: 6000 } },
    defaults: { concrete: 'M25', steel: 'Fe500' },
    members: [
      { ...column, id: 'K1', levels: 'Base to First' },
      { ...column, id: 'K2', levels: 'First to Second' },
      { ...beam, id: 'G1', at: 'A1 to A2' },
      { ...beam, id: 'G2', at: `A2 to A${end}` },
      { ...beam, id: 'G3', at: `B1 to B${end}`, bars: { ...bars, hanger_links: '3-8' } },
      {
        ...beam,
        id: 'T1',
        at: x.map((_, i) => `A${i + 1} to B${i + 1}`).concat(`A${end} to B${end}`),
      },
      { ...beam, id: 'T2', at: ['A2 x+900 to B2 x+900', 'A2 x+1700 to B2 x+1700'], depth: 300 },
      {
        id: 'S1',
        type: 'slab',
        at: 'A1 to B2',
        levels: 'First',
        depth: 125,
        drop,
        bars: { main: '10 @ 150', distribution: '8 @ 150' },
      },
    ],
  });
  return members
    .filter(({ type }) => type === 'beam')
    .map((member) => {
      const draw = viewDrawer(member, member.views(), measure, settings.units);
      return { member, views: draw({ width: 800, height: 500 }, 100, false) };
    });
}

describe('a beam in a building', () => {
  const beams = drawnBeams({});
  const viewsOf = (id) => beams.find(({ member }) => member.id === id).views;

  it('names its level, columns, spans and the beams that it meets', () => {
    const texts = textsIn(viewsOf('G1-G2')[0].scene);
    expect(texts).toEqual(
      expect.arrayContaining([
        '+3000',
        'G1',
        'G2',
        'BEAM T2 CARRIED',
        '230 × 450, at A1 to A3, scale 1:50. Stirrups start 50 from the face of a support.',
      ]),
    );
    for (const point of ['A1', 'A2', 'A3'])
      expect(texts).toContainEqual(expect.stringMatching(`^COL K1\\S* at ${point}$`));
    expect(texts.filter((text) => /^K2\S* above$/.test(text))).toHaveLength(3);
    expect(texts.filter((text) => /^T1\S* across$/.test(text))).toHaveLength(3);
  });

  it('calls out its hangers, and a secondary names the beams that hold it', () => {
    expect(textsIn(viewsOf('G3')[0].scene)).toContainEqual(
      expect.stringMatching(/^6-Ø8 HANGER LINKS/),
    );
    expect(textsIn(viewsOf('T2')[0].scene)).toEqual(
      expect.arrayContaining(['BEAM G1-G2', 'BEAM G3', 'at B2 x+900']),
    );
  });

  it('has the slab in its section only on the side that it lies on', () => {
    const reach = (id) => {
      const { member } = beams.find((each) => each.member.id === id);
      const ys = member.views()[1].outlines[0].points.map(([y]) => y);
      return [Math.min(...ys), Math.max(...ys)];
    };
    // The slab lies between lines A and B, and y runs from A to B. 200 of it is shown.
    expect(reach('G1-G2')).toEqual([0, 430]);
    expect(reach('G3')).toEqual([-200, 230]);
    expect(reach('T2')).toEqual([0, 230]);
  });

  it('says all the places that it stands in', () => {
    const several = beams.filter(({ member }) => member.count > 1);
    expect(several).not.toEqual([]);
    for (const { member, views } of several)
      for (const { at } of member.places)
        expect(textsIn(views[0].scene, 'title').join(' ')).toContain(at);
  });

  it('has no label overlapped or struck through, and every mark called out', () => {
    const bay = fc.integer({ min: 25, max: 65 }).map((n) => 100 * n);
    const frame = fc.record({
      x: fc.array(bay, { minLength: 2, maxLength: 5 }),
      y: fc.tuple(bay),
      depth: fc.constantFrom(380, 450, 750),
      drop: fc.constantFrom(0, 150),
      units: fc.constantFrom('metric', 'imperial'),
    });
    const check = (sizes) => {
      for (const drawing of drawnBeams(sizes)) {
        expect(uncalledMarks(drawing)).toEqual([]);
        for (const { scene } of drawing.views) expect(faultsOf(scene)).toEqual([]);
      }
    };
    fc.assert(fc.property(frame, check), {
      seed: 17,
      numRuns: 4 * Number(process.env.RUNS ?? 1),
      endOnFailure: true,
    });
  });
});
