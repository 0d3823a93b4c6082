import type { ClockTime, Marks, Nested, Span, Stretch, Times, TimeUnit } from "../account.ts";
import { isSingle } from "../account/spans.ts";
import { isRange, onlyRange, sole } from "../account/questions.ts";
import type { Style } from "../locale.ts";
import { mark, type Phrase, say } from "../phrase.ts";
import type { Role, Vocabulary } from "./vocabulary.ts";

export function timesPhrase(account: Times, vocabulary: Vocabulary, style: Style): Phrase {
  const { kit, times: words } = vocabulary;
  const clock = (time: ClockTime): Phrase => kit.clock(time, style);
  const at = (times: readonly ClockTime[]): Phrase => words.at(kit.list(times.map(clock)), style);
  const stretch = ({ first, last }: Stretch): Phrase =>
    words.stretch(clock(first), clock(last), style);

  function name(unit: TimeUnit, value: number): Phrase {
    if (unit !== "hour") return say`${value}`;
    return clock({ hour: value, minute: 0, second: null }).map(({ text }) => ({ text }));
  }

  function ends(unit: TimeUnit, { from, to }: Span): Phrase | string {
    if (unit !== "hour") return words.numberedRange(unit, from, to);
    return words.stretch(name(unit, from), name(unit, to), style);
  }

  function listed(unit: TimeUnit, spans: readonly Span[], role: Role): Phrase {
    const fixed = spans.filter((span) => !span.random);
    const drawn = spans
      .filter((span) => span.random)
      .map((span) => say`${words.drawn(unit, role)} ${ends(unit, span)}`);
    if (fixed.length === 0) return kit.list(drawn);
    const values = kit.list(
      fixed.map((span) =>
        isSingle(span)
          ? name(unit, span.from)
          : say`${name(unit, span.from)} ${words.through} ${name(unit, span.to)}`,
      ),
    );
    const isOne = sole(fixed) !== undefined;
    const named =
      unit === "hour"
        ? words.hours(values, isOne, style)
        : words.numbered(unit, values, isOne, role);
    return kit.list([named, ...drawn]);
  }

  function leading(unit: TimeUnit, marks: Marks): Phrase {
    if ("every" in marks) return mark(unit, words.every({ count: marks.every, unit }));
    const span = onlyRange(marks.spans);
    if (!span) return mark(unit, listed(unit, marks.spans, "at"));
    return mark(unit, say`${words.every({ count: span.step, unit })} ${ends(unit, span)}`);
  }

  function within(unit: TimeUnit, marks: Marks, isDuring: boolean, bounds?: Stretch): Phrase {
    if ("every" in marks) return mark(unit, words.each(marks.every, unit, isDuring));
    const span = onlyRange(marks.spans);
    if (!span || (span.step === 1 && !bounds)) {
      return mark(unit, listed(unit, marks.spans, "during"));
    }
    const extent = bounds ? stretch(bounds) : ends(unit, span);
    return mark(unit, say`${words.each(span.step, unit, isDuring)} ${extent}`);
  }

  /** The smallest unit leads, and each larger one says where. */
  function nested({ seconds, minutes, hours, bounds }: Nested): Phrase {
    const isDuring = "every" in (seconds ?? minutes);
    const inHours = within("hour", hours, isDuring && !seconds, bounds ?? undefined);
    if (!seconds) return say`${leading("minute", minutes)} ${inHours}`;
    const inMinutes = say`${leading("second", seconds)} ${within("minute", minutes, isDuring)}`;
    if ("every" in minutes && "every" in hours && hours.every === 1) return inMinutes;
    if ("every" in minutes && bounds && "spans" in hours && isRange(hours.spans)) {
      return say`${inMinutes} ${stretch(bounds)}`;
    }
    return say`${inMinutes} ${inHours}`;
  }

  switch (account.kind) {
    case "list":
      return at(account.times);
    case "random":
      return say`${words.atRandomTime} ${stretch(account.within)}`;
    case "nested":
      return nested(account);
    case "beat": {
      const { unit, step, stretches, also } = account;
      const pace = mark(unit, words.every({ count: step, unit }));
      if (stretches.length === 0) return pace;
      const beat = say`${pace} ${kit.list(stretches.map(stretch))}`;
      return also.length > 0 ? say`${beat}, ${vocabulary.days.andAlso} ${at(also)}` : beat;
    }
  }
}
