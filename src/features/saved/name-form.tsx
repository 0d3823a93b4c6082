import { type ReactElement, type ReactNode, useState } from "react";

const MAX_NAME_LENGTH = 200;

interface NameFormProps {
  /** Also stands in for a name that is left blank. */
  readonly suggestion: string;
  readonly className: string;
  readonly onSubmit: (name: string) => void;
  readonly onCancel: () => void;
  readonly children: ReactNode;
}

export function NameForm({
  suggestion,
  className,
  onSubmit,
  onCancel,
  children,
}: NameFormProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  return (
    <form
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(typed?.trim() || suggestion);
      }}
      onKeyDown={({ key }) => key === "Escape" && onCancel()}
    >
      <label className="flex min-w-0 grow basis-64 items-center gap-3 text-sm font-medium">
        Name
        <input
          autoFocus
          autoComplete="off"
          maxLength={MAX_NAME_LENGTH}
          value={typed ?? suggestion}
          placeholder={suggestion}
          className="field w-0 grow font-normal"
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setTyped(target.value)}
        />
      </label>
      {children}
    </form>
  );
}
