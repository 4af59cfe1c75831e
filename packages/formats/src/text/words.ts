const PLAIN_TEXT = /^[!-~]*$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour codes begin with one
const INVISIBLE = /\u001b\[[\d;]{0,20}m|[\u200b\u200e\u200f\u2060\ufeff]|[^\P{Cc}\s]/gu;

/** A text as its author saw it: on one line, with nothing invisible, and each accent stored in one way. */
export function clean(text: string): string {
  if (PLAIN_TEXT.test(text)) return text;
  return text.replace(INVISIBLE, "").replace(/\s+/g, " ").trim().normalize("NFC");
}

/** For reading values: lower case, no accents, and one form of each digit, letter and dash. */
export function simplify(text: string): string {
  if (PLAIN_TEXT.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .toLowerCase();
}

/** For matching keywords, which people also space and punctuate as they please. */
export function fold(text: string): string {
  return simplify(text).replace(/[^\p{L}\p{N}%#]/gu, "");
}

/** Looks up a meaning by any of its words, which are given with commas between them. */
export function vocabulary<Meaning extends string>(
  words: Readonly<Record<Meaning, string>>,
): (word: string) => Meaning | undefined {
  const meanings = new Map<string, Meaning>();
  for (const meaning of Object.keys(words) as Meaning[]) {
    for (const word of words[meaning].split(",")) meanings.set(fold(word), meaning);
  }
  return (word) => meanings.get(fold(word));
}
