// Users' text as a literal of each language, so that it stays text.

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, "0");
}

/** Half a surrogate pair has no encoding in any file. */
function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, "\ufffd");
}

/** A double-quoted string that JSON, YAML, TOML, JavaScript and Java all read alike. */
export function quoted(text: string): string {
  return JSON.stringify(wellFormed(text)).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${hex(character)}`,
  );
}

/** Single quotes, in which Groovy does not expand `$`. */
export function groovyString(text: string): string {
  const inner = quoted(text).slice(1, -1);
  return `'${inner.replace(/\\.|'/g, (found) => ({ "'": "\\'", '\\"': '"' })[found] ?? found)}'`;
}

export function rustString(text: string): string {
  const inner = wellFormed(text)
    .replace(/[\\"]/g, "\\$&")
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) => `\\u{${hex(character)}}`);
  return `"${inner}"`;
}

/** For a comment or a label, which a line break would end. */
export function oneLine(text: string): string {
  return wellFormed(text)
    .replace(/[\p{Cc}\u2028\u2029\ufffe\uffff]+/gu, " ")
    .trim();
}

export function xmlText(text: string): string {
  return oneLine(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** A free-text setting of a unit file, where `%` is a specifier and a final `\` joins the next line. */
export function unitText(text: string): string {
  return oneLine(text).replaceAll("%", "%%").replace(/\\$/, "\\.");
}

/** One argument of `ExecStart=`. */
export function unitArgument(text: string): string {
  return quoted(text).replace(/[%$]/g, "$&$&");
}

const MAX_SLUG_LENGTH = 52; // The limit on a CronJob's name, which is the tightest.

/** A name that is safe for a file, a resource or a path. */
export function slug(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = plain.match(/[a-z0-9]+/g) ?? [];
  return words.join("-").slice(0, MAX_SLUG_LENGTH).replace(/-$/, "") || "job";
}

/** For an identifier. Put a word before it, since it may start with a digit. */
export function pascalCase(name: string): string {
  return slug(name).replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
}
