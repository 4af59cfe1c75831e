export const KIND_NAMES = { CRITICAL_CHAIN: "Critical chain", AS_PLANNED: "As planned" } as const;

export const SIZINGS = {
  SIMULATED: { name: "By simulation", summary: "Large enough for the chosen share of simulated runs." },
  RESOURCE_TIGHTNESS: {
    name: "By resource tightness",
    summary: "The path's uncertainty, and more where resources are busy.",
  },
  DENSITY: { name: "By density of links", summary: "The path's uncertainty, and more where links are many." },
  ROOT_SQUARE_ERROR: {
    name: "Root square error",
    summary: "Pools the safety taken out of the path's tasks.",
  },
  CUT_AND_PASTE: { name: "Half the path", summary: "Cut and paste: half the length of the path into it." },
} as const;
