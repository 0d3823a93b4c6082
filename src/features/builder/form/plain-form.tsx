import { type ReactElement, useCallback, useRef } from "react";
import type { Dialect } from "../../../engine/dialects/dialect.ts";
import { Button } from "../../../ui/button.tsx";
import { Segmented } from "../../../ui/segmented.tsx";
import type { DocumentState } from "../../document/document-store.ts";
import type { Edit } from "../../document/document.ts";
import { AbleSchedulers } from "../../switching/able-schedulers.tsx";
import { Choices } from "./choices.tsx";
import { Interval } from "./interval.tsx";
import { Lines } from "./lines.tsx";
import { MonthDays } from "./month-days.tsx";
import { isInterval } from "./plan.ts";
import { type AnswerProps, Question } from "./question.tsx";
import { Times } from "./times.tsx";
import { usePlan } from "./use-plan.ts";
import { writePlan } from "./write-plan.ts";

const REPEATS = [
  { value: "minutes", label: "Minutes" },
  { value: "hourly", label: "Hourly" },
  { value: "daily", label: "Daily" },
  { value: "weekly", label: "Weekly" },
  { value: "monthly", label: "Monthly" },
  { value: "yearly", label: "Yearly" },
] as const;

function Questions(props: AnswerProps): ReactElement {
  const { plan, onChange } = props;
  if (isInterval(plan)) return <Interval {...props} />;
  return (
    <>
      <Times {...props} />
      {plan.repeat === "weekly" && (
        <Question lead="On">
          <Choices
            field="weekday"
            values={plan.weekdays}
            onChange={(weekdays) => onChange({ weekdays })}
          />
        </Question>
      )}
      {plan.repeat === "yearly" && (
        <Question lead="In">
          <Choices field="month" values={plan.months} onChange={(months) => onChange({ months })} />
        </Question>
      )}
      {(plan.repeat === "monthly" || plan.repeat === "yearly") && <MonthDays {...props} />}
    </>
  );
}

interface PlainFormProps {
  readonly state: DocumentState;
  readonly onEdit: Edit;
  readonly onShowFields: () => void;
}

export function PlainForm({ state, onEdit, onShowFields }: PlainFormProps): ReactElement {
  const { plan, refusal, change } = usePlan(state, onEdit);
  const form = useRef<HTMLDivElement>(null);
  const write = useCallback(
    (dialect: Dialect) => (plan ? writePlan(plan, dialect).text : null),
    [plan],
  );
  const switchScheduler: Edit = (edit) => {
    // The pressed button is about to go.
    form.current?.querySelector<HTMLElement>("[aria-checked=true]")?.focus({ preventScroll: true });
    onEdit(edit);
  };

  return (
    <div ref={form} className="@container flex grow flex-col gap-3">
      <Segmented
        label="How often"
        value={plan?.repeat}
        options={REPEATS}
        className="grid-cols-3 *:px-1 @max-[20rem]:grid"
        onChange={(repeat) => change({ repeat })}
      />
      {plan ? (
        <Questions plan={plan} onChange={change} />
      ) : (
        <div className="m-auto grid max-w-72 justify-items-center gap-3 py-6 text-center text-sm text-muted">
          {state.isStale ? (
            <p>Choose how often it runs to start a new schedule.</p>
          ) : (
            <>
              <p>
                This schedule holds more than the simple form can show. A choice above starts a new
                one.
              </p>
              <Button onClick={onShowFields}>Edit it by field</Button>
            </>
          )}
        </div>
      )}
      <div role="status" className="empty:-mt-3">
        {refusal && (
          <div className="grid gap-2 rounded-xl border border-warning-line bg-warning-soft p-3 text-[0.8125rem]">
            <p>
              <strong className="font-semibold">Not applied.</strong> {refusal.reason}
            </p>
            {refusal.lines && <Lines lines={refusal.lines} />}
            <AbleSchedulers source={state} write={write} onEdit={switchScheduler} />
          </div>
        )}
      </div>
    </div>
  );
}
