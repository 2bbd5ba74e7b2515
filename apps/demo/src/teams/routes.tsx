import { DeniedError } from "@bylaw/core";
import { fieldErrors } from "@bylaw/inspector";
import { type Context, Hono } from "hono";
import type { Selectable } from "kysely";
import type { Tables } from "../database/tables";
import { allUsers, roleIn, type User } from "../session/users";
import type { Treasury } from "../treasury";
import { Action, Alert, Field, type FormState, Table } from "../web/components";
import { found, guardWith, posted } from "../web/guard";
import { render } from "../web/layout";
import { useView } from "../web/view";
import { gate } from "./access";
import { teamServices } from "./services";

type Team = Selectable<Tables["teams"]>;

const guard = guardWith((user) => gate.for(user));

const roleKey = (team: Team, user: User | null) => `teams.roles.${(user && roleIn(user, team.id)) ?? "none"}`;

function TeamList({ teams }: { teams: readonly Team[] }) {
  const { t, c, user } = useView();
  const { permissions } = guard.of(c);
  const name = (team: Team) =>
    permissions.can("view", "Team", team) ? <a href={`/teams/${team.id}`}>{team.name}</a> : team.name;
  return <Table rows={teams} columns={{ team: name, yourRole: (team) => t(roleKey(team, user)) }} />;
}

function Settings({ team, members, state }: { team: Team; members: readonly User[]; state: FormState }) {
  const { t, c } = useView();
  const settings = [
    { action: "rename", name: "name" },
    { action: "set_limit", name: "transferLimit", hint: t("teams.limit_hint"), decimal: true },
  ] as const;
  return (
    <>
      {c.req.query("saved") !== undefined && <Alert kind="success">{t("form.saved")}</Alert>}
      <div class="columns">
        {settings.map(({ action, ...field }) => {
          const verdict = guard.of(c).permissions.explain("edit", "Team", team, { field: field.name });
          return (
            <form method="post" action={`/teams/${team.id}/${action}`} class="card">
              <Field {...field} state={state} readonly={!verdict.ok} />
              <Action id={action} label={t(`actions.${action}`)} verdict={verdict} primary />
            </form>
          );
        })}
      </div>
      <h2>{t("labels.members")}</h2>
      <Table rows={members} columns={{ user: ({ name }) => name, role: (user) => t(roleKey(team, user)) }} />
    </>
  );
}

export function teamRoutes(treasury: Treasury) {
  const { db } = treasury;
  const services = teamServices(treasury);
  const allTeams = () => db.selectFrom("teams").selectAll().orderBy("name").execute();

  async function settingsPage(c: Context, { values, errors }: FormState) {
    const row = found((await allTeams()).find(({ id }) => id === c.req.param("id")));
    const team = guard.of(c).permissions.authorize("view", "Team", row);
    const members = (await allUsers(db)).filter(({ teamIds }) => teamIds.includes(team.id));
    return render(c, <Settings team={team} members={members} state={{ values: { ...team, ...values }, errors }} />, {
      title: team.name,
    });
  }

  return new Hono()
    .use(guard)
    .get("/", guard.skipAuthorization, async (c) =>
      render(c, <TeamList teams={await allTeams()} />, { title: c.var.t("nav.teams") }),
    )
    .get("/:id", (c) => settingsPage(c, { values: {}, errors: {} }))
    .post("/:id/:action{rename|set_limit}", async (c) => {
      const values = { ...(await posted(c)), id: c.req.param("id") };
      const change = c.req.param("action") === "rename" ? services.rename : services.set_limit;
      const { permissions, locale } = guard.of(c);
      const outcome = await change.run(values, { user: c.var.viewer.user, permissions, locale });
      if (outcome.ok) return c.redirect(`/teams/${outcome.value.id}?saved`, 303);
      if (outcome.status !== "invalid") throw new DeniedError(outcome.reasons);
      c.status(422);
      return settingsPage(c, { values, errors: fieldErrors(outcome, c.var.t) });
    });
}
