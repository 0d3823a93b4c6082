import { clauses } from "../../locale-grammar.ts";
import { say } from "../../phrase.ts";
import type { PlanVocabulary } from "../../plan-vocabulary.ts";

const UNITS = {
  day: ["täglich", "Tage"],
  week: ["jede Woche", "Wochen"],
  month: ["jeden Monat", "Monate"],
  year: ["jedes Jahr", "Jahre"],
};

export const plans: PlanVocabulary = {
  tag: "de",
  joins: { or: " oder ", longOr: ", oder ", then: ", danach " },
  // "Jeden zweiten Montag" is also how one says the second Monday of the month.
  interval({ every, unit }, on, at) {
    const [each, many] = UNITS[unit];
    return clauses(" ", say`${every === 1 ? each! : `alle ${every} ${many}`}`, on, at);
  },
  onDate: "am {}",
  inUtc: "{} UTC",
  once: "einmalig am {}",
  starting: "beginnend am {}",
  countedFrom: "gezählt ab dem {}",
  from: "frühestens am {}",
  through: "bis einschließlich {}",
  apart: "mindestens {} Abstand",
  lasting: "für {}",
  atMost: (runs) => `höchstens ${runs} ${runs === 1 ? "Ausführung" : "Ausführungen"}`,
};
