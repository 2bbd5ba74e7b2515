/** @jsxImportSource preact */
import { useState } from "preact/hooks";
import { ask } from "../api";
import { app, messageOf, say } from "../app";
import { useAsk, usePropose } from "../hooks";
import { go, hrefOf } from "../route";
import { Badge, Button, Card, Dialog, Head, Loaded, Notice } from "../ui/basics";
import { Field, Input } from "../ui/fields";
import { Line, Paged } from "../ui/paged";
import { Grid } from "./grid";
import { History } from "./history";
import { Links, Mark } from "./links";

/** A group is stored once it has a policy or a member, so a new one begins as its page. */
function NewRole({ onClose }: { onClose(): void }) {
  const [name, setName] = useState("");
  const footer = <Button kind="primary">{say("common.continue")}</Button>;
  return (
    <Dialog
      title={say("roles.new")}
      footer={footer}
      onSubmit={() => name.trim() && go(hrefOf("roles", name.trim()))}
      onClose={onClose}
    >
      <Field label={say("editor.name")} hint={say("roles.name_hint")}>
        {(ties) => <Input {...ties} required value={name} onValue={setName} />}
      </Field>
    </Dialog>
  );
}

export function RolesPage() {
  const [isNaming, setNaming] = useState(false);
  return (
    <>
      <Head title={say("nav.roles")} lead={say("roles.lead")}>
        <Button kind="primary" icon="add" onClick={() => setNaming(true)}>
          {say("roles.new")}
        </Button>
      </Head>
      <div class="card">
        <Paged call="groups" input={{}} search={say("roles.search")} isAlwaysSearched empty={say("roles.empty")}>
          {({ items }) => (
            <ul class="lines">
              {items.map(({ id, members, policies, role }) => (
                <Line key={id} href={hrefOf("roles", id)} name={id} mark={<Mark name="roles" />}>
                  <Badge>{role ? say("roles.provided") : say("count.policies", { count: policies })}</Badge>
                  <Badge>{say("count.members", { count: members })}</Badge>
                </Line>
              ))}
            </ul>
          )}
        </Paged>
      </div>
      {isNaming && <NewRole onClose={() => setNaming(false)} />}
    </>
  );
}

export function RolePage({ id }: { id: string }) {
  const isProvided = app.tenant?.roles.includes(id);
  const hasGrid = !isProvided && app.vocabulary.subjects.some(({ actions }) => actions.length > 0);
  const role = useAsk("role", hasGrid ? { group: id } : null);
  const exists = useAsk("roleExists", { group: id }).answer;
  const holder = { group: id };
  const propose = usePropose();
  const [problem, setProblem] = useState<string>();
  const remove = () =>
    ask("roleRemoval", holder).then(
      (steps) => propose({ title: say("roles.delete_title", { name: id }), steps, onDone: () => go(hrefOf("roles")) }),
      (error) => setProblem(messageOf(error)),
    );
  return (
    <>
      <Head title={id} back={{ href: hrefOf("roles"), name: say("nav.roles") }}>
        {exists && !isProvided && <Button onClick={remove}>{say("common.delete")}</Button>}
      </Head>
      {problem && <Notice kind="error">{problem}</Notice>}
      {exists === false && <Notice>{say("roles.unsaved")}</Notice>}
      {isProvided && <Notice>{say("roles.provided_note")}</Notice>}
      {hasGrid && (
        <Card title={say("grid.title")} lead={say("grid.lead")}>
          <Loaded asked={role}>{(answer) => <Grid group={id} role={answer} />}</Loaded>
        </Card>
      )}
      <Links list="members" fixed={{ group: id }} open="holder" />
      {!isProvided && (
        <div class="pair">
          <Links list="role_policies" fixed={{ holder }} open="policy" />
          <Links list="role_roles" fixed={{ holder }} open="group" />
        </div>
      )}
      <History about={holder} />
    </>
  );
}
