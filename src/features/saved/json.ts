export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** JSON for anything that storage may hand back. Keys are sorted, so equal values give equal text. */
export function toJson(value: unknown): string {
  return JSON.stringify(plain(value, [])) ?? "null";
}

function plain(value: unknown, ancestors: readonly unknown[]): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (ancestors.includes(value)) return null;
  const path = [...ancestors, value];
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
    return [...value].map((item) => plain(item, path));
  }
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, item]) => [key, plain(item, path)]));
}

/** Reads the text, not the parsed value, so that a bottomless file is refused before it is built. */
export function isNestedDeeper(json: string, limit: number): boolean {
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < json.length && depth <= limit; index++) {
    const mark = json[index];
    if (mark === '"') isInString = !isInString;
    else if (isInString) index += mark === "\\" ? 1 : 0;
    else if (mark === "[" || mark === "{") depth++;
    else if (mark === "]" || mark === "}") depth--;
  }
  return depth > limit;
}
