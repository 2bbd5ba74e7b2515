// What the Bylaw packages share among themselves. Applications should not import it: it is not public API.
export { brand } from "../brand";
export { type Messages, type ReasonMaker, reasonsFrom } from "../catalog";
export { nameError } from "../errors";
export { jsonSafe } from "../json";
export { coreReason, messages as coreMessages } from "../messages";
export { amend, isReason } from "../reason";
export { attributeOf, fill, paramText, type Template } from "../template";

export { ambientLender, ambientTransaction, type Lender } from "./ambient-transaction";

export { askedWith, fieldAsked } from "./asked";
export { bindAction, byNearestClass, namedDenial } from "./authorization";

export { errorInFile } from "./in-file";
export { isPlainObject, member, setOwn } from "./objects";
export { isThenable, passes, refusePromise, runAsync, runSync, type Steps } from "./results";
export {
  isStandardSchema,
  issueToReason,
  type StandardIssue,
  type StandardResult,
  type StandardSchema,
} from "./standard-schema";
export { closest, hint } from "./suggest";
export { tracked } from "./tracking";
