// The English stands once, in the package that emits it. The build copies these tables in, so that this package
// depends on none of the others.
import { coreMessages, type Messages } from "@bylaw/core/internal";
import { messages as access } from "../../../access/src/messages";
import { messages as holders } from "../../../holders/src/messages";
import { messages as http } from "../../../http/src/messages";
import { messages as inspector } from "../../../inspector/src/messages";
import { messages as policy } from "../../../policy/src/messages";
import { messages as service } from "../../../service/src/messages";
import { messages as store } from "../../../store/src/messages";
import { messages as verifier } from "../../../verifier/src/messages";

export const english: readonly Messages[] = [
  coreMessages,
  access,
  holders,
  http,
  inspector,
  policy,
  service,
  store,
  verifier,
];
