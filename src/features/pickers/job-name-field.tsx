import { type ReactElement, useId } from "react";
import { parse } from "../../engine/index.ts";
import type { Schedule } from "../../engine/schedule.ts";
import type { Edit } from "../document/document.ts";

interface JobNameFieldProps {
  readonly schedule: Schedule;
  readonly jobName: string | undefined;
  readonly onType: Edit;
}

function needsJobName({ dialect, source }: Schedule): boolean {
  if (!source.options.jobName) return source.lacksJobName;
  return parse(source.text, { dialect }).schedule?.source.lacksJobName ?? false;
}

/** Asks for the name that decides each `H`. It shows only when the text has one. */
export function JobNameField({
  schedule,
  jobName,
  onType,
}: JobNameFieldProps): ReactElement | null {
  const noteId = useId();
  if (!needsJobName(schedule)) return null;
  return (
    <div className="mt-2 flex flex-wrap items-center justify-center gap-x-3 gap-y-1 text-sm text-muted">
      <label className="flex items-center gap-2">
        Job name
        <input
          value={jobName ?? ""}
          placeholder="folder/job"
          aria-describedby={noteId}
          autoCapitalize="off"
          autoComplete="off"
          spellCheck={false}
          className="field w-48"
          onChange={({ target }) =>
            onType({ dialect: schedule.dialect, options: { jobName: target.value || undefined } })
          }
        />
      </label>
      <p id={noteId} className={`w-full text-center text-xs ${jobName ? "" : "text-warning"}`}>
        {jobName
          ? "The full name, folders included, decides each H."
          : "It decides each H. Without it, the times are only an example."}
      </p>
    </div>
  );
}
