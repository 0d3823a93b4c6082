import type { ReactElement } from "react";
import type { ToolProps } from "../../tools/tool-props.ts";
import { FIRST_ANSWERS } from "../form/answers.ts";
import { Hint } from "../form/plan-questions.tsx";
import { writeAnswers } from "../form/write-answers.ts";
import { Outcome } from "../outcome.tsx";
import { GroupFields } from "./group-fields.tsx";
import { useGroup } from "./use-group.ts";

export function Combine({ state, onEdit }: Omit<ToolProps, "field">): ReactElement {
  const { document, reading } = state;
  const zone = reading.schedule?.zone ?? document.zone;
  const { group, reason, dropsCommand = false, change } = useGroup(state, zone, onEdit);
  const setting = {
    zone,
    options: { ...document.options, dialect: reading.dialect.id },
    firstCron: writeAnswers(FIRST_ANSWERS, reading.dialect).text ?? "",
  };
  // An edit of the last valid text would overwrite what is being typed.
  const isStale = state.isStale && state.result !== undefined && document.text.trim() !== "";
  return (
    <div className="flex flex-col gap-3">
      <Hint>
        <strong className="font-semibold">or</strong> runs both.{" "}
        <strong className="font-semibold">then</strong> takes over when all before it has ended. The
        limits at the bottom hold for the whole.
      </Hint>
      <div inert={isStale} className={isStale ? "stale" : ""}>
        <GroupFields group={group} setting={setting} onChange={change} />
      </div>
      <Outcome state={state} reason={reason} dropsCommand={dropsCommand} />
    </div>
  );
}
