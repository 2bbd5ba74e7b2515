/** @jsxImportSource preact */
import { contextText, say } from "../app";
import { Editor } from "../editor/editor";
import { useAsk, usePropose } from "../hooks";
import { go, hrefOf } from "../route";
import { Badge, Button, Head, Loaded, Notice } from "../ui/basics";
import { Line, Paged } from "../ui/paged";
import { History } from "./history";
import { Links, Mark } from "./links";

export const PoliciesPage = () => (
  <>
    <Head title={say("nav.policies")} lead={say("policies.lead")}>
      <Button kind="primary" icon="add" onClick={() => go(hrefOf("policies", undefined, { new: "" }))}>
        {say("policies.new")}
      </Button>
    </Head>
    <div class="card">
      <Paged call="policies" input={{}} search={say("policies.search")} isAlwaysSearched empty={say("policies.empty")}>
        {({ items }) => (
          <ul class="lines">
            {items.map(({ name, description, context, rules }) => (
              <Line
                key={name}
                href={hrefOf("policies", name)}
                name={name}
                note={description}
                mark={<Mark name="policies" />}
              >
                <Badge>{contextText(context)}</Badge>
                <Badge>{say("count.rules", { count: rules })}</Badge>
              </Line>
            ))}
          </ul>
        )}
      </Paged>
    </div>
  </>
);

function StoredPolicy({ name }: { name: string }) {
  const propose = usePropose();
  const asked = useAsk("policy", { name });
  const revision = asked.answer?.revision ?? 0;
  const remove = () =>
    propose({ title: say("policies.delete_title", { name }), steps: [{ type: "delete", policy: name, revision }] });
  return (
    <>
      <Head
        title={name}
        lead={revision > 0 && say("policies.revision", { revision })}
        back={{ href: hrefOf("policies"), name: say("nav.policies") }}
      >
        {revision > 0 && <Button onClick={remove}>{say("common.delete")}</Button>}
      </Head>
      {asked.answer === null && <Notice>{say("policies.missing")}</Notice>}
      <Loaded asked={asked}>{(stored) => <Editor name={name} stored={stored} />}</Loaded>
      {revision > 0 && <Links list="holders" fixed={{ policy: name }} open="holder" />}
      <History about={{ policy: name }} current={asked.answer} />
    </>
  );
}

export function PolicyPage({ name }: { name: string | undefined }) {
  if (name !== undefined) return <StoredPolicy name={name} />;
  return (
    <>
      <Head title={say("policies.new")} back={{ href: hrefOf("policies"), name: say("nav.policies") }} />
      <Editor name={undefined} stored={null} />
    </>
  );
}
