import { extname } from "node:path";
import { type BaselineFormat, FILE_TYPES } from "@tautline/formats";
import { type Command, InvalidArgumentError } from "commander";

export interface OutputFile<Format> {
  readonly path: string;
  readonly format: Format;
}

export interface OutputFlags<Format = never> {
  readonly json?: boolean;
  readonly out?: OutputFile<Format>;
}

export function addJsonOption(command: Command): void {
  command.optionsGroup("Output:").option("--json", "print one JSON document in place of tables");
}

/** Adds `--json`, and `--out` with its format told from the file's extension. */
export function addOutputOptions(
  command: Command,
  subject: string,
  formats: readonly BaselineFormat[],
): void {
  const extensionOf = (format: BaselineFormat): string => `.${FILE_TYPES[format].extension}`;
  const extensions = formats.map(extensionOf).join(" or ");
  const parse = (path: string): OutputFile<BaselineFormat> => {
    const format = formats.find((candidate) => extensionOf(candidate) === extname(path).toLowerCase());
    if (format === undefined) throw new InvalidArgumentError(`The name must end in ${extensions}.`);
    return { path, format };
  };
  addJsonOption(command);
  command.option("--out <file>", `also write the ${subject} to a file: ${extensions}`, parse);
}
