export interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  minimum?: number;
  maximum?: number;
  maxItems?: number;
  maxLength?: number;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
}

/** A run of words in a type's description. One that names a schema links to it. */
export interface Word {
  text: string;
  schema?: string;
}

export interface FieldRow {
  name: string;
  type: Word[];
  isRequired: boolean;
  description: string;
}

const joined = (lists: Word[][], text: string): Word[] =>
  lists.flatMap((list, index) => (index > 0 ? [{ text }, ...list] : list));

const valuesOf = ({ additionalProperties: values }: Schema): Schema | undefined =>
  typeof values === "object" && Object.keys(values).length > 0 ? values : undefined;

export function typeOf(schema: Schema): Word[] {
  const name = schema.$ref?.split("/").at(-1);
  if (name) return [{ text: name, schema: name }];
  const options = schema.anyOf ?? schema.oneOf;
  if (options) return joined(options.map(typeOf), " or ");
  if (schema.allOf) return joined(schema.allOf.filter((part) => part.$ref).map(typeOf), " and ");
  if (schema.const !== undefined) return [{ text: JSON.stringify(schema.const) }];
  const values = valuesOf(schema);
  const types = [schema.type ?? "any"].flat().map((type): Word[] => {
    if (type === "array") return [{ text: "list of " }, ...typeOf(schema.items ?? {})];
    if (type === "object" && values) return [{ text: "map of " }, ...typeOf(values)];
    return [{ text: type === "string" && schema.format === "date-time" ? "time" : type }];
  });
  return joined(types, " or ");
}

/** Zod gives a plain integer the bounds of a safe one, which mean nothing to a reader. */
const shownBound = (bound?: number): string | undefined =>
  bound !== undefined && Math.abs(bound) < Number.MAX_SAFE_INTEGER
    ? bound.toLocaleString("en-US", { useGrouping: "min2", maximumFractionDigits: 10 })
    : undefined;

function limitsOf(schema: Schema): string[] {
  const [min, max] = [shownBound(schema.minimum), shownBound(schema.maximum)];
  const choices = (schema.enum ?? schema.items?.enum)?.map((choice) => `\`${choice}\``);
  return [
    choices && `${choices.length > 1 ? "One of" : "Always"} ${choices.join(", ")}.`,
    min && max ? `From ${min} to ${max}.` : (min && `At least ${min}.`) || (max && `At most ${max}.`),
    schema.maxItems && `At most ${shownBound(schema.maxItems)} items.`,
    schema.maxLength && `At most ${shownBound(schema.maxLength)} characters.`,
    schema.default !== undefined && `Default: \`${JSON.stringify(schema.default)}\`.`,
  ].filter((limit) => typeof limit === "string");
}

export const describe = (schema: Schema): string =>
  [schema.description ?? schema.allOf?.find((part) => part.description)?.description, ...limitsOf(schema)]
    .filter(Boolean)
    .join(" ");

/** One row a field. The fields of a nested object that has no name of its own follow it, under their paths. */
export function fieldsOf(schema: Schema, path = ""): FieldRow[] {
  const values = valuesOf(schema);
  const own = Object.entries(schema.properties ?? {}).flatMap(([key, field]) => {
    const name = path ? `${path}.${key}` : key;
    const isRequired = schema.required?.includes(key) ?? false;
    return [{ name, type: typeOf(field), isRequired, description: describe(field) }, ...fieldsOf(field, name)];
  });
  return [
    ...own,
    ...(schema.allOf ?? schema.anyOf ?? schema.oneOf ?? []).flatMap((part) => fieldsOf(part, path)),
    ...(schema.items ? fieldsOf(schema.items, `${path}[]`) : []),
    ...(values ? fieldsOf(values, `${path}.*`) : []),
  ];
}
