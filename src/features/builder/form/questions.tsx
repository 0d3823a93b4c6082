import type { ReactElement } from "react";
import { CYCLE_UNITS } from "./answers.ts";
import { Choices } from "./choices.tsx";
import { MonthDays } from "./month-days.tsx";
import { CycleQuestions, OnceQuestions, PeriodQuestions } from "./plan-questions.tsx";
import { type AnswerProps, Question } from "./question.tsx";
import { Steps } from "./steps.tsx";
import { Times } from "./times.tsx";

export function Questions({
  asksCycle,
  ...props
}: AnswerProps & { readonly asksCycle: boolean }): ReactElement {
  const { answers, onChange } = props;
  const { repeat } = answers;
  if (repeat === "minutes" || repeat === "hourly") return <Steps {...props} />;
  if (repeat === "elapsed") return <PeriodQuestions {...props} />;
  if (repeat === "once") return <OnceQuestions {...props} />;
  return (
    <>
      {asksCycle && <CycleQuestions unit={CYCLE_UNITS[repeat]} {...props} />}
      <Times {...props} />
      {repeat === "weekly" && (
        <Question lead="On">
          <Choices
            field="weekday"
            values={answers.weekdays}
            onChange={(weekdays) => onChange({ weekdays })}
          />
        </Question>
      )}
      {repeat === "yearly" && (
        <Question lead="In">
          <Choices
            field="month"
            values={answers.months}
            onChange={(months) => onChange({ months })}
          />
        </Question>
      )}
      {(repeat === "monthly" || repeat === "yearly") && <MonthDays {...props} />}
    </>
  );
}
