import { Hono } from "hono";
import type { Treasury } from "../treasury";
import { Facts, Maybe, Table } from "../web/components";
import { found, guard } from "../web/guard";
import { render } from "../web/layout";
import { type Page, Pager, pageOf } from "../web/paging";
import { useView, type View } from "../web/view";
import { accountsFor, findAccount, type VisibleAccount, visibleAccount } from "./queries";

const columnsOf = ({ t, money }: View) => ({
  account: ({ id, name, frozen }: VisibleAccount) => (
    <>
      <a href={`/accounts/${id}`}>{name ?? `#${id}`}</a> {frozen && <span class="badge">{t("accounts.frozen")}</span>}
    </>
  ),
  team: ({ team }: VisibleAccount) => <Maybe>{team}</Maybe>,
  number: ({ number }: VisibleAccount) => <Maybe>{number}</Maybe>,
  balance: ({ balance }: VisibleAccount) => <Maybe>{balance && money(balance)}</Maybe>,
});

function List({ page }: { page: Page<VisibleAccount> }) {
  return (
    <>
      <Table rows={page.rows} columns={columnsOf(useView())} />
      <Pager {...page} />
    </>
  );
}

function Details({ account }: { account: VisibleAccount }) {
  const columns = Object.entries(columnsOf(useView()));
  return <Facts facts={Object.fromEntries(columns.map(([name, cell]) => [name, cell(account)]))} />;
}

export function accountRoutes({ db }: Treasury) {
  return new Hono()
    .use(guard)
    .get("/", async (c) => {
      const { permissions, t } = c.var;
      const page = await pageOf(accountsFor(db, permissions, "read"), c.req.query("page"));
      const rows = page.rows.map((account) => visibleAccount(permissions, account));
      return render(c, <List page={{ ...page, rows }} />, { title: t("nav.accounts") });
    })
    .get("/:id", async (c) => {
      const { permissions, t } = c.var;
      const account = visibleAccount(permissions, found(await findAccount(db, Number(c.req.param("id")))));
      return render(c, <Details account={account} />, { title: account.name ?? t("labels.account") });
    });
}
