import type { FieldName } from "../../schedule.ts";
import type { NeverReason, Rule } from "../account.ts";
import { amountsOf, isListed } from "../account/questions.ts";
import type { Locale, Style } from "../locale.ts";
import { capitalize, join, mark, type Phrase, say } from "../phrase.ts";
import { planWording } from "../plan-wording.ts";
import { dates, noSuchDate } from "./en/dates.ts";
import { pace } from "./en/grammar.ts";
import { planWords } from "./en/plan.ts";
import { times } from "./en/times.ts";

const FIELD_NAMES: Partial<Record<FieldName, string>> = {
  day: "day-of-month",
  weekday: "day-of-week",
};

function rule(account: Rule, style: Style): Phrase {
  const needsDays = isListed(account.times);
  const when = dates(account.dates, !needsDays);
  return say`${times(account.times, style)}${when.length === 0 && needsDays ? " every day" : when}`;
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
  period(period) {
    const start = period.runsAtStart ? "first run" : "start time";
    return capitalize(say`${pace(amountsOf(period))}, counted from the ${start}`);
  },
  never: (reason) => say`Never runs: ${cause(reason)}`,
  calendar(rules, style) {
    const [first, ...others] = rules as [Rule, ...Rule[]];
    // On its own, "At 00:00 and 12:00" is plainly daily.
    const hasSeveralTimes = first.times.kind === "list" && first.times.times.length > 1;
    if (others.length === 0 && hasSeveralTimes) {
      return capitalize(say`${times(first.times, style)}${dates(first.dates, false)}`);
    }
    const clauses = rules.map((each) => rule(each, style));
    return capitalize(join(clauses, "; also "));
  },
  plan: planWording(planWords, rule),
};

export default en;
