const UPPER_LIMITS = ["maximum", "maxLength", "maxItems"];
const LOWER_LIMITS = ["minimum", "minLength", "minItems"];

/** A schema as the list of its alternatives, each with one type and no reference. */
function alternatives(document, schema) {
  if (schema.$ref) return alternatives(document, document.components.schemas[schema.$ref.split("/").pop()]);
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.flatMap((choice) => alternatives(document, choice));
  return [schema.type]
    .flat()
    .map((type) => ({ ...schema, type, enum: "const" in schema ? [schema.const] : schema.enum }));
}

/** What an old client sends must still be taken. */
function narrowed(before, after) {
  const lostOptions =
    after.enum && (before.enum ?? ["any other value"]).filter((option) => !after.enum.includes(option));
  return [
    ...(lostOptions ?? []).map((option) => `no longer takes ${option}`),
    ...(after.required ?? [])
      .filter((name) => !before.required?.includes(name))
      .map((name) => `now needs ${name}`),
    ...UPPER_LIMITS.filter((limit) => after[limit] < (before[limit] ?? Infinity)).map(
      (limit) => `has a lower ${limit}`,
    ),
    ...LOWER_LIMITS.filter((limit) => after[limit] > (before[limit] ?? -Infinity)).map(
      (limit) => `has a higher ${limit}`,
    ),
    ...(after.pattern && after.pattern !== before.pattern ? ["has another pattern"] : []),
  ];
}

/** What an old client reads must still be there. New fields and new values of an enumeration are allowed. */
function withheld(before, after) {
  return (before.required ?? [])
    .filter((name) => !after.required?.includes(name))
    .map((name) => `may lack ${name}`);
}

function compareSchemas(context, place, oldSchema, newSchema) {
  if (!newSchema) return [`${place} is gone`];
  const [olds, news] = [alternatives(context.baseline, oldSchema), alternatives(context.current, newSchema)];
  const compare = (before, after) => [
    ...(context.isRequest ? narrowed : withheld)(before, after).map((change) => `${place} ${change}`),
    ...Object.entries(before.properties ?? {}).flatMap(([name, schema]) =>
      compareSchemas(context, `${place}.${name}`, schema, after.properties?.[name]),
    ),
    ...(before.items ? compareSchemas(context, `${place}[]`, before.items, after.items) : []),
  ];
  // Each form that can be sent needs a form that the receiver understands.
  const [sent, understood] = context.isRequest ? [olds, news] : [news, olds];
  return sent.flatMap((form) => {
    const fits = understood
      .filter(({ type }) => type === undefined || type === form.type)
      .map((other) => (context.isRequest ? compare(form, other) : compare(other, form)));
    return fits.sort((a, b) => a.length - b.length)[0] ?? [`${place} has another type`];
  });
}

/** Parameters and bodies by media type as one object each, so that the same comparison serves. */
function partsOf({ parameters = [], requestBody, responses }) {
  const bodies = (prefix, content = {}) =>
    Object.entries(content).map(([type, { schema }]) => [`${prefix} ${type}`, schema]);
  const sent = parameters.filter((parameter) => parameter.in !== "path");
  const answers = Object.entries(responses).flatMap(([status, { content }]) =>
    content ? bodies(status, content) : [[status, {}]],
  );
  return {
    request: {
      type: "object",
      properties: Object.fromEntries([
        ...sent.map(({ name, schema }) => [name, schema]),
        ...bodies("body", requestBody?.content),
      ]),
      required: [
        ...sent.filter(({ required }) => required).map(({ name }) => name),
        ...(requestBody?.required ? ["body"] : []),
      ],
    },
    answer: { type: "object", properties: Object.fromEntries(answers) },
  };
}

/** What in `current` could break a client that was written against `baseline`. */
export function breakingChanges(baseline, current) {
  return Object.entries(baseline.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, operation]) => {
      const [place, successor] = [`${method.toUpperCase()} ${path}`, current.paths[path]?.[method]];
      if (!successor) return [`${place} is gone`];
      const [before, after] = [partsOf(operation), partsOf(successor)];
      return ["request", "answer"].flatMap((part) =>
        compareSchemas(
          { baseline, current, isRequest: part === "request" },
          `${place} ${part}`,
          before[part],
          after[part],
        ),
      );
    }),
  );
}
