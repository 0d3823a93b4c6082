import { type ReactElement, type ReactNode, lazy } from "react";
import type { Reading } from "../../engine/syntax/reading.ts";
import { PopupButton } from "../../ui/popup-button.tsx";
import { type CronDocument, type Edit, optionsInUse } from "../document/document.ts";
import { FixedZone } from "./fixed-zone.tsx";
import { StartField } from "./start-field.tsx";

const loadSchedulers = (): Promise<typeof import("./scheduler-list.tsx")> =>
  import("./scheduler-list.tsx");
const loadZones = (): Promise<typeof import("./zone-list.tsx")> => import("./zone-list.tsx");
const loadOptions = (): Promise<typeof import("./option-fields.tsx")> =>
  import("./option-fields.tsx");
const OptionFields = lazy(async () => ({ default: (await loadOptions()).OptionFields }));
const SchedulerList = lazy(async () => ({ default: (await loadSchedulers()).SchedulerList }));
const ZoneList = lazy(async () => ({ default: (await loadZones()).ZoneList }));

interface SettingsRowProps {
  readonly document: CronDocument;
  readonly reading: Reading;
  readonly viewerZone: string;
  readonly onEdit: Edit;
  readonly onType: Edit;
  readonly onPickScheduler: (dialect: string | undefined) => void;
  /** Ends the row. */
  readonly children: ReactNode;
}

/** Reads as a sentence: "Runs on Kubernetes in America/New_York". */
export function SettingsRow({
  document,
  reading,
  viewerZone,
  onEdit,
  onType,
  onPickScheduler,
  children,
}: SettingsRowProps): ReactElement {
  const { dialect, schedule } = reading;
  const { options } = document;
  const fixedZone = schedule?.zone ?? dialect.zone;
  const optionCount = optionsInUse(dialect, options).length;

  return (
    <div className="mt-3 flex flex-wrap items-center justify-center gap-2 text-sm text-muted max-sm:min-h-20 max-sm:content-center">
      <div className="flex max-w-full items-center gap-2 max-sm:w-full max-sm:justify-center">
        <span className="shrink-0">Runs on</span>
        <PopupButton
          name="Scheduler"
          preload={loadSchedulers}
          label={
            <>
              <span className="sr-only">Scheduler: </span>
              {document.dialect === undefined && (
                <span className="font-normal text-muted">Auto · </span>
              )}
              {dialect.name}
            </>
          }
        >
          {(close) => (
            <SchedulerList
              dialect={document.dialect}
              onPick={(id) => {
                onPickScheduler(id);
                close();
              }}
            />
          )}
        </PopupButton>
        {dialect.options?.length ? (
          <PopupButton
            name={`Options of ${dialect.name}`}
            variant="ghost"
            preload={loadOptions}
            label={optionCount > 0 ? `Options (${optionCount})` : "Options"}
          >
            {() => (
              // An option belongs to its scheduler, so setting one ends "Auto".
              <OptionFields
                specs={dialect.options ?? []}
                options={options}
                onEdit={(changed) => onEdit({ dialect: dialect.id, options: changed })}
                onType={(changed) => onType({ dialect: dialect.id, options: changed })}
              />
            )}
          </PopupButton>
        ) : null}
      </div>
      <div className="flex max-w-full items-center gap-2">
        in
        {fixedZone ? (
          <FixedZone zone={fixedZone} dialect={dialect} />
        ) : (
          <PopupButton
            name="Time zone"
            preload={loadZones}
            label={
              <>
                <span className="sr-only">Time zone: </span>
                {document.zone}
              </>
            }
          >
            {(close) => (
              <ZoneList
                zone={document.zone}
                viewerZone={viewerZone}
                onPick={(zone) => {
                  onEdit({ zone });
                  close();
                }}
              />
            )}
          </PopupButton>
        )}
      </div>
      {schedule?.timing.kind === "period" && options.start !== undefined && (
        <StartField
          start={options.start}
          zone={fixedZone ?? document.zone}
          onChange={(start) => onType({ options: { start } })}
        />
      )}
      {children}
    </div>
  );
}
