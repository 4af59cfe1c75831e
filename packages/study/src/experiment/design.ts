import {
  DEFAULT_SETTINGS,
  type DispatchRule,
  type Method,
  PAPER_METHODS,
  type Settings,
} from "@tautline/engine";

export interface StudyDesign {
  readonly sigmas: readonly number[];
  readonly methods: readonly Method[];
  /** For each project, σ and method. */
  readonly runs: number;
  readonly dispatch: DispatchRule;
  /** Gives ρ, the milestones and the seed. The study sets σ, the risk model and the tolerance itself. */
  readonly settings: Settings;
}

export const PAPER_DESIGN: StudyDesign = {
  sigmas: [0.3, 0.6, 0.9],
  methods: PAPER_METHODS,
  runs: 100,
  dispatch: "PARALLEL",
  settings: DEFAULT_SETTINGS,
};
