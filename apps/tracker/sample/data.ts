import { readdirSync, readFileSync } from "node:fs";
import { readPolicies } from "@bylaw/holders/files";
import { pool, prisma, store } from "../lib/database";
import { hashOf } from "../lib/tokens";

const DAY = 24 * 60 * 60 * 1000;
const TITLES = ["Fix the search", "Update the logo", "Speed up the start", "Translate the help"];

/** Puts each file's policies in the store, for the group of the file's name. */
async function deployPolicies(): Promise<void> {
  await (await store()).transaction(async (rules) => {
    for (const file of readdirSync("policies")) {
      for (const policy of readPolicies(readFileSync(`policies/${file}`), { filename: file })) {
        await rules.savePolicy(policy);
        await rules.attach({ group: file.replace(".yml", "") }, policy.name);
      }
    }
  });
}

async function addSamples(): Promise<void> {
  const rules = await store();
  const [acme, birch] = [
    await prisma.org.create({ data: { name: "Acme" } }),
    await prisma.org.create({ data: { name: "Birch" } }),
  ];
  const people = [
    ["Ada", acme, "admins"],
    ["Ben", acme, "members"],
    ["Cleo", acme, "members"],
    ["Dev", birch, "admins"],
  ] as const;
  for (const [name, org, role] of people) {
    const { id } = await prisma.user.create({
      data: { id: name.toLowerCase(), name, orgs: { connect: { id: org.id } } },
    });
    await rules.join({ user: id }, "everyone");
    await rules.tenant(org.id).join({ user: id }, role);
  }

  const project = (name: string, orgId: number, more?: { leadId?: string; parentId?: number }) =>
    prisma.project.create({ data: { name, orgId, ...more } });
  const website = await project("Website", acme.id, { leadId: "ben" });
  const checkout = await project("Checkout", acme.id, { parentId: website.id });
  for (const { id, name, orgId } of [
    website,
    checkout,
    await project("Billing", acme.id),
    await project("Orchard", birch.id),
  ]) {
    const authorId = orgId === acme.id ? "cleo" : "dev";
    const data = TITLES.map((title, index) => ({
      title: `${title} in ${name}`,
      status: index === 3 ? "closed" : "open",
      authorId,
      projectId: id,
    }));
    await prisma.issue.createMany({ data });
  }
  // One share that holds, and one that has run out.
  const shares = [7, -1].map((days, index) => ({
    issueId: index + 1,
    userId: "dev",
    until: new Date(Date.now() + days * DAY),
  }));
  await prisma.share.createMany({ data: shares });
}

/** Makes the tables, deploys the policies, fills an empty database, and gives Ben this API token. */
export async function prepare(token: string): Promise<void> {
  await pool.query(readFileSync("prisma/tables.sql", "utf8"));
  await deployPolicies();
  if ((await prisma.user.count()) === 0) await addSamples();
  await prisma.user.updateMany({ where: { id: "ben" }, data: { tokenHash: hashOf(token) } });
  await (await store()).close();
  await pool.end();
}
