import type { ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { Notice, Problems } from "@/ui/notice.tsx";

interface FileError {
  readonly message: string;
  readonly question: {
    readonly option: string;
    readonly choices: readonly { readonly value: string; readonly label: string }[];
  } | null;
}

interface QuestionsProps {
  errors: readonly FileError[];
  onAnswer: (answers: Record<string, string>) => void;
}

/** A file's errors. Those that a choice settles come first, with a button for each choice. */
export function Questions({ errors, onAnswer }: QuestionsProps): ReactNode {
  // Columns are chosen in their own table, so a question about them is shown as a plain error.
  const asked = errors.flatMap(({ message, question }) =>
    question && question.choices.length > 0 && question.option !== "columns" ? { ...question, message } : [],
  );
  const questions = asked.filter(
    ({ option }, index) => asked.findIndex((other) => other.option === option) === index,
  );
  return (
    <>
      {questions.map(({ option, message, choices }) => (
        <Notice key={option} tone="accent">
          <p>{message}</p>
          <div className="mt-2 mb-1 flex flex-wrap gap-2">
            {choices.map(({ value, label }) => (
              <Button key={value} className="max-w-full" onClick={() => onAnswer({ [option]: value })}>
                <span className="truncate">{label}</span>
              </Button>
            ))}
          </div>
        </Notice>
      ))}
      <Problems
        problems={errors.filter((error) => !asked.some(({ message }) => message === error.message))}
      />
    </>
  );
}
