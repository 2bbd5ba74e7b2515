export { comparePolicies } from "./compare/compare-policies";
export type {
  ChangeExample,
  CompareOptions,
  Decider,
  NamedGroup,
  NamedHolder,
  NamedLimit,
  PolicyChange,
  PolicyComparison,
  Undecided,
} from "./compare/types";
export { type DeadTarget, deadTargets } from "./dead-targets";
