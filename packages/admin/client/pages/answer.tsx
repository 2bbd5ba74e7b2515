/** @jsxImportSource preact */
import type { Explanation } from "../../src/wire";
import type { Input } from "../api";
import { app, say, sayWith } from "../app";
import { Sentence } from "../editor/sentence";
import { useAsk } from "../hooks";
import { hrefOf } from "../route";
import { Card, Loaded, Notice } from "../ui/basics";
import { Icon } from "../ui/icon";

const policyLink = (policy: string) => <a href={hrefOf("policies", policy)}>{policy}</a>;

/** Bylaw's sentences put names between backticks. */
const Reasons = ({ reasons }: { reasons: readonly Explanation[] }) => (
  <ul class="reasons">
    {reasons.map(({ text, policy, causes = [] }) => (
      <li>
        <p class="sentence">
          {text.split(/`([^`]*)`/).map((part, i) => (i % 2 ? <b class="name">{part}</b> : part))}{" "}
          {policy !== undefined && <a href={hrefOf("policies", policy)}>{say("check.open", { policy })}</a>}
        </p>
        {causes.length > 0 && <Reasons reasons={causes} />}
      </li>
    ))}
  </ul>
);

/** Why one user may or may not. */
export function Answer({ question }: { question: Input<"why"> }) {
  const asked = useAsk("why", question);
  return (
    <Card title={say("check.why")}>
      <div class="stack" role="status">
        <Loaded asked={asked}>
          {({ allowed, rules, holder, reasons, name }) => (
            <>
              <p class={allowed ? "verdict yes" : "verdict no"}>
                <Icon name={allowed ? "yes" : "close"} />
                {say(allowed ? "check.may" : "check.may_not", { name })}
              </p>
              {rules.map(({ policy, context, index, target, through }, i) => (
                <div class="rule summary">
                  <p>
                    <small>
                      {sayWith(i === 0 ? "check.decided" : "check.inherited", {
                        number: index + 1,
                        policy: policyLink(policy),
                      })}
                      {i === 0 &&
                        holder !== null &&
                        holder !== question.user &&
                        sayWith("check.held", { role: <a href={hrefOf("roles", holder)}>{holder}</a> })}
                      {through && say("check.through", { relation: through })}
                    </small>
                    <Sentence target={target} context={context} />
                  </p>
                </div>
              ))}
              {reasons.length > 0 && <Reasons reasons={reasons} />}
              {app.tenant && <Notice>{say("check.tenant_note")}</Notice>}
            </>
          )}
        </Loaded>
      </div>
    </Card>
  );
}
