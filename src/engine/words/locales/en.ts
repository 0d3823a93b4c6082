import type { FieldName } from "../../schedule.ts";
import type { NeverReason, Rule } from "../account.ts";
import type { Locale, Style } from "../locale.ts";
import { capitalize, join, mark, type Phrase, say } from "../phrase.ts";
import { dates, noSuchDate } from "./en/dates.ts";
import { amounts, every, list } from "./en/grammar.ts";
import { times } from "./en/times.ts";

const FIELD_NAMES: Partial<Record<FieldName, string>> = {
  day: "day-of-month",
  weekday: "day-of-week",
};

function rule(account: Rule, style: Style): Phrase {
  const clock = account.times;
  const isListed = clock.kind === "list" || clock.kind === "random";
  const when = dates(account.dates, !isListed);
  // A lone "At 09:30" could be taken for a single run.
  const isOnceADay = clock.kind === "random" || (clock.kind === "list" && clock.times.length === 1);
  return say`${times(clock, style)}${when.length === 0 && isOnceADay ? " every day" : when}`;
}

function cause(reason: NeverReason): Phrase {
  switch (reason.kind) {
    case "noRules":
      return say`no time is given`;
    case "emptyField": {
      const name = mark(reason.field, FIELD_NAMES[reason.field] ?? reason.field);
      return say`the ${name} field matches nothing`;
    }
    case "outsideYears":
      return say`this scheduler covers only ${mark("year", `${reason.from} through ${reason.to}`)}`;
    case "noSuchDate":
      return noSuchDate(reason.dates);
  }
}

const en: Locale = {
  tag: "en",
  boot: () => say`Once, at startup`,
  period({ count, unit, runsAtStart }) {
    // A period's day is elapsed time, which a calendar day is not at a clock change.
    const plain = unit === "day" && count === 1 ? every(24, "hour") : every(count, unit);
    const parts = amounts(count, unit).map((amount) => say`${amount}`);
    const pace = parts.length > 1 ? say`every ${list(parts)}` : plain;
    return capitalize(say`${pace}, counted from the ${runsAtStart ? "first run" : "start time"}`);
  },
  never: (reason) => say`Never runs: ${cause(reason)}`,
  calendar(rules, style) {
    const clauses = rules.map((each) => rule(each, style));
    return capitalize(join(clauses, "; also "));
  },
};

export default en;
