import { Upload } from "lucide-react";
import { type DragEvent, type ReactNode, useState } from "react";
import { classNames } from "./class-names.ts";

interface FileDropProps {
  label: string;
  hint: string;
  onFile: (file: File) => void;
}

export function FileDrop({ label, hint, onFile }: FileDropProps): ReactNode {
  const [hovering, setHovering] = useState(false);
  function follow(event: DragEvent): void {
    event.preventDefault();
    setHovering(event.type === "dragover");
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file) onFile(file);
  }
  return (
    <label
      onDragOver={follow}
      onDragLeave={follow}
      onDrop={follow}
      className={classNames(
        "relative flex cursor-pointer flex-col items-center gap-1 rounded-lg border border-line-strong border-dashed px-4 py-8 text-center",
        "outline-accent hover:bg-canvas has-focus-visible:outline-2",
        hovering && "border-accent bg-accent-soft",
      )}
    >
      <Upload size={18} className="mb-1 text-muted" />
      <span className="wrap-anywhere font-medium">{label}</span>
      <span className="text-muted text-xs">{hint}</span>
      <input
        type="file"
        className="sr-only"
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Lets the same file be chosen again once it has been mended.
          target.value = "";
        }}
      />
    </label>
  );
}
