# The slab goes to the outer face of each of the two beams along one edge.
settings: { ductile: false, convention: allowance }
building: { grid: { x: [5200, 2500], y: [3000] }, levels: { Plinth: 0, Roof: 3600 } }
defaults: { concrete: M25, steel: Fe500 }
members:
  - { id: C1, type: column, at: all, levels: Roof, width: 400, depth: 400, bars: { main: 4-16, ties: 8 @ 150 } }
  - { id: B1, type: beam, at: [A1 to A2, B1 to B3, A1 to B1, A2 to B2, A3 to B3], levels: [Roof], width: 230, depth: 380, bars: { top: 2-12, bottom: 2-12, stirrups: 8 @ 150 } }
  - { id: B2, type: beam, at: [A2 to A3], levels: [Roof], width: 300, depth: 380, bars: { top: 2-12, bottom: 2-12, stirrups: 8 @ 150 } }
  - { id: S1, type: slab, at: [A1 to B3], levels: [Roof], depth: 180, bars: { main: 10 @ 200, cross: 8 @ 200, top: 8 @ 200 } }
