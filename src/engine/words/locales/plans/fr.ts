import { clauses } from "../../locale-grammar.ts";
import { say } from "../../phrase.ts";
import type { PlanVocabulary } from "../../plan-vocabulary.ts";
import { LATIN } from "../../plan-wording.ts";

const UNITS = { day: "jours", week: "semaines", month: "mois", year: "ans" };

export const plans: PlanVocabulary = {
  tag: "fr",
  punctuation: { ...LATIN, semicolon: "\u00a0; " },
  joins: { or: " ou ", longOr: ", ou ", then: ", puis " },
  interval({ every, unit }, on, at) {
    const cycle = say`${unit === "week" ? "toutes" : "tous"} les ${every === 1 ? "" : `${every} `}${UNITS[unit]}`;
    return say`${clauses(", ", cycle, on)} ${at}`;
  },
  firstOfMonth: "1er",
  onDate: "le {}",
  inUtc: "{} UTC",
  once: "une fois le {}",
  starting: "à partir du {}",
  countedFrom: "en comptant depuis le {}",
  from: "pas avant le {}",
  through: "jusqu’au {} inclus",
  apart: "à au moins {} d’intervalle",
  lasting: "pendant {}",
  atMost: (runs) => `au plus ${runs} exécution${runs === 1 ? "" : "s"}`,
};
