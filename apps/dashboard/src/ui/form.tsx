import type { ReactNode } from "react";
import { classNames } from "./class-names.ts";

/** The values of a form's named controls. They hold their own text, so a live update never touches it. */
export interface FormValues {
  text: (name: string) => string;
  all: (name: string) => string[];
  has: (name: string) => boolean;
  reset: () => void;
}

interface FormProps {
  onSubmit: (values: FormValues) => unknown;
  className?: string;
  children: ReactNode;
}

export function Form({ onSubmit, className, children }: FormProps): ReactNode {
  return (
    <form
      className={classNames("flex flex-col gap-4", className)}
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        const data = new FormData(form);
        onSubmit({
          text: (name) => String(data.get(name) ?? ""),
          all: (name) => data.getAll(name).map(String),
          has: (name) => data.has(name),
          reset: () => form.reset(),
        });
      }}
    >
      {children}
    </form>
  );
}
