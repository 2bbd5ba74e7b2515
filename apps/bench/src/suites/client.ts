// A process of its own, since a browser runs the client without the server's checks beside it.
import { unpack } from "@bylaw/holders/client";
import { race } from "../report";
import { asking, askingCasl, bylawOf, caslOf } from "../rules/contenders";
import { questions, subjectNames, user } from "../rules/workload";

const subjects = subjectNames(20);
const asked = questions(subjects, 2000);
const client = unpack(bylawOf(subjects)(user).pack());
const ability = caslOf(subjects, user);

await race(
  "A warm check in the browser's client",
  { Bylaw: asking(client, asked), CASL: askingCasl(ability, asked) },
  { operations: asked.length, atLeast: { CASL: 2 } },
);
