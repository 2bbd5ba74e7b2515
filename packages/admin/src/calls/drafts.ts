import { deadTargets } from "@bylaw/analysis";
import { BylawError, type Reason } from "@bylaw/core";
import type { PolicyDocument } from "@bylaw/holders";
import { readPolicies } from "@bylaw/holders/files";
import { object, string } from "@bylaw/inspector";
import type { Desk } from "../desk/desk";
import type { Fault } from "../wire";
import { call } from "./call";
import { document } from "./steps";
import { yamlOf } from "./yaml";

const MOST_FAULTS = 100;
const MOST_TARGETS_ANALYSED = 100;

/** A fault that stands beside its field need not say where it is. */
function faultOf({ reader }: Desk, reason: Reason): Fault {
  const [{ place, line }, sentence] = [reason.params, reader.t(reason)];
  const message = typeof place === "string" && sentence.startsWith(place) ? sentence.slice(place.length) : sentence;
  return {
    path: reason.path,
    message: message.replace(/^\s*: /, ""),
    line: typeof line === "number" ? line : undefined,
  };
}

function deadIn({ options }: Desk, draft: PolicyDocument) {
  try {
    return (draft.targets?.length ?? 0) > MOST_TARGETS_ANALYSED ? [] : deadTargets(options.authority, draft);
  } catch {
    // A target is called dead only when that is certain.
    return [];
  }
}

async function checked(desk: Desk, draft: PolicyDocument) {
  const { ok, reasons } = await desk.store.validate(draft);
  const faults = reasons.slice(0, MOST_FAULTS).map((reason) => faultOf(desk, reason));
  return { faults, dead: ok ? deadIn(desk, draft) : [], reasons };
}

export const check = call(object({ document }), async (desk, input) => {
  const { faults, dead } = await checked(desk, input.document);
  return { faults, dead };
});

export const toYaml = call(object({ document, previous: string().optional() }), (_, input) => ({
  text: yamlOf(input.document, input.previous),
}));

/** Faults that the form could not show, or that would be lost on the way to it, as an id that YAML has changed. */
const UNFIT = /^holders\.document\.(not_object|not_list|not_pairs|changed_id|too_\w+|unknown_(key|comparator|format))$/;

export const fromYaml = call(
  object({ text: string() }),
  async (desk, { text }): Promise<{ document: PolicyDocument | null; faults: Fault[] }> => {
    let found: PolicyDocument[];
    try {
      found = readPolicies(text, { filename: "policy.yml" });
    } catch (error) {
      if (!(error instanceof BylawError)) throw error;
      const { line, problem = error.message } = error;
      return { document: null, faults: [{ path: [], line, message: problem }] };
    }
    const [draft, ...more] = found;
    if (!draft || more.length > 0)
      return { document: null, faults: [{ path: [], message: desk.reader.say("editor.one_policy") }] };
    const { faults, reasons } = await checked(desk, draft);
    // JSON would turn .inf and .nan into null, which is a value.
    const isUnfit = reasons.some(({ key }) => UNFIT.test(key)) || (reasons.length > 0 && /\.(inf|nan)\b/i.test(text));
    return { document: isUnfit ? null : draft, faults };
  },
);
