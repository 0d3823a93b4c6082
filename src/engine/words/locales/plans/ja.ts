import { clauses } from "../../locale-grammar.ts";
import { say } from "../../phrase.ts";
import { FULL_WIDTH, type PlanVocabulary } from "../../plan-vocabulary.ts";

const UNITS = {
  day: ["毎日", "日"],
  week: ["毎週", "週間"],
  month: ["毎月", "か月"],
  year: ["毎年", "年"],
};

export const plans: PlanVocabulary = {
  tag: "ja",
  punctuation: { ...FULL_WIDTH, comma: "、" },
  joins: { or: "または", longOr: "、または", then: "、その後は" },
  interval({ every, unit }, on, at) {
    const [each, length] = UNITS[unit];
    return say`${every === 1 ? each! : `${every}${length}ごとに`}${clauses("の", on, at)}`;
  },
  onDate: "{}",
  inUtc: "{}（UTC）",
  once: "{}に1回",
  starting: "{}に開始",
  countedFrom: "{}から起算",
  from: "{}以降",
  through: "{}まで",
  apart: "間隔は{}以上",
  lasting: "期間は{}",
  atMost: (runs) => `最大${runs}回`,
};
