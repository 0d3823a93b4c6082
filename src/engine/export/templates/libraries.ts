import { quoted, rustString } from "../quote.ts";
import { type Template, file, info } from "../template.ts";

export const cronerJsCode: Template = {
  write: ({ expression, options, zone, name }) => ({
    files: [
      file("JavaScript", [
        'import { Cron } from "croner";',
        "",
        `new Cron(${quoted(expression)}, {`,
        `  name: ${quoted(name)},`,
        `  timezone: ${quoted(zone)},`,
        !!options.domAndDow && "  domAndDow: true,",
        "}, () => {",
        "  // Your code",
        "});",
      ]),
    ],
  }),
};

export const cronParserCode: Template = {
  write: ({ expression, zone, name }) => ({
    files: [
      file("JavaScript", [
        'import { CronExpressionParser } from "cron-parser";',
        "",
        `const schedule = CronExpressionParser.parse(${quoted(expression)}, {`,
        `  tz: ${quoted(zone)},`,
        "});",
        `console.log("%s: %s", ${quoted(name)}, schedule.next().toISOString());`,
      ]),
    ],
  }),
};

const PRESENCE = { required: "Required", disallowed: "Disallowed" };
/** A step after a single value or after nothing, as in `5/15`. */
const SLOPPY_STEP = /(?:^|[\s,])\w*\//;

function rustZone(zone: string): string[] {
  return [
    `    let zone: chrono_tz::Tz = ${rustString(zone)}.parse().unwrap();`,
    "    let now = chrono::Utc::now().with_timezone(&zone);",
  ];
}

export const cronerRustCode: Template = {
  write({ expression, options, zone, name }) {
    const { seconds = "optional", year = "optional" } = options;
    const isSloppy = SLOPPY_STEP.test(expression);
    const settings = [
      seconds !== "optional" && `seconds(croner::parser::Seconds::${PRESENCE[seconds]})`,
      year !== "optional" && `year(croner::parser::Year::${PRESENCE[year]})`,
      options.domAndDow && "dom_and_dow(true)",
      options.quartzWeekdays && "alternative_weekdays(true)",
      isSloppy && "sloppy_ranges(true)",
    ].filter(Boolean);
    return {
      files: [
        file("main.rs", [
          "use croner::parser::CronParser;",
          "",
          "fn main() {",
          "    let cron = CronParser::builder()",
          ...settings.map((setting) => `        .${setting}`),
          "        .build()",
          `        .parse(${rustString(expression)})`,
          "        .unwrap();",
          ...rustZone(zone),
          `    println!("{}: {:?}", ${rustString(name)}, cron.find_next_occurrence(&now, false));`,
          "}",
        ]),
      ],
      notes: [
        info("Needs the crates croner, chrono and chrono-tz."),
        isSloppy && info("On croner 3.0, leave out sloppy_ranges: it takes 5/15 without it."),
      ],
    };
  },
};

export const cronCrateCode: Template = {
  write: ({ expression, zone, name }) => ({
    files: [
      file("main.rs", [
        "use cron::Schedule;",
        "use std::str::FromStr;",
        "",
        "fn main() {",
        `    let schedule = Schedule::from_str(${rustString(expression)}).unwrap();`,
        ...rustZone(zone),
        `    println!("{}: {:?}", ${rustString(name)}, schedule.after(&now).next());`,
        "}",
      ]),
    ],
    notes: [info("Needs the crates cron, chrono and chrono-tz.")],
  }),
};
