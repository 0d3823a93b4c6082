import { type ComponentProps, type ReactElement, useEffect, useEffectEvent, useState } from "react";

const PAUSE_MS = 500;

interface TypedInputProps extends ComponentProps<"input"> {
  readonly value: string;
  /** What is wrong with a text, if anything. Such a text is not handed on. */
  readonly check?: (text: string) => string | undefined;
  readonly onSettle: (text: string) => void;
}

/** Hands its text on after a pause, Enter or leaving, so that the 4 of "45" is never a schedule. */
export function TypedInput({
  value,
  check,
  onSettle,
  className = "",
  ...props
}: TypedInputProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const problem = typed === undefined ? undefined : check?.(typed);

  function settle(): void {
    if (typed === undefined || problem) return;
    setTyped(undefined);
    if (typed !== value) onSettle(typed);
  }

  const onPause = useEffectEvent(settle);
  useEffect(() => {
    if (!typed) return;
    const timer = setTimeout(() => onPause(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <span className="relative max-w-full">
      <input
        {...props}
        value={typed ?? value}
        aria-invalid={Boolean(problem)}
        className={`field tabular-nums aria-invalid:border-danger ${className}`}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key }) => key === "Enter" && settle()}
        onBlur={() => (problem ? setTyped(undefined) : settle())}
      />
      {problem && typed && (
        <span
          role="alert"
          className="popup absolute top-full left-0 z-10 mt-1 w-36 px-2 py-1 text-danger"
        >
          {problem}
        </span>
      )}
    </span>
  );
}

interface NumberInputProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly onChange: (value: number) => void;
}

export function NumberInput({ label, value, min, max, onChange }: NumberInputProps): ReactElement {
  const isAllowed = (text: string): boolean =>
    /^\d+$/.test(text.trim()) && Number(text) >= min && Number(text) <= max;
  return (
    <TypedInput
      aria-label={label}
      inputMode="numeric"
      autoComplete="off"
      value={String(value)}
      className="w-15 text-center"
      check={(text) => (isAllowed(text) ? undefined : `Use a whole number from ${min} to ${max}.`)}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onSettle={(text) => onChange(Number(text))}
    />
  );
}
