import { type ReactElement, useRef } from "react";
import { Button } from "../../ui/button.tsx";

interface BackupButtonsProps {
  readonly canExport: boolean;
  readonly onExport: () => void;
  readonly onImport: (files: File[]) => void;
}

export function BackupButtons({ canExport, onExport, onImport }: BackupButtonsProps): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div className="flex gap-2">
      <Button onClick={() => picker.current?.click()}>Import backup</Button>
      <Button disabled={!canExport} onClick={onExport}>
        Export backup
      </Button>
      <input
        ref={picker}
        hidden
        multiple
        type="file"
        onChange={({ target }) => {
          if (target.files?.length) onImport([...target.files]);
          // Or else choosing the same file again would do nothing.
          target.value = "";
        }}
      />
    </div>
  );
}
