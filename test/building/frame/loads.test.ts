import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analysed, beams, BOX, columns, RING, slab } from './solving.js';

const RUNS = Number(process.env.RUNS ?? 1);
const near = (value, digits = 1) => expect.closeTo(value, digits);
const WEIGHTLESS = { ...BOX, loads: { self_weight: false } };
const SIMPLE = { support: 'simple' };
const live = (pressure) => ({ loads: { live: pressure, self_weight: false } });

describe('slabs', () => {
  it('load their beams by trapezoids and triangles', () => {
    const frame = analysed(WEIGHTLESS, [columns(), beams(RING, SIMPLE), slab('A1 to B2', live(6))]);
    // wu = 9: w lx³ / 24 = 24, and w lx (3 ly² − lx²) / 48 = 69.
    expect(frame.run('A1 to B1').sagging).toEqual([near(24)]);
    expect(frame.run('A1 to A2').sagging).toEqual([near(69)]);
  });

  it('that span one way load only their long edges', () => {
    const oneWay = slab('A1 to B2', { ...live(6), spanning: 'one-way' });
    const frame = analysed(WEIGHTLESS, [columns(), beams(RING, SIMPLE), oneWay]);
    // 9 × 2 × 6² / 8.
    expect(frame.run('A1 to A2').sagging).toEqual([near(81)]);
    expect(frame.run('A1 to B1').sagging).toEqual([near(0)]);
  });

  it('reach a main beam through a secondary', () => {
    const secondary = beams('A1 x+3000 to B1 x+3000', { id: 'B2', depth: 400 });
    const frame = analysed(WEIGHTLESS, [
      columns(),
      beams(RING, SIMPLE),
      secondary,
      slab('A1 to B2', live(6)),
    ]);
    // Panels of 3 × 4. The secondary has two trapezoids of 3.75 m², and brings 33.75 kN to each end.
    // Each triangle on the main beam is 2.25 m², or 20.25 kN at 1.5 m from a support.
    expect(frame.run('A1 to A2').sagging).toEqual([near((33.75 * 6) / 4 + 20.25 * 1.5)]);
  });

  it('twist a beam only if they stand out with no slab behind', () => {
    const balcony = slab('A1 to A2 y-1000', { id: 'S2', ...live(4) });
    const torsionWith = (...more) =>
      analysed(WEIGHTLESS, [columns(), beams(RING), balcony, ...more]).run('A1 to A2').torsion;
    // 1.5 × 4 × 1² / 2 × 6 / 2.
    expect(torsionWith()).toBeCloseTo(9, 0);
    expect(torsionWith(slab('A1 to B2', live(2)))).toBe(0);
  });

  it("take the building's floor or roof load, and their own keys before those", () => {
    const building = {
      ...BOX,
      levels: { Base: 0, First: 3000, Roof: 6000 },
      loads: { self_weight: false, floor: { dead: 1, live: 3 }, roof: { dead: 2, live: 1.5 } },
    };
    const levels = 'First to Roof';
    const framed = (more) =>
      analysed(building, [
        columns(),
        beams(RING, { levels }),
        slab('A1 to B2', { levels, ...more }),
      ]);
    expect(framed({}).total('live')).toBeCloseTo(24 * 4.5, 1);
    expect(framed({ loads: { live: 5 } }).total('live')).toBeCloseTo(24 * 10, 1);
    expect(framed({ loads: { live: 5 } }).total('dead')).toBeCloseTo(24 * (3 + 1 + 3 + 2), 1);
  });

  it('say so if they have no loads', () => {
    const frame = analysed(WEIGHTLESS, [columns(), beams(RING), slab('A1 to B2')]);
    expect(frame.total('dead')).toBeCloseTo(72, 1);
    expect(frame.warnings).toEqual([expect.stringContaining('only its own weight')]);
  });
});

describe('no load is counted twice', () => {
  it('in the concrete that slabs and beams share', () => {
    const frame = analysed(BOX, [columns(), beams(RING), slab('A1 to B2', { loads: { live: 2 } })]);
    // Beams are 2 × (5.7 + 3.7) long, and half their width is under the slab.
    const volume = 24 * 0.12 + 18.8 * (0.23 * 0.45 - 0.115 * 0.12) + 4 * 0.09 * 3;
    expect(frame.total('dead')).toBeCloseTo(25 * volume, 1);
  });

  it("of walls: a beam's own comes first, and then the later item", () => {
    const walls = [
      { levels: 'Roof', thickness: 100, height: 1000, density: 20 },
      { at: 'B1 to B2', levels: 'Roof', thickness: 200, height: 1000, density: 20 },
    ];
    const own = beams('A1 to A2', {
      id: 'B2',
      loads: { wall: { thickness: 300, height: 1000, density: 20 } },
    });
    const frame = analysed({ ...BOX, loads: { self_weight: false, walls } }, [
      columns(),
      beams(RING.slice(1)),
      own,
    ]);
    expect(frame.total('dead')).toBeCloseTo(6 * 6 + 4 * 5.7 + 2 * 2 * 3.7, 3);
  });

  it('of a slab or a reaction that a beam also lists', () => {
    const loads = {
      slabs: [{ span: 4000, length: 6000, dead: 0, live: 6 }],
      points: [{ at: 2850, live: 20 }],
    };
    const frame = analysed(WEIGHTLESS, [
      columns(),
      beams(RING.slice(1)),
      beams('A1 to A2', { id: 'B2', loads }),
      beams('A1 x+3000 to B1 x+3000', { id: 'B3', depth: 400 }),
      slab('A1 to B2', live(6)),
    ]);
    // Its two triangles of 2.25 m² give way to the trapezoid of 8 m².
    expect(frame.total('live')).toBeCloseTo(6 * (24 - 4.5 + 8), 1);
    expect(frame.warnings).toEqual([
      expect.stringContaining('list slabs'),
      expect.stringContaining('point load at'),
    ]);
  });
});

describe('walls with no height', () => {
  it('reach the beam over them, outside or inside', () => {
    const building = (at) => ({
      grid: { x: [4000, 4000], y: [4000] },
      levels: { Base: 0, Plinth: 1000, Roof: 4000 },
      loads: { self_weight: false, walls: { at, thickness: 200, density: 20 } },
    });
    const all = beams(['A1 to A3', 'B1 to B3', 'A1 to B1', 'A2 to B2', 'A3 to B3'], {
      levels: 'Plinth to Roof',
    });
    const oneSpan = 20 * 0.2 * 2.55 * 3.7;
    expect(analysed(building('outer'), [columns(), all]).total('dead')).toBeCloseTo(6 * oneSpan, 3);
    expect(analysed(building('inner'), [columns(), all]).total('dead')).toBeCloseTo(oneSpan, 3);
  });

  const outer = {
    grid: { x: [4000], y: [4000, 4000] },
    levels: { Base: 0, Plinth: 1000, Roof: 4000 },
    loads: { self_weight: false, walls: { at: 'outer', thickness: 200, density: 20 } },
  };
  const room = beams(RING, { levels: 'Roof' });
  const atPlinth = (runs) => beams(runs, { id: 'PB', levels: 'Plinth' });
  const [underBeam, underSky] = [20 * 0.2 * 2.55, 20 * 0.2 * 3];

  it('are outer under the edge of a floor that is set back', () => {
    const plinth = atPlinth(['A1 to A2', 'B1 to B2', 'C1 to C2', 'A1 to C1', 'A2 to C2']);
    const frame = analysed(outer, [columns(), room, plinth]);
    expect(frame.total('dead')).toBeCloseTo(3.7 * (4 * underBeam + 3 * underSky), 3);
  });

  it('are outer behind a balcony with an edge beam, and say that both have one', () => {
    const tips = ['A1 y-1200 to B1', 'A2 y-1200 to B2', 'A1 y-1200 to A2 y-1200'];
    const plinth = atPlinth(['A1 to A2', 'B1 to B2', ...tips]);
    const one = { ...outer, grid: { x: [4000], y: [4000] } };
    const inner = { ...one.loads.walls, at: 'inner' };
    expect(analysed(one, [columns(), room, plinth]).warnings).toEqual([
      expect.stringContaining('also on the one beyond it'),
    ]);
    expect(() => analysed({ ...one, loads: { walls: inner } }, [columns(), room, plinth])).toThrow(
      'No beam is under this wall',
    );
  });
});

describe('a stair', () => {
  const building = {
    grid: { x: [5000], y: [2630] },
    levels: { Base: 0, Plinth: 1000, Roof: 4000 },
    loads: { self_weight: false },
  };
  const stair = {
    id: 'ST1',
    type: 'stair',
    at: 'A1 to B2',
    levels: 'Roof',
    riser: 150,
    tread: 250,
    waist: 200,
    loads: { live: 3 },
  };

  it('comes down whole, through the wall under its landing', () => {
    const frame = analysed(building, [columns(), beams(RING, { levels: 'Plinth to Roof' }), stair]);
    // It is 4.77 × 2.4 between its beams, and nine treads take 2.25 of that.
    const going = 25 * ((0.2 * Math.hypot(150, 250)) / 250 + 0.075);
    expect(frame.total('live')).toBeCloseTo(3 * 4.77 * 2.4, 2);
    expect(frame.total('dead')).toBeCloseTo(2.4 * (2.25 * going + 2.52 * 5), 2);
    expect(frame.warnings).toEqual([]);
  });

  it('says what bears outside the frame', () => {
    const open = beams(RING.slice(0, 3), { levels: 'Plinth to Roof' });
    expect(analysed(building, [columns(), open, stair]).warnings).toEqual([
      expect.stringContaining('is not in the frame'),
    ]);
  });
});

describe('any building', () => {
  const bays = fc.array(fc.integer({ min: 2500, max: 7000 }), { minLength: 1, maxLength: 3 });
  const shift = fc.constantFrom(0, 35, -35);
  const buildings = fc.record({
    x: bays,
    y: bays,
    storeys: fc.integer({ min: 1, max: 4 }),
    rotation: fc.constantFrom(0, 90, 30),
    offset: fc.record({ x: shift, y: shift }),
    secondary: fc.constantFrom(undefined, [1200, 1200], [900, 1600]),
    balcony: fc.constantFrom(0, 900, 1500),
    hole: fc.constantFrom(0, 500, 1000),
    floating: fc.boolean(),
    analysis: fc.record({
      supports: fc.constantFrom('fixed', 'pinned'),
      torsion_stiffness: fc.constantFrom('0%', '100%'),
    }),
  });

  it('has reactions that balance its live load, in size and in place', () => {
    const balances = ({
      x,
      y,
      storeys,
      rotation,
      offset,
      secondary,
      balcony,
      hole,
      floating,
      analysis,
    }) => {
      const [length, width] = [x, y].map((all) => all.reduce((a, b) => a + b));
      const [lastLine, lastRow] = [x.length + 1, 'ABCD'[y.length]];
      const names = ['Base', ...Array.from({ length: storeys - 1 }, (_, i) => `L${i + 1}`), 'Roof'];
      const levels = names.slice(1);
      const runs = [
        ...[0, ...y].map((_, j) => `${'ABCD'[j]}1 to ${'ABCD'[j]}${lastLine}`),
        ...[0, ...x].map((_, i) => `A${i + 1} to ${lastRow}${i + 1}`),
      ];
      const openings = hole
        ? [`A1 x+200 y+1200 to A1 x+${200 + hole} y+${1200 + hole}`]
        : undefined;
      const building = {
        grid: { x, y },
        levels: Object.fromEntries(names.map((name, i) => [name, 3100 * i])),
        analysis,
      };
      const stub = columns({
        id: 'C2',
        at: 'B1 x+1700 y+0',
        levels: 'Roof',
        width: 230,
        depth: 230,
      });
      const frame = analysed(building, [
        columns({ rotation, depth: 450 }),
        beams(runs, { levels, offset }),
        slab(`A1 to ${lastRow}${lastLine}`, { levels, openings, loads: { live: 4 } }),
        ...(secondary
          ? [
              beams(`A1 x+${secondary[0]} to B1 x+${secondary[1]}`, {
                id: 'B2',
                levels,
                depth: 350,
              }),
            ]
          : []),
        ...(balcony
          ? [slab(`A1 to A2 y-${balcony}`, { id: 'S2', levels, loads: { live: 4 } })]
          : []),
        ...(floating && storeys > 1 ? [stub] : []),
      ]);
      // Each piece of floor, in m² at its centre in m.
      const pieces = [
        [length * width, length / 2, width / 2],
        [-hole * hole, 200 + hole / 2, 1200 + hole / 2],
        [balcony * x[0], x[0] / 2, -balcony / 2],
      ].map(([area, east, north]) => ({
        load: (4 * storeys * area) / 1e6,
        east: east / 1e3,
        north: north / 1e3,
      }));
      const sum = (items, part) => items.reduce((all, each) => all + part(each), 0);
      const total = sum(pieces, ({ load }) => load);
      const reactions = frame.reactions('live');
      expect(frame.total('live') / total).toBeCloseTo(1, 3);
      // Load is moved on to the centre lines of the beams, and so its centre moves a little.
      const east = sum(
        reactions,
        ({ vertical, point, moments }) => (vertical * point[0]) / 1e3 - moments[1],
      );
      const north = sum(
        reactions,
        ({ vertical, point, moments }) => (vertical * point[1]) / 1e3 + moments[0],
      );
      const balconyMoved = (pieces[2].load * balcony) / 2e3;
      expect(Math.abs(east - sum(pieces, (each) => each.load * each.east)) / total).toBeLessThan(
        0.12,
      );
      expect(
        Math.abs(north - balconyMoved - sum(pieces, (each) => each.load * each.north)) / total,
      ).toBeLessThan(0.12);
    };
    fc.assert(fc.property(buildings, balances), { seed: 19, numRuns: 25 * RUNS });
  });
});
