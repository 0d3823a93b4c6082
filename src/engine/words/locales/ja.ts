// Japanese, model-written. A sentence runs from the largest unit to the smallest.
import type { FieldName, SpecialDay } from "../../schedule.ts";
import type {
  Amount,
  ClockTime,
  Dates,
  Days,
  Marks,
  MonthDays,
  Nested,
  NeverReason,
  NthGroup,
  Rule,
  Span,
  Stretch,
  Times,
  WeekDays,
} from "../account.ts";
import { closingDays } from "../account/dates.ts";
import { isSingle } from "../account/spans.ts";
import { byExample, clauses, clockWithHour } from "../locale-grammar.ts";
import { hasLongStretch, hourView } from "../locale-hours.ts";
import { amountsOf, isListed, onlyRange, plainDays, sole } from "../account/questions.ts";
import { type Conjunction, localeKit } from "../locale-kit.ts";
import type { Locale, Style } from "../locale.ts";
import { join, mark, type Phrase, say } from "../phrase.ts";
import { translatePlans } from "../plan-vocabulary.ts";
import { plans } from "./plans/ja.ts";

const kit = localeKit("ja");

const FIELDS: Record<FieldName, string> = {
  second: "秒",
  minute: "分",
  hour: "時",
  day: "日",
  month: "月",
  weekday: "曜日",
  year: "年",
};
const DURATIONS = { ...FIELDS, hour: "時間" };
// Without the gloss, a reader would expect holidays to be skipped.
const WORKDAY = "平日（月〜金）";

function list(items: readonly Phrase[], word: Conjunction = "and"): Phrase {
  return items.length === 2 && word === "and" ? join(items, "と") : kit.list(items, word);
}

function every(step: number, unit: FieldName): Phrase {
  return mark(unit, `${step}${DURATIONS[unit]}ごと`);
}

/** Noon is 午後0時, because readers disagree about 午後12時. */
function hourNumber(hour: number, { hour12 }: Style): string {
  return hour12 ? `${hour < 12 ? "午前" : "午後"}${hour % 12}` : String(hour);
}

function clock(time: ClockTime, style: Style): Phrase {
  return clockWithHour(hourNumber(time.hour, style), time);
}

function stretch({ first, last }: Stretch, style: Style): Phrase {
  return say`${clock(first, style)}〜${last.hour < first.hour ? "翌日の" : ""}${clock(last, style)}`;
}

/** "1日〜5日", "2028年〜2060年（4年ごと）" */
function numbered(field: FieldName, spans: readonly Span[]): Phrase[] {
  const unit = FIELDS[field];
  return spans.map((span) => {
    const { from, to, step } = span;
    const ends =
      from === to ? from + unit : `${from}${unit}〜${to < from ? "翌年" : ""}${to}${unit}`;
    if (span.random) return mark(field, `${ends}のうちランダムな${unit}`);
    if (step === 1) return mark(field, ends);
    return mark(
      field,
      field === "minute" ? byExample(span, unit) : `${ends}（${step}${unit}ごと）`,
    );
  });
}

function times(account: Times, style: Style): Phrase {
  if (account.kind === "list") return list(account.times.map((time) => clock(time, style)));
  if (account.kind === "random") return say`${stretch(account.within, style)}の間のランダムな時刻`;
  if (account.kind === "nested") return nested(account, style);
  const { unit, step, stretches, also } = account;
  const pace = clauses(
    "の間、",
    list(stretches.map((each) => stretch(each, style))),
    every(step, unit),
  );
  return clauses("、および", pace, list(also.map((time) => clock(time, style))));
}

function nested(account: Nested, style: Style): Phrase {
  const { seconds, minutes } = account;
  const inHour = seconds ? minutesAndSeconds(minutes, seconds) : leading("minute", minutes);
  const isPace = "every" in minutes && (!seconds || minutes.every === 1);
  const eachHour = isPace ? [] : mark("hour", "毎時");
  const link = isPace ? "に" : "の";
  const inHours = (starts: readonly ClockTime[]): Phrase => {
    const names = starts.map(({ hour }) => mark("hour", `${hourNumber(hour, style)}時台`));
    return say`${list(names)}${link}${inHour}`;
  };
  const hours = hourView(account);
  switch (hours.kind) {
    case "all":
      return say`${eachHour}${inHour}`;
    case "even":
    case "odd":
      return say`${mark("hour", hours.kind === "even" ? "偶数時台" : "奇数時台")}${link}${inHour}`;
    case "starts":
      return inHours(hours.starts);
    case "stretches": {
      const { fixed, drawn } = hours;
      if (drawn.length === 0 && !hasLongStretch(fixed))
        return inHours(fixed.map(({ first }) => first));
      const random = drawn.map((each) => say`${stretch(each, style)}のうちランダムな1時間`);
      const where = list([...fixed.map((each) => stretch(each, style)), ...random]);
      return say`${where}${drawn.length > 0 ? "において" : "の間"}、${eachHour}${inHour}`;
    }
  }
}

function leading(unit: "second" | "minute", marks: Marks): Phrase {
  if ("every" in marks) return every(marks.every, unit);
  const span = onlyRange(marks.spans);
  if (!span) return list(numbered(unit, marks.spans));
  return mark(
    unit,
    say`${span.from}${FIELDS[unit]}から${span.to}${FIELDS[unit]}まで${every(span.step, unit)}`,
  );
}

function minutesAndSeconds(minutes: Marks, seconds: Marks): Phrase {
  const lead = leading("second", seconds);
  if ("every" in minutes && minutes.every === 1)
    return "every" in seconds ? lead : say`${mark("minute", "毎分")}${lead}`;
  const spans =
    "every" in minutes ? [{ from: 0, to: 60 - minutes.every, step: minutes.every }] : minutes.spans;
  const which = list(numbered("minute", spans));
  const isOne = spans.length === 1 && !onlyRange(spans);
  // After a number, 分の would read as a fraction: "5分の1" is a fifth.
  if ("every" in seconds) return say`${which}からの${isOne ? "" : "各"}1分間に${lead}`;
  if (sole(spans) !== undefined) return say`${which}${lead}`;
  return say`${which}の${isOne ? "" : "各分の"}${lead}`;
}

function weekdays(spans: readonly Span[], word: Conjunction = "and"): Phrase {
  const items = spans.map((span) => {
    if (isSingle(span)) return kit.weekdayName(span.from);
    if (span.random && span.to - span.from >= 6) return "ランダムな曜日";
    const ends = `${kit.weekdayName(span.from)}〜${kit.weekdayName(span.to)}`;
    return span.random ? `${ends}のうちランダムな曜日` : ends;
  });
  return list(
    items.map((item) => mark("weekday", item)),
    word,
  );
}

/** "第1・第3月曜日と最終金曜日" */
function nthWeekdays(groups: readonly NthGroup[], word: Conjunction = "and"): Phrase {
  const items = groups.flatMap(({ places, weekdays: days }) => {
    const which = places.map((nth) => (nth === "last" ? "最終" : `第${nth}`)).join("・");
    return days.map((day) => mark("weekday", which + kit.weekdayName(day)));
  });
  return list(items, word);
}

function condition(choices: readonly WeekDays[]): Phrase {
  return list(
    choices.map((days) =>
      days.kind === "nth" ? nthWeekdays(days.groups, "or") : weekdays(days.weekdays, "or"),
    ),
    "or",
  );
}

function specialDay({ anchor, nearestWeekday, dropsFinalSunday }: SpecialDay): string {
  const fromEnd = ["末日", "末日の前日"][-anchor] ?? `末日の${-anchor}日前`;
  const day = anchor > 0 ? `${anchor}日` : fromEnd;
  if (!nearestWeekday) return day;
  if (anchor === 1) return `最初の${WORKDAY}`;
  if (anchor === 0 && !dropsFinalSunday) return `最後の${WORKDAY}`;
  return `${day}${dropsFinalSunday ? "（月末の日曜日に当たる場合を除く）" : ""}に最も近い${WORKDAY}`;
}

function monthDays({ days, special }: MonthDays): Phrase {
  const plain =
    typeof days === "string"
      ? [mark("day", days === "odd" ? "奇数日" : "偶数日")]
      : numbered("day", days);
  const closing = closingDays(special);
  const named = closing > 1 ? [`最後の${closing}日間`] : special.map(specialDay);
  const marked = named.map((day) => mark("day", day));
  // "2日と20日に最も近い平日" would move both days.
  const isMoved = special.some(({ anchor, nearestWeekday }) => nearestWeekday || anchor < 0);
  return list(isMoved ? [...marked, ...plain] : [...plain, ...marked]);
}

/** "2027年3月", "2027年〜2030年の1月と7月" */
function during({ months, years }: Dates): Phrase {
  const inYear = list(numbered("month", months ?? []));
  if (!years) return inYear;
  if ("count" in years)
    return clauses(
      "の",
      mark("year", `${years.from}年〜${years.to}年のうち${years.count}の年`),
      inYear,
    );
  const isOneMonth = sole(years) !== undefined && sole(months) !== undefined;
  return clauses(isOneMonth ? "" : "の", list(numbered("year", years)), inYear);
}

function inMonth(days: Exclude<Days, { kind: "weekdays" }>): Phrase {
  return days.kind === "nth" ? nthWeekdays(days.groups) : monthDays(days);
}

function named(days: Days, account: Dates): Phrase {
  const limit = during(account);
  if (days.kind === "weekdays") return clauses("の", limit, say`毎週${weekdays(days.weekdays)}`);
  const which = inMonth(days);
  const { months } = account;
  if (months?.length !== 1 || onlyRange(months))
    return clauses("の", limit, say`${months ? "各月" : "毎月"}${which}`);
  const isDate = sole(months) !== undefined && days.kind === "monthDays" && plainDays(days);
  return say`${limit}${isDate ? "" : "の"}${which}`;
}

function rule({ times: clocks, dates }: Rule, style: Style): Phrase {
  const [time, limit] = [times(clocks, style), during(dates)];
  const [only, ...others] = dates.days;
  const yearly = dates.months && !dates.years ? "毎年" : "";
  if (!only)
    return isListed(clocks)
      ? say`${yearly}${clauses("の", limit, say`毎日${time}`)}`
      : say`${yearly}${clauses("の毎日、", limit, time)}`;
  // The comma keeps "月曜日〜金曜日" and "9:00〜17:00" from reading as one long stretch.
  const link = isListed(clocks) ? "の" : "、";
  if (others.length > 0) {
    const choices = dates.days.map((days) => named(days, { days: [], months: null, years: null }));
    return clauses("に限り、", limit, say`${join(choices, "、", "および")}${link}${time}`);
  }
  const onlyIf =
    only.kind === "monthDays" && only.onlyIf.length > 0
      ? say`（その日が${condition(only.onlyIf)}の場合のみ）`
      : [];
  return say`${yearly}${named(only, dates)}${link}${time}${onlyIf}`;
}

function cause(reason: NeverReason): Phrase {
  if (reason.kind === "noRules") return say`時刻が指定されていません`;
  if (reason.kind === "emptyField")
    return say`「${mark(reason.field, FIELDS[reason.field])}」フィールドに一致する値がありません`;
  if (reason.kind === "outsideYears")
    return say`このスケジューラーが扱えるのは${mark("year", `${reason.from}年〜${reason.to}年`)}だけです`;
  const [only, ...others] = reason.dates.days;
  if (!only || others.length > 0 || only.kind === "weekdays") return say`一致する日付がありません`;
  const date = named(only, reason.dates);
  const onlyIf = only.kind === "monthDays" ? only.onlyIf : [];
  return onlyIf.length > 0
    ? say`${date}が${condition(onlyIf)}になることはありません`
    : say`${clauses("に", during(reason.dates), inMonth(only))}はありません`;
}

function length(amounts: readonly Amount[]): Phrase {
  return say`${amounts.map(({ count, unit }) => count + DURATIONS[unit]).join("")}`;
}

function pace(amounts: readonly Amount[]): Phrase {
  return say`${length(amounts)}ごと`;
}

const ja: Locale = {
  tag: "ja",
  boot: () => say`起動時（時刻の指定なし）`,
  period(period) {
    return say`${period.runsAtStart ? "初回の実行" : "開始時刻"}から${pace(amountsOf(period))}`;
  },
  never: (reason) => say`実行されません：${cause(reason)}`,
  calendar: (rules, style) =>
    join(
      rules.map((each) => rule(each, style)),
      "。さらに、",
    ),
  plan: translatePlans(plans, {
    rule,
    times,
    list,
    length,
    pace,
    days: (days) => (days.kind === "weekdays" ? weekdays(days.weekdays) : inMonth(days)),
  }),
};

export default ja;
