import { describe, expect, it } from 'vitest';
import { placedBars } from '../../support/geometry.js';
import { memberJson } from '../../support/project.js';
import { topOf } from './judge.js';

const column = (keys, settings) =>
  memberJson({ type: 'column', width: 300, depth: 300, height: 3000, ...keys }, settings);
const checkOf = ({ checks }, name) => checks.find((check) => check.name === name);
const failed = ({ checks }) => checks.filter(({ ok }) => !ok).map(({ name }) => name);
const mainOf = (member) => placedBars(member).filter(({ role }) => role === 'main');
const WORKING = { method: 'working-stress' };

describe('under working stress', () => {
  const slender = { concrete: 'M25', height: 6000, effective_length: 9000, bars: { main: '4-20' } };

  it('a moment sends the column to the limit state (B-4.3)', () => {
    const member = column({ ...slender, loads: { axial: 350, moment: 3 } }, WORKING);
    expect(member.status).toBe('failed');
    // (350 + 13.5) × 9² / (2000 × 0.3) × 1000, in service terms.
    expect(member.results.additional_moment).toBeCloseTo(49.07, 1);
    const factored = column({ ...slender, loads: { axial: 350, moment: 3 } });
    expect(checkOf(member, 'biaxial bending').demand).toBeCloseTo(
      checkOf(factored, 'biaxial bending').demand,
      6,
    );
  });

  it('a slender column with no moment passes B-3.3, with a word on the limit state', () => {
    const member = column({ ...slender, loads: { axial: 350 } }, WORKING);
    // Cr = 1.25 − 30/48; 0.625 × (6 × 88743 + 190 × 1257).
    expect(checkOf(member, 'axial load').capacity).toBeCloseTo(482, 0);
    expect(member.warnings.join()).toContain('would fail the limit state');
  });
});

it('a column with a free end is no longer than 100 b²/D', () => {
  const member = column({
    width: 230,
    depth: 900,
    height: 6500,
    effective_length: 13000,
    loads: { axial: 100 },
  });
  expect(checkOf(member, 'length with a free end')).toMatchObject({
    ok: false,
    capacity: expect.closeTo(5878, 0),
  });
});

it('mild steel is warned of under IS 13920', () => {
  const member = column(
    {
      steel: 'Fe250',
      width: 400,
      depth: 400,
      height: 3600,
      floor_depth: 400,
      loads: { axial: 600 },
    },
    { ductile: true },
  );
  expect(member.warnings.join()).toMatch(/Fe250 is not among the grades/);
});

describe('at a roof', () => {
  it("a slender column's bars anchor the tension of its additional moment", () => {
    const keys = {
      top: 'roof',
      floor_depth: 250,
      effective_length: 6000,
      forces: { axial: 400, moment: 15 },
    };
    const straight = column({ ...keys, bars: { main: { bars: '4-25', hooks: 'none' } } });
    expect(checkOf(straight, 'anchorage in the roof')).toMatchObject({ ok: false, capacity: 210 });
    const bent = column({ ...keys, bars: { main: '4-25' } });
    expect(bent.status).toBe('ok');
    expect(mainOf(bent).every(({ points }) => points.length > 2)).toBe(true);
  });

  it('the bars take by bond what the concrete cannot bear', () => {
    const member = column({
      top: 'roof',
      floor_depth: 150,
      forces: { axial: 1100 },
      bars: { main: { bars: '4-25', hooks: 'none' } },
    });
    // 0.45 × 20 × 90000 = 810 kN; Ld = 361.05 × 25 / (4 × 2.4) = 940; 1963 × 361.05 × 110 / 940 = 83 kN.
    expect(checkOf(member, 'compression in the roof')).toMatchObject({
      ok: false,
      capacity: expect.closeTo(893, 0),
    });
  });

  it.each([[{ loads: { axial: 200 } }], [{ bars: { main: '8-16', ties: '8 @ 150' } }]])(
    'no bar turns below the soffit of a 120 slab: %j',
    (keys) => {
      const member = column({ depth: 450, bar_count: 8, top: 'roof', floor_depth: 120, ...keys });
      expect(member.status).not.toBe('failed');
      for (const bar of mainOf(member))
        expect(topOf(bar) - bar.diameter).toBeGreaterThanOrEqual(2880);
    },
  );
});

describe('shear', () => {
  const keys = { bars: { main: '4-20', ties: '8 @ 150' } };

  it('is carried by the concrete, raised by δ, and by the ties', () => {
    const member = column({ ...keys, forces: { axial: 300, shear: 120 } });
    // d = 242, pt = 0.865, τc = 0.588 and δ = 1.5: 64.0 kN. 20 gaps of 145: 361.05 × 100.5 × 242 / 145 = 60.6 kN.
    expect(checkOf(member, 'shear').capacity).toBeCloseTo(124.6, 0);
    expect(failed(column({ ...keys, forces: { axial: 300, shear: 130 } }))).toEqual(['shear']);
  });

  it('closes the designed ties, and no ties pass τc,max', () => {
    const member = column({ bars: { main: '4-20' }, forces: { axial: 300, shear: 150 } });
    // 361.05 × 100.5 × 242 / 86000 = 102.
    expect(member.bars.find(({ role }) => role === 'ties')).toMatchObject({
      diameter: 8,
      spacing: 100,
    });
    // 2.8 × 300 × 242 = 203 kN.
    expect(
      failed(column({ bars: { main: '4-20' }, forces: { axial: 300, shear: 210 } })),
    ).toContain('shear');
  });

  it('is taken from the moment if it is not given', () => {
    expect(checkOf(column({ ...keys, forces: { axial: 300, moment: 30 } }), 'shear').demand).toBe(
      20,
    );
  });
});

describe('tension', () => {
  it('is carried by the steel alone, and lapped for twice Ld', () => {
    const member = column({ forces: { axial: -400 } });
    // 400 kN / (0.87 × 415).
    expect(member.results.steel_required).toBeCloseTo(1108, 0);
    expect(member.status).toBe('ok');
    expect(member.warnings.join()).toMatch(/TENSION.*spiral/s);
    const [{ diameter }] = mainOf(member);
    expect(member.results.lap_length).toBeGreaterThanOrEqual(2 * 47 * diameter);
  });

  it('fails given bars that are too few, and leaves less for a moment', () => {
    // 4-16 carry 290 kN; with 200 kN, the two stretched bars have 45 kN left, on an arm of about 0.2 m.
    const given = { bars: { main: '4-16' } };
    expect(failed(column({ ...given, forces: { axial: -300 } }))).toContain('axial tension');
    expect(column({ ...given, forces: { axial: -200, moment: 8 } }).status).toBe('ok');
    expect(failed(column({ ...given, forces: { axial: -200, moment: 16 } }))).toContain('bending');
  });
});

describe("a drawing's column, under load", () => {
  it('fails where its own feet cannot anchor its moment', () => {
    const keys = {
      depth: 450,
      loads: { axial: 100, moment: 100 },
      concrete: 'M25',
      steel: 'Fe500',
    };
    // Ld is 971. The bars go 225 into a pad of 300, and 825 into one of 900.
    const footed = (footing_depth, foot) =>
      column({ ...keys, footing_depth, bars: { main: { bars: '8-20', foot } } });
    expect(failed(footed(300, 150))).toEqual(['anchorage in the footing']);
    expect(footed(900, 300).status).toBe('ok');
  });
});

it('given bars that pass are not said to need more steel, as 20 bars on four faces would', () => {
  const { status, results } = memberJson({
    type: 'column',
    concrete: 'M20',
    steel: 'Fe550D',
    width: 230,
    depth: 230,
    faces: 4,
    height: 6000,
    floor_depth: 120,
    top: 'roof',
    loads: { axial: 148, moment: 10, minor_moment: 2 },
    bars: { main: '8-22', ties: '8 @ 100/175' },
  });
  expect(status).toBe('ok');
  expect(results.steel_required).toBeLessThanOrEqual(8 * Math.PI * 11 ** 2);
});

describe('ties that are too thin to confine', () => {
  // 4-16 in M30: Ash = 0.18 × (300²/220² − 1) × 30/415 × 220 s = 2.46 s. So 8 serves at 20.
  const keys = { concrete: 'M30', height: 3500, loads: { axial: 500 } };
  const tiesOf = ({ bars }) => bars.filter(({ role, spacing }) => role === 'ties' && spacing);

  it('are set no closer than 50, and fail with a word on what would do', () => {
    const member = column({ ...keys, bars: { main: '4-16', ties: 8 } }, { ductile: true });
    expect(Math.min(...tiesOf(member).map(({ spacing }) => spacing))).toBe(50);
    expect(failed(member)).toEqual(['confining steel']);
    expect(member.warnings.join()).toContain('ties of 16 @ 75');
  });

  it("give way to thicker ones, when the site's closest spacing is too wide for them", () => {
    // At 75, 2.46 × 75 = 185 mm², which only 16 has.
    const settings = { ductile: true, spacings: [75, 100, 150] };
    const member = column({ ...keys, bars: { main: '4-16' } }, settings);
    expect(member.status).toBe('ok');
    expect(tiesOf(member)[0]).toMatchObject({ diameter: 16, spacing: 75 });
  });
});
