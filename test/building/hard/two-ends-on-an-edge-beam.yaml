# A deep beam and a skew beam end at one point of an edge beam.
settings: { ductile: false, convention: exact }
building: { grid: { x: [ 4700, 3250 ], y: [ 2950 ] }, levels: { Plinth: 0, Roof: 3150 } }
defaults: { concrete: M25, steel: Fe500 }
members:
  - { id: C11, type: column, at: [ A1, A2 x+600, B2, A3, B3 ], levels: Roof, width: 300, depth: 450, loads: { axial: 270 } }
  - { id: C12, type: column, at: [ B1 ], levels: Roof, diameter: 350, loads: { axial: 270 } }
  - { id: B1, type: beam, at: [ A1 to A3, B1 to B3 ], levels: [ Roof ], width: 230, depth: 450, loads: { dead: 14, live: 5 } }
  - { id: B2, type: beam, at: [ A1 to B1, A2 to B2, A3 to B3 ], levels: [ Roof ], width: 300, depth: 600, loads: { dead: 14, live: 5 } }
  - { id: B4, type: beam, at: [ A2 to B3 ], levels: [ Roof ], width: 230, depth: 380, loads: { dead: 4, live: 5 } }
