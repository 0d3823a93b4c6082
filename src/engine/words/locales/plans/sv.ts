import { clauses } from "../../locale-grammar.ts";
import { say } from "../../phrase.ts";
import type { PlanVocabulary } from "../../plan-vocabulary.ts";
import { everyNth } from "../sv/ordinals.ts";

const UNITS = { day: "dag", week: "vecka", month: "månad", year: "år" };

export const plans: PlanVocabulary = {
  tag: "sv",
  joins: { or: " eller ", longOr: ", eller ", then: ", därefter " },
  interval: ({ every, unit }, on, at) => clauses(" ", say`${everyNth(every, UNITS[unit])}`, on, at),
  onDate: "den {}",
  inUtc: "{} UTC",
  once: "en gång den {}",
  starting: "med början den {}",
  countedFrom: "räknat från den {}",
  from: "tidigast den {}",
  through: "till och med den {}",
  apart: "med minst {} emellan",
  lasting: "i {}",
  atMost: (runs) => `högst ${runs} ${runs === 1 ? "körning" : "körningar"}`,
};
