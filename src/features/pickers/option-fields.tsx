import { type ReactElement, useId, useState } from "react";
import type { OptionSpec } from "../../engine/dialects/dialect.ts";
import { findZone } from "../../engine/time/zone.ts";
import type { SchedulerOptions } from "../document/document.ts";

interface OptionFieldsProps {
  readonly specs: readonly OptionSpec[];
  readonly options: SchedulerOptions;
  readonly onEdit: (options: SchedulerOptions) => void;
  readonly onType: (options: SchedulerOptions) => void;
}

export function OptionFields({ specs, options, onEdit, onType }: OptionFieldsProps): ReactElement {
  const prefix = useId();
  return (
    <div className="divide-y divide-line px-4">
      {specs.map(({ name, label, help, type }) => {
        const id = prefix + name;
        const isTyped = type === "text" || type === "zone";
        return (
          <div key={name} className="flex items-center justify-between gap-4 py-3">
            <div>
              <label htmlFor={id} className="font-medium">
                {label}
              </label>
              <p id={`${id}-help`} className="text-xs text-muted">
                {help}
              </p>
            </div>
            <Control
              id={id}
              type={type}
              value={options[name]}
              onChange={(value) => (isTyped ? onType : onEdit)({ [name]: value })}
            />
          </div>
        );
      })}
    </div>
  );
}

interface ControlProps {
  readonly id: string;
  readonly type: OptionSpec["type"];
  readonly value: string | boolean | undefined;
  readonly onChange: (value: string | boolean | undefined) => void;
}

function Control({ id, type, value, onChange }: ControlProps): ReactElement {
  // A half-typed zone stays here until it names a real one.
  const [draft, setDraft] = useState<string>();
  const shared = { id, "aria-describedby": `${id}-help` };

  if (type === "flag") {
    return (
      <input
        {...shared}
        type="checkbox"
        checked={value === true}
        className="size-4.5 shrink-0 accent-accent"
        onChange={({ target }) => onChange(target.checked || undefined)}
      />
    );
  }
  if (typeof type !== "string") {
    return (
      <select
        {...shared}
        value={String(value ?? type[0])}
        className="field shrink-0"
        onChange={({ target }) => onChange(target.value)}
      >
        {type.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    );
  }

  function onText(text: string): void {
    const isUnknownZone = type === "zone" && text !== "" && !findZone(text);
    setDraft(isUnknownZone ? text : undefined);
    if (!isUnknownZone) onChange(text || undefined);
  }

  return (
    <div className="w-40 shrink-0">
      <input
        {...shared}
        value={draft ?? String(value ?? "")}
        aria-invalid={draft !== undefined}
        autoCapitalize="off"
        spellCheck={false}
        className="field w-full"
        onChange={({ target }) => onText(target.value)}
      />
      {draft !== undefined && <p className="mt-1 text-xs text-danger">Not a known time zone</p>}
    </div>
  );
}
