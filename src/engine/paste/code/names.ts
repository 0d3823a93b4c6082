/** In the text just before the schedule or its block. The last match is the nearest. */
const BEFORE = [
  /\bdag_id\s*=\s*["']([^"']+)/g,
  /\bDAG\(\s*["']([^"']+)/g,
  /\bresource\s+"\w+"\s+"([^"]+)/g,
  /\bcreate (?:cronjob|cj) +([\w.-]+)/g,
  /\b(?:Function|FunctionName|timer|withIdentity|WithIdentity)\(\s*["']([^"']+)/g,
  /(?:--name[ =]+["']?|\b(?:name|path)["']?\s*[=:]\s*["'])([^"'\s]+)/g,
];
const ANNOTATED = /\b(?:void|fun|def|async)\s+(\w+)\s*\(/;

/** The job's name, as far as the code around its schedule shows one. */
export function nameAround(before: string, after: string): string | undefined {
  if (/@(?:Scheduled|Cron|dag)\s*\([^()]*$/.test(before)) return ANNOTATED.exec(after)?.[1];
  for (const pattern of BEFORE) {
    const name = Array.from(before.matchAll(pattern)).at(-1)?.[1];
    if (name) return name;
  }
  return (
    /([A-Za-z][\w.-]{0,60}) *= *["']?$/
      .exec(before.slice(-70))?.[1]
      ?.replace(/^(?:cron|schedule\w*)$/i, "") || undefined
  );
}
