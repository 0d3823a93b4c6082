const MAX_STEPS = 200;

export interface UndoStack<T> {
  readonly past: readonly T[];
  readonly present: T;
  readonly future: readonly T[];
}

export function startStack<T>(present: T): UndoStack<T> {
  return { past: [], present, future: [] };
}

export function addStep<T>(stack: UndoStack<T>, present: T): UndoStack<T> {
  return { past: [...stack.past, stack.present].slice(-MAX_STEPS), present, future: [] };
}

export function extendStep<T>(stack: UndoStack<T>, present: T): UndoStack<T> {
  return { past: stack.past, present, future: [] };
}

export function stepBack<T>(stack: UndoStack<T>): UndoStack<T> {
  const present = stack.past.at(-1);
  if (present === undefined) return stack;
  return { past: stack.past.slice(0, -1), present, future: [stack.present, ...stack.future] };
}

export function stepForward<T>(stack: UndoStack<T>): UndoStack<T> {
  const [present, ...future] = stack.future;
  if (present === undefined) return stack;
  return { past: [...stack.past, stack.present], present, future };
}
