// Takes each guard out of its crontab and runs it in a real shell, at every start that cron would make.

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { parse } from "../read.ts";
import { next } from "../runs/queries.ts";
import { writeRecipes } from "./write-recipes.ts";

const zone = "America/New_York";
// 2026 has a week 53, and 2028 a leap day.
const from = Date.parse("2026-06-01T04:00:00Z") - 1;
const TWO_YEARS = 731;

const local = new Intl.DateTimeFormat("sv", {
  timeZone: zone,
  dateStyle: "short",
  timeStyle: "medium",
});

/** Only formats that POSIX has. Any other ends the shell with an error. */
const FAKE_DATE = `date() {
  case "$*" in
    +%Y) echo $Y ;; +%m) echo $m ;; +%d) echo $d ;; +%j) echo $j ;; +%w) echo $w ;;
    +%Y%m%d) echo $Y$m$d ;; +1%H%M%S) echo 1$T ;; "-u +%Y%m%d%H%M%S") echo $U ;;
    *) echo "unknown format $*" >&2; kill $$ ;;
  esac
}`;

function clockAt(at, lineZone) {
  const utc = new Date(at).toISOString().slice(0, 19);
  const [Y, m, d, ...time] = (lineZone === "UTC" ? utc : local.format(at)).split(/\D/);
  const midnight = Date.UTC(Y, m - 1, d);
  const j = String((midnight - Date.UTC(Y, 0, 0)) / 86_400_000).padStart(3, "0");
  const w = new Date(midnight).getUTCDay();
  return `Y=${Y} m=${m} d=${d} j=${j} w=${w} T=${time.join("")} U=${utc.replace(/\D/g, "")}`;
}

test.each([
  ["vixie", "every 45 days at 00:00 from 2026-08-09"],
  ["vixie", "every 3 days at 02:30"],
  ["vixie", "every 2 weeks on Mon,Sun at 01:30,23:59"],
  ["vixie", "every 3 weeks on Fri at 09:00 from 2026-09-08"],
  ["vixie", "every 5 months on 8,last,1st Mon at 06:00"],
  ["vixie", "every 2 years on 02-29,08-09 at 09:00"],
  ["vixie", "once at 2027-09-08 08:09"],
  ["vixie", "[0 9 * * 1]; from 2026-12-28; until 2027-03-15"],
  ["vixie", "[0 9,17 * * 1]; from 2026-08-10 12:00; at most 30 runs"],
  ["vixie", "([0 9 * * 1]; from 2026-12-01; at most 8 runs) then every 4 weeks on Mon at 09:00"],
  ["vixie", "every 2 weeks on Mon at 09:00 or every 3 weeks on Mon at 09:00,10:00"],
  ["vixie", "every 60 hours from 2026-01-01 07:00Z"],
  ["quartz", "0 0 9 ? * 6L"],
  ["quartz", "0 0 9 ? * MON#1"],
  ["quartz", "0 0 9 ? * TUE#5"],
  ["quartz", "0 30 23 L * ?"],
  ["quartz", "0 0 0 L-3 * ?"],
  ["quartz", "0 0 9 LW * ?"],
  ["quartz", "0 0 9 1W * ?"],
  ["quartz", "0 0 9 15W * ?"],
  ["spring", "0 0 9 31W * *"],
  ["spring", "0 0 9 13 * FRI"],
])(
  "the guard for %s's “%s” passes on just its runs",
  (dialect, text) => {
    const { schedule } = parse(text, { dialect });
    const span = { from, until: from + TWO_YEARS * 86_400_000, zone, count: 10_000 };
    const { ways } = writeRecipes({ schedule, zone, name: "", command: "echo $at" }, "vixie", from);
    const recipe = ways.find(({ kind }) => kind === "guard");
    const lines = recipe.files.flatMap((file) => file.text.match(/^[\d*].*/gm));

    const script = lines.flatMap((line) => {
      const [, expression, command] = /^((?:\S+ ){5})(.*)/.exec(line);
      expect(command).not.toMatch(/(?<!\\)%/);
      const starts = next(parse(expression, { dialect: "vixie" }).schedule, {
        ...span,
        zone: recipe.zone,
      });
      return [
        `job() ( ${command.replaceAll("\\%", "%")} )`,
        ...starts.map((at) => `at=${at} ${clockAt(at, recipe.zone)}; job`),
      ];
    });
    const output = execFileSync("sh", ["-eu"], { input: [FAKE_DATE, ...script].join("\n") });
    const passed = String(output).match(/\d+/g).map(Number);
    expect(passed.sort((a, b) => a - b)).toEqual(next(schedule, span));
  },
  60_000,
);
