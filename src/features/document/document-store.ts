import { createPhraseReader } from "../english/phrase-reader.ts";
import type { Understanding } from "../english/understanding.ts";
import type { AddressBar } from "./address-bar.ts";
import {
  type Change,
  type CronDocument,
  type Edit,
  applyChange,
  isSameDocument,
} from "./document.ts";
import { type Result, type Snapshot, phraseSnapshot, resultOf, takeSnapshot } from "./snapshot.ts";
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
  /** Set while the text is English. */
  readonly phrase: Understanding | undefined;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** What was wrong with the link that opened this document. */
  readonly damage: readonly string[];
}

/** For tools that edit an expression: they work on the one that a phrase is offered. */
export function asExpression(state: DocumentState): DocumentState {
  const { offered, refused } = state.phrase ?? {};
  if (refused) return { ...state, result: undefined, isStale: true };
  return offered ? { ...state, ...offered.snapshot } : state;
}

export interface DocumentStore {
  readonly getState: () => DocumentState;
  readonly subscribe: (listener: () => void) => () => void;
  readonly edit: Edit;
  /** Shows a whole document in the editor, from any view. `job` names the board's job that it is. */
  readonly open: (document: CronDocument, job?: string) => void;
  /** Like `edit`, but a burst of keys makes one undo step and one history entry. */
  readonly type: Edit;
  /** Puts the offered expression in the place of the phrase, if there is one. */
  readonly acceptPhrase: () => Promise<void>;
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
  const phrases = createPhraseReader(() => state.isPhrase && showInPlace(stack, state.damage));

  function publish(next: DocumentState): void {
    state = next;
    listeners.forEach((listener) => listener());
  }

  function show(next: UndoStack<Snapshot>, damage: readonly string[] = []): void {
    stack = next;
    const { present } = stack;
    const phrase = present.isPhrase ? phrases.read(present) : undefined;
    const valid = resultOf(phrase?.offered?.snapshot ?? present);
    const result = valid ?? phrase?.refused?.result;
    lastResult = valid ?? lastResult;
    publish({
      ...(phrase ? phraseSnapshot(present.document, phrase.reading) : present),
      result: result ?? lastResult,
      isStale: !result,
      phrase,
      canUndo: stack.past.length > 0,
      canRedo: stack.future.length > 0,
      damage,
    });
  }

  function showInPlace(next: UndoStack<Snapshot>, damage: readonly string[] = []): void {
    show(next, damage);
    // A damaged link stays in the address bar, where it can still be mended.
    if (damage.length === 0) addressBar.write(state.hash, state.document, "same");
  }

  function open(place: (snapshot: Snapshot) => UndoStack<Snapshot>): void {
    const { document, damage } = addressBar.read();
    typedAt = undefined;
    lastResult = undefined;
    showInPlace(place(takeSnapshot(document, Date.now())), damage);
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
    showInPlace(next);
  }

  async function acceptPhrase(): Promise<void> {
    const { document } = state;
    // Enter may come before the grammar does.
    await phrases.ready();
    const offered = state.document === document ? state.phrase?.offered : undefined;
    if (offered) change(offered.change, undefined);
  }

  open(startStack);
  addressBar.onNavigate(() => open((snapshot) => addStep(stack, snapshot)));

  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    edit(wanted) {
      // An edit of the offered expression needs the scheduler that it was offered for.
      const accepted = wanted.text === undefined ? undefined : state.phrase?.offered?.change;
      change({ ...accepted, ...wanted }, undefined);
    },
    open(document, job) {
      typedAt = undefined;
      if (document !== state.document) {
        lastResult = undefined;
        show(addStep(stack, takeSnapshot(document, Date.now())));
      }
      addressBar.visit(state.hash, state.document, job);
    },
    type: (wanted) => change(wanted, performance.now()),
    acceptPhrase,
    undo: () => travel(stepBack(stack)),
    redo: () => travel(stepForward(stack)),
    dismissDamage: () => publish({ ...state, damage: [] }),
  };
}
