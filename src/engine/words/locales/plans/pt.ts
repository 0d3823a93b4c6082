import { clauses } from "../../locale-grammar.ts";
import { say } from "../../phrase.ts";
import type { PlanVocabulary } from "../../plan-vocabulary.ts";

const UNITS = {
  day: ["dia", "dias"],
  week: ["semana", "semanas"],
  month: ["mês", "meses"],
  year: ["ano", "anos"],
};

export const plans: PlanVocabulary = {
  tag: "pt",
  joins: { or: " ou ", longOr: ", ou ", then: ", e depois " },
  interval({ every, unit }, on, at) {
    const [one, many] = UNITS[unit];
    return clauses(", ", say`a cada ${every === 1 ? one! : `${every} ${many}`}`, on, at);
  },
  firstOfMonth: "1º",
  onDate: "em {}",
  inUtc: "{} UTC",
  once: "uma vez em {}",
  starting: "a partir de {}",
  countedFrom: "contando desde {}",
  from: "não antes de {}",
  through: "até {} inclusive",
  apart: "com pelo menos {} de intervalo",
  lasting: "durante {}",
  atMost: (runs) => `no máximo ${runs} ${runs === 1 ? "execução" : "execuções"}`,
};
