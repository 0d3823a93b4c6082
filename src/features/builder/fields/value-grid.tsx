import { type KeyboardEvent, type PointerEvent, type ReactElement, useRef, useState } from "react";
import type { FieldName, Values } from "../../../engine/schedule.ts";
import { capitalized, hasNames } from "../../../engine/syntax/names.ts";
import { FIELD_LOOKS, valueName } from "./field-looks.ts";
import { painted } from "./shape.ts";

interface ValueGridProps {
  readonly name: FieldName;
  /** In the order shown. */
  readonly cells: Values;
  readonly picked: Values;
  /** The field is "every": all cells are tinted, and the first pick narrows it down. */
  readonly isEvery: boolean;
  readonly onPick: (values: Values) => void;
}

/** From one cell's place through another's. */
interface Stroke {
  readonly from: number;
  readonly to: number;
  readonly isOn: boolean;
}

function placeUnder({ clientX, clientY, currentTarget }: PointerEvent): number {
  return [...currentTarget.children].indexOf(document.elementFromPoint(clientX, clientY)!);
}

export function ValueGrid({ name, cells, picked, isEvery, onPick }: ValueGridProps): ReactElement {
  const { columns } = FIELD_LOOKS[name];
  const [tabStop, setTabStop] = useState(() => Math.max(0, cells.indexOf(picked[0]!)));
  // A drag is only shown until the pointer lifts, so that it is one edit.
  const [drag, setDrag] = useState<Stroke>();
  const pressed = useRef<number>(undefined);
  const lastStroke = useRef<Stroke>(undefined);
  // The pointer may lift before its last move is rendered, so the edit does not rely on `drag`.
  const dragged = useRef<Stroke>(undefined);

  const after = ({ from, to, isOn }: Stroke): Values =>
    painted(picked, cells.slice(Math.min(from, to), Math.max(from, to) + 1), isOn);
  const toggling = (from: number, to = from): Stroke => ({
    from,
    to,
    isOn: !picked.includes(cells[from]!),
  });
  const shown = drag ? after(drag) : picked;

  function commit(stroke: Stroke): void {
    lastStroke.current = stroke;
    onPick(after(stroke));
  }

  function onClick(place: number, extendsLast: boolean): void {
    const last = lastStroke.current ?? { from: cells.indexOf(picked[0]!), isOn: true };
    commit(extendsLast && last.from >= 0 ? { ...last, to: place } : toggling(place));
  }

  function onPointerMove(event: PointerEvent): void {
    if (pressed.current === undefined || event.buttons === 0) return;
    const place = placeUnder(event);
    if (place < 0 || place === (dragged.current?.to ?? pressed.current)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    dragged.current = toggling(pressed.current, place);
    setDrag(dragged.current);
  }

  function endDrag(): void {
    pressed.current = undefined;
    setDrag(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const place = {
      ArrowLeft: tabStop - 1,
      ArrowRight: tabStop + 1,
      ArrowUp: tabStop - columns,
      ArrowDown: tabStop + columns,
      Home: 0,
      End: cells.length - 1,
    }[event.key];
    if (place === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const cell = event.currentTarget.children[place];
    if (!(cell instanceof HTMLElement)) return;
    if (event.shiftKey) commit({ from: tabStop, to: place, isOn: true });
    cell.focus();
  }

  const unpicked =
    isEvery && !drag
      ? "border-transparent bg-(--field)/10 text-ink hover:border-(--field)"
      : "border-line bg-surface hover:border-(--field)";
  return (
    <div
      role="listbox"
      aria-label={`${capitalized(name)}s`}
      aria-multiselectable
      className={`grid touch-pan-y select-none ${columns > 7 ? "gap-0.75" : "gap-1"}`}
      style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        const place = placeUnder(event);
        dragged.current = undefined;
        pressed.current = event.button === 0 && place >= 0 ? place : undefined;
      }}
      onPointerMove={onPointerMove}
      onPointerUp={() => {
        if (pressed.current !== undefined && dragged.current) commit(dragged.current);
        endDrag();
      }}
      onPointerCancel={endDrag}
    >
      {cells.map((value, place) => (
        <button
          key={place}
          type="button"
          role="option"
          aria-label={valueName(name, value)}
          aria-selected={shown.includes(value)}
          tabIndex={place === Math.min(tabStop, cells.length - 1) ? 0 : -1}
          onFocus={() => setTabStop(place)}
          onClick={({ detail, shiftKey }) => {
            // A key's click has no count, and never ends a drag.
            if (detail === 0 || !dragged.current) onClick(place, shiftKey);
          }}
          className={`rounded-md border text-[0.8125rem] tabular-nums ${cells.length > 24 ? "h-7 pointer-coarse:h-9" : "h-9"} ${
            shown.includes(value)
              ? "border-transparent bg-(--field) font-semibold text-surface"
              : unpicked
          }`}
        >
          {hasNames(name) ? valueName(name, value).slice(0, 3) : valueName(name, value)}
        </button>
      ))}
    </div>
  );
}
