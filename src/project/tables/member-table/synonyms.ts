import { POUR_DATE, POUR_NAME } from '../pours.js';

/** The whole of a heading is one of these patterns. */
function anyOf(...patterns: readonly string[]): RegExp {
  return new RegExp(`^(${patterns.join('|')})$`);
}

const MEMBER = 'member|element|beam|lintel|slab|stair|column|footing|(shear )?wall';
const MOMENT = 'mu|m|m3|moment';

/** Other names for keys. Of several paths, the first that the type has is meant. */
const SYNONYMS: readonly (readonly [headings: RegExp, ...paths: string[]])[] = [
  [anyOf('mark|label|name', MEMBER, `(${MEMBER}|panel) (id|no|mark|name|label)`), 'id'],
  [anyOf('member type|type of member|kind'), 'type'],
  [anyOf('story|storey|floor|level|block'), 'group'],
  [POUR_NAME, 'pour'],
  [POUR_DATE, 'pour.date'],
  [anyOf('nos|quantity|qty|number|no off'), 'count'],

  [anyOf('b|bw|breadth|(beam|web) width'), 'width'],
  [anyOf('h|(overall|total|beam) depth|(slab )?thickness'), 'depth'],
  [
    anyOf(
      '(limb|leg|arm|flange|web)s? (thickness|thk)|limb( width)?|thickness of (limb|leg|arm)s?',
    ),
    'limb_thickness',
  ],
  [anyOf('tw|thk|(wall|web) (thickness|thk)'), 'thickness'],
  [anyOf('lw|wall length'), 'length'],
  [anyOf('hw|wall height'), 'height'],
  [anyOf('clear span|short span|lx|l|length|span length'), 'span'],
  [anyOf('long span|ly|l'), 'length'],
  [anyOf('eff span|span c c|c c span|leff'), 'effective_span'],
  [anyOf('b ?x ?d|(beam|column|section) size|cross section'), 'size'],
  [anyOf('fck|concrete grade|grade of concrete|mix'), 'concrete'],
  [anyOf('fy|(steel|rebar|bar|reinforcement) grade'), 'steel'],
  [anyOf('grade of (steel|rebars?|bars?|reinforcement)'), 'steel'],
  [anyOf('(clear|nominal) cover'), 'cover'],
  [anyOf('sbc|safe bearing capacity'), 'bearing_capacity'],
  [anyOf('(nos?|number) (of )?piles|piles( nos?| per cap)?'), 'piles.count'],
  [anyOf('piles? (dia|size)|(dia|size) of piles?'), 'piles.diameter'],
  [anyOf('piles? c c|c c (spacing )?(of )?piles|piles? spacing c c'), 'piles.spacing'],
  [anyOf('safe (pile load|load (on|of|per) pile)|safe pile capacity'), 'piles.capacity'],
  [anyOf('dl|sdl|superimposed dead load|dead udl'), 'loads.dead'],
  [anyOf('ll|imposed( load)?|live udl'), 'loads.live'],

  [
    anyOf(
      '(design |factored )?(bending )?moment|mu|mux|bm|m3|sagging',
      `(${MOMENT}) (max|pos|positive|sagging|span)`,
      '(max|sagging|positive|span) (mu|moment)',
    ),
    'forces.moment',
  ],
  [
    anyOf(
      'hogging',
      `(${MOMENT}) (min|neg|negative|hogging|support)`,
      '(min|hogging|negative|support) (mu|moment)',
    ),
    'forces.hogging_moment',
    'forces.moment',
  ],
  [anyOf('(design|factored) hogging moment'), 'forces.hogging_moment'],
  [anyOf('(design|factored) long moment'), 'forces.long_moment'],
  [anyOf('(design|factored) long hogging moment'), 'forces.long_hogging_moment'],
  [anyOf('(design|factored) minor shear'), 'forces.minor_shear'],
  [anyOf('(design|factored) torsion'), 'forces.torsion'],
  [anyOf('muy|m2|(design|factored) minor moment'), 'forces.minor_moment'],
  [anyOf('(design |factored )?shear( force)?|vu|v2|sf'), 'forces.shear'],
  [anyOf('(vu|v|v2|shear) (max|min)', '(max|min) (vu|shear)'), 'forces.shear'],
  [anyOf('tu|(tu|t|torsion) (max|min)|torsional moment|torque'), 'forces.torsion'],
  [anyOf('pu|pu max|axial force|(design|factored) axial( load| force)?'), 'forces.axial'],

  [anyOf('links?|rings?|shear reinforcement'), 'bars.stirrups', 'bars.ties'],
  [anyOf('lateral ties|stirrups?'), 'bars.ties'],
];

/** The dotted paths of the keys that a heading is another name for, the likeliest first. */
export function pathsKnownAs(words: string): string[] {
  return SYNONYMS.filter(([headings]) => headings.test(words)).flatMap(([, ...paths]) => paths);
}
