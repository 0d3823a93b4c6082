import { type FormEvent, type ReactElement, useState } from "react";
import { Button } from "../../ui/button.tsx";
import type { BoardDocument } from "./board-document.ts";
import { withJob } from "./board-edits.ts";
import { editBoard } from "./board-store.ts";

interface AddJobProps {
  readonly board: BoardDocument;
  readonly isCrontab: boolean;
  readonly onAdded: () => void;
}

export function AddJob({ board, isCrontab, onAdded }: AddJobProps): ReactElement {
  const [refusal, setRefusal] = useState<string>();

  function add(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const outcome = withJob(
      board,
      String(form.get("expr")).trim(),
      String(form.get("label")).trim(),
    );
    if ("refusal" in outcome) return setRefusal(outcome.refusal);
    editBoard(outcome);
    onAdded();
  }

  return (
    <form
      onSubmit={add}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      className="grid gap-3 p-4"
    >
      <label className="grid gap-1 font-medium">
        Schedule
        <input
          name="expr"
          required
          placeholder="0 3 * * *"
          className="field font-mono font-normal"
        />
      </label>
      <label className="grid gap-1 font-medium">
        {isCrontab ? "Command" : "Name"}
        <input name="label" required={isCrontab} className="field font-normal" />
      </label>
      {refusal && (
        <p role="alert" className="text-danger">
          {refusal}
        </p>
      )}
      <div className="flex items-center justify-between gap-3">
        <p className="text-xs text-muted">
          {isCrontab
            ? "It becomes the file’s last line."
            : "It is added to the board, not to a file."}
        </p>
        <Button type="submit" variant="primary">
          Add
        </Button>
      </div>
    </form>
  );
}
