import { type Find, type Findings, type Section, warning } from "../find.ts";
import { linesOf, part, rangeOf, trimmed } from "../lines.ts";

export const TIMER_LINE = /^[ \t]*(?:OnCalendar[ \t]*=(?![ \t]*["[])|\[Timer\])/m;

export function readSystemd(section: Section, found: Findings): void {
  let name: string | undefined;
  let unit: Find[] = [];
  const endUnit = (): void => unit.splice(0).forEach((find) => found.add(find));
  for (const whole of linesOf(section)) {
    const line = trimmed(whole);
    if (line.text === "[Unit]" || line.text === "[Timer]") endUnit();
    const setting = /^(\w+)\s*=\s*/.exec(line.text);
    if (!setting) continue;
    const key = setting[1]!;
    const value = part(line, setting[0].length);
    if (key === "Description") name = value.text;
    // An empty assignment clears the ones before it.
    else if (key === "OnCalendar" && value.text === "") unit = [];
    else if (key === "OnCalendar")
      unit.push({
        expr: value.text,
        range: rangeOf(value),
        quoting: "none",
        dialect: "systemd",
        name,
      });
    else if (/^On\w+Sec$/.test(key)) {
      const message = `${key} counts from an event on the machine, so its runs cannot be shown.`;
      found.report(warning("not-on-calendar", rangeOf(line), message));
    }
  }
  endUnit();
}
