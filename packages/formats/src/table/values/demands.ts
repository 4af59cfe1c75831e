import type { DecimalMark } from "../../options.ts";
import { simplify } from "../../text/words.ts";
import { saysNothing, splitList, splitQuoted, unwrapList } from "./lists.ts";
import { parseNumber } from "./numbers.ts";

export interface WrittenDemand {
  /** Empty where the cell is a bare number. */
  readonly name: string;
  /** NaN when they cannot be read. Null for a quantity of material, such as `Cement[5 tons]`. */
  readonly units: number | null;
}

const LONGEST_ITEM = 500;
const NOTATIONS = [
  /^(?<name>.*)\[(?<amount>[^[\]]*)\]$/s,
  /^(?<name>.*)\((?<amount>[\d.,]+ ?%?)\)$/s,
  /^(?<name>.*)(?:[:=*×]| x) ?(?<amount>[\d.,]+ ?%?)$/s,
  /^(?<name>.*) (?<amount>[\d.,]+ ?%)$/s,
  /^(?<amount>[\d.,]+) ?(?:[*×]|x )(?<name>.+)$/s,
  /^(?<name>)(?<amount>[\d.,]+)$/s,
];

/** Reads `2`, `0,5` or `50%`. */
export function parseUnits(text: string, mark: DecimalMark): number {
  const simple = simplify(text).trim();
  return simple.endsWith("%")
    ? parseNumber(simple.slice(0, -1).trim(), mark) / 100
    : parseNumber(simple, mark);
}

function splitAmount(item: string): { name: string; amount?: string } {
  const groups = NOTATIONS.map((notation) => notation.exec(item)?.groups).find(Boolean);
  return groups ? { name: groups.name.trim(), amount: groups.amount } : { name: item };
}

function parseDemand(item: string, mark: DecimalMark): WrittenDemand {
  const quoted = splitQuoted(item);
  const written = quoted?.rest ?? item;
  const { name, amount } =
    written.length > LONGEST_ITEM ? { name: written, amount: "" } : splitAmount(written);
  const resource = quoted && name === "" ? quoted.name : (quoted && item) || name;
  if (amount === undefined) return { name: resource, units: 1 };
  const units = parseUnits(amount, mark);
  const isQuantity = Number.isNaN(units) && /\d ?\p{L}|\p{Sc}/u.test(amount);
  return { name: resource, units: isQuantity ? null : units };
}

/** A name with a comma in it stays whole if it is a listed resource, or if semicolons separate the list. */
export function parseDemands(
  text: string,
  mark: DecimalMark,
  isListed: (name: string) => boolean,
): WrittenDemand[] {
  const isName = (item: string): boolean => isListed(item) && !item.startsWith('"');
  if (isName(text)) return [{ name: text, units: 1 }];
  if (saysNothing(text)) return [];
  const list = unwrapList(text);
  const items = splitList(list, ";");
  const whole = items.length === 1 ? parseDemand(items[0], mark) : null;
  if (whole && (isListed(whole.name) || whole.name === "")) return [whole];
  return (whole ? splitList(list, ",") : items).map((item) =>
    isName(item) ? { name: item, units: 1 } : parseDemand(item, mark),
  );
}
