/** @jsxImportSource preact */
import type { Output } from "../api";
import { app, rowsText, say } from "../app";
import { useAsk } from "../hooks";
import { hrefOf } from "../route";
import { Card, Head } from "../ui/basics";
import { Icon } from "../ui/icon";
import { Avatar, Line, Paged } from "../ui/paged";
import { History } from "./history";
import { Links } from "./links";

export const UsersPage = () => (
  <>
    <Head title={say("nav.users")} lead={say(app.knowsUsers ? "users.lead" : "users.lead_ids")} />
    <div class="card">
      <Paged call="users" input={{}} search={say("users.search")} isAlwaysSearched empty={say("users.empty")}>
        {({ items }) => (
          <ul class="lines">
            {items.map(({ id, name }) => (
              <Line
                key={id}
                href={hrefOf("users", id)}
                name={name}
                note={name !== id && id}
                mark={<Avatar name={name} />}
              />
            ))}
          </ul>
        )}
      </Paged>
    </div>
  </>
);

function Abilities({ user, items }: { user: string; items: Output<"abilities">["items"] }) {
  return (
    <table class="grid">
      <tbody>
        {items.map(({ subject, total, abilities }) => (
          <tr>
            <th scope="row">
              {subject}
              {total && <small>{rowsText(total)}</small>}
            </th>
            <td>
              <div class="cells">
                {abilities.map(({ action, extent, count, isPermission }) => (
                  <a class={`cell ability ${extent}`} href={hrefOf("check", undefined, { user, subject, action })}>
                    <span>
                      <Icon name={extent === "none" ? "close" : "yes"} />
                      {action}
                    </span>{" "}
                    <small>
                      {count
                        ? rowsText(count)
                        : say(isPermission && extent === "all" ? "check.allowed" : `users.${extent}`)}
                    </small>
                  </a>
                ))}
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function UserPage({ id }: { id: string }) {
  const { answer } = useAsk("person", { id });
  const holder = { user: id };
  return (
    <>
      <Head
        title={answer?.name ?? id}
        lead={answer && answer.name !== id && id}
        back={{ href: hrefOf("users"), name: say("nav.users") }}
      />
      <div class="pair">
        <Links list="user_roles" fixed={{ holder }} open="group" />
        <Links list="user_policies" fixed={{ holder }} open="policy" />
      </div>
      <Card title={say("users.abilities")} lead={say(app.tenant ? "check.tenant_note" : "users.abilities_lead")}>
        <Paged call="abilities" input={holder} empty={say("users.no_abilities")}>
          {({ items }) => <Abilities user={id} items={items} />}
        </Paged>
      </Card>
      <History about={holder} />
    </>
  );
}
