import type { RawMapping } from '../../input/structure.js';
import type { JsonSchema, ProjectSchema } from '../../project/json-schema.js';
import { asMapping, ownValue } from '../document/values.js';

export const MATERIAL_KEYS = [
  'concrete',
  'steel',
  'stirrup_steel',
  'exposure',
  'cover',
  'end_cover',
  'effective_cover',
];
export const USUAL_MATERIALS = ['concrete', 'steel', 'exposure', 'cover'];

export { typeOf } from '../document/ways.js';

/** A member of no known type is offered only the choice of one. */
export function memberSchema({ definitions, properties }: ProjectSchema, type: string): JsonSchema {
  const singular = type.replace(/s$/, '');
  const known = ownValue(definitions, type) ?? ownValue(definitions, singular);
  return known ?? { properties: properties.members.items?.properties, 'x-required': ['type'] };
}

/** A key's schema in the first type of member that has it. */
function schemaOfKey({ definitions }: ProjectSchema, key: string): JsonSchema | undefined {
  return Object.values(definitions)
    .map(({ properties = {} }) => ownValue(properties, key))
    .find((schema) => schema !== undefined);
}

/** The keys that most types of member share, and any others that the defaults have. */
export function defaultsSchema(project: ProjectSchema, head: RawMapping | undefined): JsonSchema {
  const written = Object.keys(asMapping(head?.defaults) ?? {});
  const properties: Record<string, JsonSchema> = {};
  for (const key of [...MATERIAL_KEYS, 'group', 'pour', 'support_width', ...written]) {
    const schema = schemaOfKey(project, key);
    if (schema) properties[key] = schema;
  }
  return { properties };
}
