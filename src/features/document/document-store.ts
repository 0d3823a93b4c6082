import type { AddressBar } from "./address-bar.ts";
import { type Change, type Edit, applyChange, isSameDocument } from "./document.ts";
import { type Result, type Snapshot, resultOf, takeSnapshot } from "./snapshot.ts";
import {
  type UndoStack,
  addStep,
  extendStep,
  startStack,
  stepBack,
  stepForward,
} from "./undo-stack.ts";

const UNDO_PAUSE_MS = 1_000;
const HISTORY_PAUSE_MS = 3_000;

export interface DocumentState extends Snapshot {
  /** From the last text that was valid, which is the present one unless `isStale`. */
  readonly result: Result | undefined;
  readonly isStale: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** What was wrong with the link that opened this document. */
  readonly damage: readonly string[];
}

export interface DocumentStore {
  readonly getState: () => DocumentState;
  readonly subscribe: (listener: () => void) => () => void;
  readonly edit: Edit;
  /** Like `edit`, but a burst of keys makes one undo step and one history entry. */
  readonly type: Edit;
  readonly undo: () => void;
  readonly redo: () => void;
  readonly dismissDamage: () => void;
}

export function createDocumentStore(addressBar: AddressBar): DocumentStore {
  const listeners = new Set<() => void>();
  let stack: UndoStack<Snapshot>;
  let state: DocumentState;
  let lastResult: Result | undefined;
  let typedAt: number | undefined;

  function publish(next: DocumentState): void {
    state = next;
    listeners.forEach((listener) => listener());
  }

  function show(next: UndoStack<Snapshot>, damage: readonly string[] = []): void {
    stack = next;
    lastResult = resultOf(stack.present) ?? lastResult;
    publish({
      ...stack.present,
      result: lastResult,
      isStale: stack.present.reading.schedule === null,
      canUndo: stack.past.length > 0,
      canRedo: stack.future.length > 0,
      damage,
    });
  }

  function open(place: (snapshot: Snapshot) => UndoStack<Snapshot>): void {
    const { document, damage } = addressBar.read();
    typedAt = undefined;
    lastResult = undefined;
    show(place(takeSnapshot(document, Date.now())), damage);
    // A damaged link stays in the address bar, where it can still be mended.
    if (damage.length === 0) addressBar.write(state.hash, state.document, "same");
  }

  function change(wanted: Change, keyAt: number | undefined): void {
    const document = applyChange(state.document, wanted);
    if (isSameDocument(document, state.document)) return;
    const pause = keyAt === undefined || typedAt === undefined ? Infinity : keyAt - typedAt;
    // A pause over half-typed text is thought, not a place to come back to.
    const isNewEntry = state.isStale ? pause === Infinity : pause > HISTORY_PAUSE_MS;
    const record = pause > UNDO_PAUSE_MS ? addStep : extendStep;
    typedAt = keyAt;
    show(record(stack, takeSnapshot(document, Date.now())));
    addressBar.write(state.hash, state.document, isNewEntry ? "new" : "same");
  }

  function travel(next: UndoStack<Snapshot>): void {
    if (next === stack) return;
    typedAt = undefined;
    show(next);
    addressBar.write(state.hash, state.document, "same");
  }

  open(startStack);
  addressBar.onNavigate(() => open((snapshot) => addStep(stack, snapshot)));

  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    edit: (wanted) => change(wanted, undefined),
    type: (wanted) => change(wanted, performance.now()),
    undo: () => travel(stepBack(stack)),
    redo: () => travel(stepForward(stack)),
    dismissDamage: () => publish({ ...state, damage: [] }),
  };
}
