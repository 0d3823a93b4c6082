import { type ReactElement, useCallback, useMemo, useRef, useState } from "react";
import type { Dialect } from "../../../engine/dialects/dialect.ts";
import { HOUR } from "../../../engine/time/civil.ts";
import { Button } from "../../../ui/button.tsx";
import { Segmented } from "../../../ui/segmented.tsx";
import type { DocumentState } from "../../document/document-store.ts";
import type { Edit } from "../../document/document.ts";
import { RecipeOffer } from "../../recipes/recipe-offer.tsx";
import { AbleSchedulers } from "../../switching/able-schedulers.tsx";
import { withExpression } from "../../switching/new-text.ts";
import { Outcome } from "../outcome.tsx";
import { type Repeat, isStepped, mayNeedPlan, timingsOf } from "./answers.ts";
import { Lines } from "./lines.tsx";
import { momentFromNow } from "./moments.ts";
import { planOf } from "./plan-of.ts";
import { Hint } from "./plan-questions.tsx";
import { Questions } from "./questions.tsx";
import { useAnswers } from "./use-answers.ts";
import { faultOf, writeAnswers, writeAsPlan } from "./write-answers.ts";

const REPEATS = [
  { value: "minutes", label: "Minutes" },
  { value: "hourly", label: "Hourly" },
  { value: "daily", label: "Daily" },
  { value: "weekly", label: "Weekly" },
  { value: "monthly", label: "Monthly" },
  { value: "yearly", label: "Yearly" },
] as const;

const ALL_REPEATS = [
  ...REPEATS,
  { value: "elapsed", label: "Period" },
  { value: "once", label: "Once" },
] as const;

interface PlainFormProps {
  readonly state: DocumentState;
  /** Also asks about cycles, periods and one-offs. */
  readonly asksIntervals: boolean;
  readonly onEdit: Edit;
  readonly onShow: (view: "fields" | "combine") => void;
}

export function PlainForm({ state, asksIntervals, onEdit, onShow }: PlainFormProps): ReactElement {
  const { answers, refusal, dropsCommand, change } = useAnswers(state, onEdit);
  const { schedule } = state.reading;
  const zone = schedule?.zone ?? state.document.zone;
  // Once shown for an answer, a question must not go while that answer is being changed.
  const [wasNeeded, setNeeded] = useState(false);
  if (!wasNeeded && !asksIntervals && answers && mayNeedPlan(answers)) setNeeded(true);
  const isExtended = asksIntervals || wasNeeded;
  const form = useRef<HTMLDivElement>(null);
  const write = useCallback(
    (dialect: Dialect) => (answers ? writeAnswers(answers, dialect).text : null),
    [answers],
  );
  const plan = answers && refusal && writeAsPlan(answers);
  const refused = useMemo(() => {
    if (!answers || !refusal || refusal.lines || faultOf(answers)) return undefined;
    return timingsOf(answers).find(({ kind }) => kind === "calendar") ?? planOf(answers);
  }, [answers, refusal]);
  const isCombined = schedule?.timing.kind === "combined";

  const takeOffer: Edit = (edit) => {
    // The pressed button is about to go.
    form.current
      ?.querySelector<HTMLElement>("[role=radio][tabindex='0']")
      ?.focus({ preventScroll: true });
    onEdit(edit);
  };
  const pick = (repeat: Repeat): void =>
    change({
      repeat,
      at: answers?.at ?? momentFromNow(HOUR - (Math.floor(Date.now() / 1000) % 60), zone),
    });

  return (
    <div ref={form} className="@container flex grow flex-col gap-3">
      <Segmented
        label="How often"
        value={answers?.repeat}
        options={isExtended ? ALL_REPEATS : REPEATS}
        className={`*:px-1 ${isExtended ? "grid! grid-cols-4" : "grid-cols-3 @max-[20rem]:grid"}`}
        onChange={pick}
      />
      {answers ? (
        <Questions answers={answers} zone={zone} asksCycle={isExtended} onChange={change} />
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
              <Button onClick={() => onShow(isCombined ? "combine" : "fields")}>
                {isCombined ? "Edit its parts" : "Edit it by field"}
              </Button>
            </>
          )}
        </div>
      )}
      {isExtended && answers && (answers.repeat === "elapsed" || isStepped(answers)) && (
        <Hint>
          A cron step restarts each hour or day: <code>*/45</code> runs at :00 and :45, with gaps of
          45 and 15 minutes. A period keeps the same gap for ever, whatever the clock shows.
        </Hint>
      )}
      <Outcome state={state} reason={refusal?.reason} dropsCommand={dropsCommand}>
        {refusal?.lines && <Lines lines={refusal.lines} />}
        {refusal && <AbleSchedulers source={state} write={write} onEdit={takeOffer} />}
        {refused && (
          <RecipeOffer
            timing={refused}
            zone={zone}
            dialect={state.reading.dialect.id}
            options={state.document.options}
          />
        )}
        {plan && (
          <Button
            size="sm"
            className="justify-self-start"
            onClick={() => takeOffer(withExpression(state, plan))}
          >
            {isStepped(answers) ? "Make it a true period" : "Use Cronglass’s notation"}
          </Button>
        )}
      </Outcome>
    </div>
  );
}
