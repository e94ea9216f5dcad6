# The legs of a deep span's bottom bars fence out those of the shallower span beside it.
settings: { ductile: false, convention: exact }
building: { grid: { x: [ 2700, 4800, 3200 ], y: [ 5300 ] }, levels: { Foundation: -2400, Plinth: 0, Floor 1: 3600, Roof: 7050 } }
defaults: { concrete: M25, steel: Fe415 }
members:
  - { id: F1, type: footing, at: all, length: 1400, width: 1400, depth: 500, bars: { long: 12 @ 150, short: 12 @ 150 } }
  - { id: C01, type: column, at: [ A1 ], levels: Plinth, width: 230, depth: 450, bars: { main: 4-16 + 4-12, ties: 8 @ 150 }, offset: { x: 110, y: 0 } }
  - { id: C02, type: column, at: [ B1 ], levels: Plinth, width: 230, depth: 450, bars: { main: 4-16 + 4-12, ties: 8 @ 150 }, rotation: 30 }
  - { id: C03, type: column, at: [ A2, A3, B3 ], levels: Plinth, width: 230, depth: 450, bars: { main: 4-16 + 4-12, ties: 8 @ 150 } }
  - { id: C04, type: column, at: [ B2 ], levels: Plinth, diameter: 350, bars: { main: 6-16, ties: 8 @ 150 } }
  - { id: C05, type: column, at: [ A4, B4 ], levels: Plinth, width: 230, depth: 450, bars: { main: 4-16 + 4-12, ties: 8 @ 150 }, offset: { x: -110, y: 0 } }
  - { id: C11, type: column, at: [ A1 ], levels: Floor 1, width: 230, depth: 450, bars: { main: 4-16 + 4-12, ties: 8 @ 150 }, offset: { x: 110, y: 0 } }
  - { id: C12, type: column, at: [ B1 ], levels: Floor 1, width: 230, depth: 450, bars: { main: 4-16 + 4-12, ties: 8 @ 150 }, rotation: 30 }
  - { id: C13, type: column, at: [ A2, A3, B3 ], levels: Floor 1, width: 230, depth: 450, bars: { main: 4-16 + 4-12, ties: 8 @ 150 } }
  - { id: C14, type: column, at: [ B2 ], levels: Floor 1, diameter: 350, bars: { main: 6-16, ties: 8 @ 150 } }
  - { id: C15, type: column, at: [ A4, B4 ], levels: Floor 1, width: 230, depth: 450, bars: { main: 4-16 + 4-12, ties: 8 @ 150 }, offset: { x: -110, y: 0 } }
  - { id: C21, type: column, at: [ A1 ], levels: Roof, width: 230, depth: 300, bars: { main: 4-16 + 4-12, ties: 8 @ 150 }, offset: { x: 35, y: 0 } }
  - { id: C22, type: column, at: [ B1 ], levels: Roof, width: 230, depth: 300, bars: { main: 4-16 + 4-12, ties: 8 @ 150 }, rotation: 30 }
  - { id: C23, type: column, at: [ A2, A3, B3 ], levels: Roof, width: 230, depth: 300, bars: { main: 4-16 + 4-12, ties: 8 @ 150 } }
  - { id: C24, type: column, at: [ B2 ], levels: Roof, diameter: 350, bars: { main: 6-16, ties: 8 @ 150 } }
  - { id: C25, type: column, at: [ A4, B4 ], levels: Roof, width: 230, depth: 300, bars: { main: 4-16 + 4-12, ties: 8 @ 150 }, offset: { x: -35, y: 0 } }
  - { id: B1, type: beam, at: [ A1 to A2 ], levels: [ Plinth, Floor 1, Roof ], width: 230, depth: 600, bars: { top: 2-16, bottom: 2-16 + 1-12, extra_top: 1-20, stirrups: 8 @ 150 } }
  - { id: B2, type: beam, at: [ A2 to A3 ], levels: [ Plinth, Floor 1, Roof ], width: 230, depth: 675, bars: { top: 2-16, bottom: 2-16 + 1-12, extra_top: 1-20, stirrups: 8 @ 150 } }
  - { id: B3, type: beam, at: [ A3 to A4 ], levels: [ Plinth, Floor 1, Roof ], width: 230, depth: 600, bars: { top: 2-16, bottom: 2-16 + 1-12, extra_top: 1-20, stirrups: 8 @ 150 } }
  - { id: B4, type: beam, at: [ B1 to B4 ], levels: [ Plinth, Floor 1, Roof ], width: 230, depth: 600, bars: { top: 2-16, bottom: 2-16 + 1-12, extra_top: 1-20, stirrups: 8 @ 150 } }
  - { id: B5, type: beam, at: [ A1 to B1, A2 to B2, A3 to B3, A4 to B4 ], levels: [ Plinth, Floor 1, Roof ], width: 230, depth: 450, bars: { top: 2-12, bottom: 3-16, extra_top: 1-16, stirrups: 8 @ 150 } }
  - { id: B6, type: beam, at: [ A1 x+1350 to B1 x+1350, A3 to B4 ], levels: [ Floor 1, Roof ], width: 230, depth: 380, bars: { top: 2-12, bottom: 3-12, stirrups: 8 @ 150 } }
  - { id: S1, type: slab, at: [ A1 to B4 ], levels: [ Floor 1, Roof ], depth: 165, bars: { main: 10 @ 150, cross: 8 @ 175, top: 8 @ 150, distribution: 8 @ 250 } }
