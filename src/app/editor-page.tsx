import {
  type ReactElement,
  useCallback,
  useDeferredValue,
  useId,
  useMemo,
  useRef,
  useState,
} from "react";
import { Description } from "../features/description/description.tsx";
import {
  type DocumentState,
  type DocumentStore,
  asExpression,
} from "../features/document/document-store.ts";
import type { Edit } from "../features/document/document.ts";
import { useUndoKeys } from "../features/document/use-undo-keys.ts";
import { CaretGuide } from "../features/editor/caret-guide.tsx";
import { fieldAt } from "../features/editor/caret.ts";
import { ExpressionInput } from "../features/editor/expression-input.tsx";
import { Elsewhere } from "../features/elsewhere/elsewhere.tsx";
import { PhraseAdvice } from "../features/english/phrase-advice.tsx";
import { usePatience } from "../features/english/use-patience.ts";
import { onPaste } from "../features/paste/listen.ts";
import { JobNameField } from "../features/pickers/job-name-field.tsx";
import { SettingsRow } from "../features/pickers/settings-row.tsx";
import { Problems } from "../features/problems/problems.tsx";
import { useTraps } from "../features/problems/use-traps.ts";
import { DamagedLink } from "../features/share/damaged-link.tsx";
import { SchedulerAdvice } from "../features/switching/scheduler-advice.tsx";
import { awaitsChoice, useSchedulerSwitch } from "../features/switching/use-scheduler-switch.ts";
import { ToolsCard } from "../features/tools/tools-card.tsx";
import { Announcer } from "../ui/announcer.tsx";
import { PanelBoundary } from "../ui/panel-boundary.tsx";
import { SteadyHeight } from "../ui/steady-height.tsx";
import { CalendarPanel, ClockChangesPanel, RunsPanel } from "./result-panels.tsx";

interface EditorPageProps {
  readonly store: DocumentStore;
  readonly state: DocumentState;
  readonly viewerZone: string;
}

export function EditorPage({ store, state, viewerZone }: EditorPageProps): ReactElement {
  const { document, result, isStale, phrase, damage } = state;
  const reading = useTraps(usePatience(state), document.dialect === undefined);
  const toolState = useMemo(() => asExpression(state), [state]);
  const input = useRef<HTMLTextAreaElement>(null);
  const problemsId = useId();
  const [caret, setCaret] = useState(0);
  const field = fieldAt(reading.fields, caret);
  // The panels may lag a key press; the input and the sentence never do.
  const panelResult = useDeferredValue(result);
  // So may the tools, but only then: their own fields must show each edit at once.
  const [isInInput, setInInput] = useState(false);
  const tools = useMemo(() => ({ state: toolState, field }), [toolState, field]);
  const lateTools = useDeferredValue(tools);
  const staleStyle = isStale ? "stale" : "";
  const switching = useSchedulerSwitch(store);
  // Fixes that mend the text piece by piece can change its meaning, which the offer below keeps.
  const problems = awaitsChoice(switching, state)
    ? reading.errors.slice(0, 1).map((error) => ({ ...error, fixes: [] }))
    : [...reading.errors, ...reading.notes];
  useUndoKeys(store, input);

  const applyFix = useCallback<Edit>(
    (change) => {
      // The pressed button is about to go. On a phone, focus would raise the keyboard.
      if (!matchMedia("(pointer: coarse)").matches) input.current?.focus({ preventScroll: true });
      store.edit(change);
    },
    [store],
  );

  return (
    <>
      <Description
        result={result}
        isStale={isStale}
        activeField={field?.name}
        viewerZone={viewerZone}
      />
      <div
        className="mx-auto mt-2.5 max-w-180 md:mt-4"
        onFocus={() => setInInput(true)}
        onBlur={() => setInInput(false)}
      >
        <ExpressionInput
          ref={input}
          text={document.text}
          reading={reading}
          phrase={phrase}
          activeField={field}
          describedBy={problemsId}
          onType={(text) => store.type({ text })}
          onPaste={(event) => onPaste(store, event)}
          onAccept={store.acceptPhrase}
          onCaret={setCaret}
        />
      </div>
      <Announcer parts="[data-spoken]:not(.stale *)" cause={document} />
      <PanelBoundary name="The settings" resetKey={reading}>
        <SettingsRow
          document={document}
          reading={reading}
          viewerZone={viewerZone}
          onEdit={store.edit}
          onType={store.type}
          onPickScheduler={switching.pick}
        >
          <PanelBoundary name="Elsewhere" resetKey={reading}>
            <Elsewhere state={toolState} onEdit={store.edit} />
          </PanelBoundary>
        </SettingsRow>
        {result && (
          <JobNameField
            schedule={result.schedule}
            jobName={document.options.jobName}
            onType={store.type}
          />
        )}
      </PanelBoundary>
      <SteadyHeight>
        {/* Problems take the guide's room, so the usual one or two move nothing below. */}
        <div className="mx-auto flex min-h-27 max-w-180 flex-col justify-center py-1.5 sm:min-h-24">
          <PanelBoundary name="The problems" resetKey={reading}>
            <Problems id={problemsId} problems={problems} onFix={applyFix} />
            <PanelBoundary name="The choice of scheduler" resetKey={reading}>
              {phrase ? (
                <PhraseAdvice document={document} phrase={phrase} onEdit={applyFix} />
              ) : (
                <SchedulerAdvice snapshot={state} switching={switching} onEdit={applyFix} />
              )}
            </PanelBoundary>
            {!isStale && !phrase && <CaretGuide reading={reading} caret={caret} />}
          </PanelBoundary>
        </div>
        <div className="grid gap-4 not-empty:mb-4">
          {damage.length > 0 && <DamagedLink damage={damage} onDismiss={store.dismissDamage} />}
        </div>
        {panelResult && !phrase?.refused && (
          // A fix for an earlier text would overwrite what is being typed.
          <fieldset disabled={isStale} className={`min-w-0 ${staleStyle}`}>
            <ClockChangesPanel result={panelResult} viewerZone={viewerZone} onFix={applyFix} />
          </fieldset>
        )}
      </SteadyHeight>
      {/* The runs come first on a phone and for a screen reader, and stand last on a wide page. */}
      <div className="grid grid-cols-1 gap-4 md:grid-cols-2 xl:grid-cols-[24rem_minmax(0,1fr)_19rem]">
        {panelResult && (
          <div className={`min-w-0 xl:order-last ${staleStyle}`}>
            <RunsPanel result={panelResult} viewerZone={viewerZone} />
          </div>
        )}
        <ToolsCard {...(isInInput ? lateTools : tools)} onEdit={store.edit} />
        {panelResult && (
          <div className={`min-w-0 md:max-xl:col-span-2 ${staleStyle}`}>
            <CalendarPanel result={panelResult} viewerZone={viewerZone} />
          </div>
        )}
      </div>
    </>
  );
}
