import type { Link, LinkType } from "@tautline/engine";
import { describedEnum } from "../../common/types.ts";
import { builder } from "../../graphql/builder.ts";

const LINK = {
  itself: "One task's dependence on another.",
  predecessor: "The key of the task that comes first.",
  successor: "The key of the task that waits for it.",
  type: "Which ends of the two tasks it joins.",
  lag: "The wait between those ends, in working days. Negative for a lead.",
};

const LinkTypeEnum = describedEnum<LinkType>("LinkType", "Which ends of two tasks a link joins.", {
  FS: "The successor starts after the predecessor finishes.",
  SS: "The successor starts after the predecessor starts.",
  FF: "The successor finishes after the predecessor finishes.",
  SF: "The successor finishes after the predecessor starts.",
});

export const LinkObject = builder.objectRef<Link>("Link").implement({
  description: LINK.itself,
  fields: (t) => ({
    predecessor: t.exposeString("predecessor", { description: LINK.predecessor }),
    successor: t.exposeString("successor", { description: LINK.successor }),
    type: t.expose("type", { type: LinkTypeEnum, description: LINK.type }),
    lag: t.exposeFloat("lag", { description: LINK.lag }),
  }),
});

export const LinkInput = builder.inputType("LinkInput", {
  description: LINK.itself,
  fields: (t) => ({
    predecessor: t.string({ description: LINK.predecessor }),
    successor: t.string({ description: LINK.successor }),
    type: t.field({ type: LinkTypeEnum, defaultValue: "FS", description: LINK.type }),
    lag: t.float({ defaultValue: 0, description: LINK.lag }),
  }),
});
