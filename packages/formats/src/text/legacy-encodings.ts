import { analyse } from "chardet";
import iconv from "iconv-lite";
import { type Findings, type Question, quote, refusal } from "../problems.ts";

const WESTERN = "windows-1252";
const ENCODINGS = {
  [WESTERN]: "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  macintosh: "Western European, from an old Mac",
  cp850: "Western European, from DOS",
  gb18030: "Chinese, simplified",
  big5: "Chinese, traditional",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
  "utf-8": "Unicode",
};
const QUESTION: Question = {
  option: "encoding",
  choices: Object.entries(ENCODINGS).map(([value, label]) => ({ value, label })),
};
const SAMPLE_BYTES = 200_000;
/** Out of 100. Below it, the detector is often wrong. */
const LEAST_CONFIDENCE = 30;
/** One character of UTF-8 beyond ASCII, or else one byte that cannot be part of any. */
const BEYOND_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const name = quote(encoding);
  if (iconv.encodingExists(encoding)) return iconv.decode(Buffer.from(bytes), encoding);
  const message = `${name} is not a known text encoding. Choose another, such as ${WESTERN}.`;
  throw refusal({ code: "UNKNOWN_ENCODING", message, question: QUESTION });
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** In a language with a Latin alphabet, accented letters stand among plain ones, seldom three in a row. */
function latinEncodingOf(sample: string): string | null {
  const inRuns = count(sample, /[\x80-\xff]{3}/g) * 3;
  if (inRuns > 0.3 * count(sample, /[\x80-\xff]/g)) return null;
  // These are ł, ą, ś, ż and the like in Central Europe, and signs that never stand within a word in the West.
  return /[a-z][\x9d\x9f\xa5\xb3\xb9\xbe\xbf][a-z]/i.test(sample) ? "windows-1250" : WESTERN;
}

function detectedEncodingOf(sample: string): string | null {
  const words = (sample.match(/[\x80-\xff][\x40-\xff ]*/g) ?? []).join(" ");
  const [best] = analyse(Buffer.from(words, "latin1"));
  const isLatin = /^(ISO-8859-[129]|windows-125[024]|UTF)/.test(best?.name ?? "");
  return best && !isLatin && best.confidence >= LEAST_CONFIDENCE ? best.name.toLowerCase() : null;
}

/** For bytes that are not UTF-8 and do not say what they are. */
export function decodeByGuess(bytes: Uint8Array, findings: Findings): string {
  const raw = Buffer.from(bytes).toString("latin1");
  // Primavera leaves UTF-8 byte-order marks in its notes, whatever the file's encoding.
  const unmarked = raw.replaceAll("\xef\xbb\xbf", "");
  const sample = unmarked.slice(Math.max(0, unmarked.search(/[\x80-\xff]/) - 1)).slice(0, SAMPLE_BYTES);
  const characters = sample.match(BEYOND_ASCII) ?? [];
  const strays = characters.filter((character) => character.length === 1).length;
  const isMostlyUtf8 = strays <= characters.length / 2 && (strays <= 2 || strays < characters.length / 10);
  const encoding = isMostlyUtf8 ? "utf-8" : (latinEncodingOf(sample) ?? detectedEncodingOf(sample));
  if (encoding === null || !iconv.encodingExists(encoding)) {
    const message =
      "The file is not in Unicode, and does not say which text encoding it has. Choose the encoding.";
    throw refusal({ code: "AMBIGUOUS_ENCODING", message, question: QUESTION });
  }
  const message = `The file does not say which text encoding it has, and was read as ${encoding}. If letters look wrong, choose the encoding.`;
  findings.warn({ code: "ENCODING_ASSUMED", message, question: QUESTION });
  if (!isMostlyUtf8) return decodeAs(bytes, encoding);
  return raw.replace(BEYOND_ASCII, (character) =>
    iconv.decode(Buffer.from(character, "latin1"), character.length === 1 ? WESTERN : "utf-8"),
  );
}
