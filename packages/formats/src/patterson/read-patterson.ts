import { benchmarkDraft, type Job } from "../draft/benchmark-draft.ts";
import type { Draft } from "../draft/draft.ts";
import { quote, refusal } from "../problems.ts";
import { refuseAbove } from "../size-checks.ts";

/** The format is one run of whole numbers, broken into lines anywhere. */
class WholeNumbers {
  line = 1;
  private readonly words: IterableIterator<RegExpExecArray>;

  constructor(text: string) {
    this.words = text.matchAll(/\r\n?|\n|\S+/g);
  }

  next(meaning: string): number {
    const word = this.nextWord();
    if (word !== undefined && /^\d{1,15}$/.test(word)) return Number(word);
    const found = word === undefined ? "the file ends" : `it has ${quote(word)}`;
    throw this.invalid(`A Patterson file needs ${meaning} here, and ${found}.`);
  }

  list(length: number, meaning: string): number[] {
    return Array.from({ length }, () => this.next(meaning));
  }

  expectEnd(): void {
    if (this.nextWord() !== undefined) throw this.invalid("The file goes on after its last job.");
  }

  private nextWord(): string | undefined {
    for (let word = this.words.next(); !word.done; word = this.words.next()) {
      if (word.value[0].trim()) return word.value[0];
      this.line++;
    }
    return undefined;
  }

  private invalid(message: string): Error {
    return refusal({ code: "INVALID_FILE", message, position: { line: this.line } });
  }
}

export function readPatterson(text: string): Draft {
  const numbers = new WholeNumbers(text);
  const jobCount = numbers.next("the number of jobs");
  const resourceCount = numbers.next("the number of resources");
  refuseAbove("tasks", jobCount);
  refuseAbove("resources", resourceCount);
  const capacities = numbers.list(resourceCount, "a capacity");
  let linkCount = 0;
  const jobs = Array.from({ length: jobCount }, (_, index): Job => {
    const duration = numbers.next(`the duration of job ${index + 1}`);
    const { line } = numbers;
    const demands = numbers.list(resourceCount, `a demand of job ${index + 1}`);
    const successorCount = numbers.next(`the number of successors of job ${index + 1}`);
    linkCount += successorCount;
    refuseAbove("links", linkCount);
    return {
      duration,
      demands,
      successors: numbers.list(successorCount, `a successor of job ${index + 1}`),
      line,
    };
  });
  numbers.expectEnd();
  return benchmarkDraft(jobs, capacities);
}
