import { type ReactElement, useMemo, useState } from "react";
import { getDialect } from "../../engine/dialects/index.ts";
import { splitLine } from "../../engine/export/job.ts";
import { DEFAULT_COMMAND, DEFAULT_NAME, takesCommand } from "../../engine/export/targets.ts";
import { Segmented } from "../../ui/segmented.tsx";
import { asExpression } from "../document/document-store.ts";
import type { ToolProps } from "../tools/tool-props.ts";
import { LabelledField } from "./labelled-field.tsx";
import { RunsExport } from "./runs-export.tsx";
import { SchedulerSelect } from "./scheduler-select.tsx";
import { SnippetView } from "./snippet-view.tsx";

const KINDS = [
  { value: "snippet", label: "Snippet" },
  { value: "runs", label: "List of runs" },
] as const;

interface Choices {
  readonly kind?: (typeof KINDS)[number]["value"];
  readonly dialect?: string;
  readonly name?: string;
  readonly command?: string;
}

// A closed tab is unmounted, and what was typed must outlast that. It never enters the link.
let lastChoices: Choices = {};

function remember(choices: Choices): Choices {
  return (lastChoices = choices);
}

export function Export({ state, onEdit }: ToolProps): ReactElement {
  const { result, isStale, document } = asExpression(state);
  const [choices, setChoices] = useState(lastChoices);
  const choose = (change: Choices): void => setChoices(remember({ ...choices, ...change }));

  const job = useMemo(() => {
    if (!result || isStale) return undefined;
    const { schedule, zone } = result;
    const name = choices.name ?? schedule.source.options.jobName ?? "";
    const command = choices.command ?? splitLine(document.text, schedule).command;
    return { schedule, zone, name, command };
  }, [result, isStale, document.text, choices.name, choices.command]);
  if (!job) return <p className="text-sm text-muted">Write a valid schedule to export it.</p>;

  const { kind = "snippet", dialect = job.schedule.dialect } = choices;
  const isSnippet = kind === "snippet";
  return (
    <div className="grid grid-cols-1 gap-3 text-sm">
      <Segmented
        label="What to export"
        value={kind}
        options={KINDS}
        onChange={(kind) => choose({ kind })}
      />
      <div className="grid grid-cols-2 gap-2">
        {isSnippet && (
          <SchedulerSelect value={dialect} onChange={(dialect) => choose({ dialect })} />
        )}
        <LabelledField label="Name" className={isSnippet ? "" : "col-span-2"}>
          <input
            value={job.name}
            placeholder={DEFAULT_NAME}
            maxLength={200}
            className="field w-full"
            onChange={({ target }) => choose({ name: target.value })}
          />
        </LabelledField>
        {(!isSnippet || takesCommand(getDialect(dialect))) && (
          <LabelledField label="Command" className="col-span-2">
            <textarea
              rows={1}
              value={job.command}
              placeholder={isSnippet ? DEFAULT_COMMAND : "Optional"}
              spellCheck={false}
              autoCapitalize="off"
              className="field field-sizing-content max-h-28 w-full resize-none py-1.5 font-mono"
              onChange={({ target }) => choose({ command: target.value })}
            />
          </LabelledField>
        )}
      </div>
      {isSnippet ? (
        <SnippetView job={job} dialect={dialect} onEdit={onEdit} />
      ) : (
        <RunsExport job={job} />
      )}
    </div>
  );
}
