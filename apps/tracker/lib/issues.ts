import { beAtLeast, beAtMost, form, haveAtLeast, haveAtMost, integer, object, oneOf, string } from "@bylaw/inspector";
import { mustAuthorize, service, transactional } from "@bylaw/service";
import { prismaTransactions } from "@bylaw/service/prisma";
import { prisma, source } from "./database";
import type { Permissions } from "./http";

const PAGE_SIZE = 8;
const DAY = 24 * 60 * 60 * 1000;

export const id = integer().should(beAtLeast(1), beAtMost(2 ** 31 - 1));
const title = string().should(haveAtLeast(3), haveAtMost(200));

// Serializable, so that nothing changes between a check and its write.
const writing = service<{ permissions: Permissions; userId: string }>()
  .use(mustAuthorize())
  .use(transactional(prismaTransactions(prisma), { isolationLevel: "serializable", retries: 3 }));

export const listIssues = service<{ permissions: Permissions }>()
  .input(form(object({ page: id.default(1) })))
  .define("issues.read", async ({ input: { page }, context: { permissions } }) => {
    const where = await source.whereAsync("Issue", permissions.filter("read", "Issue"));
    const [total, issues] = await Promise.all([
      prisma.issue.count({ where }),
      prisma.issue.findMany({ where, orderBy: { id: "desc" }, skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE }),
    ]);
    return { page, pages: Math.ceil(total / PAGE_SIZE), total, issues };
  });

export const createIssue = writing
  .input(form(object({ title, projectId: id }), { trim: true }))
  .define("issues.create", async ({ input, context: { tx, userId }, authorizeAsync }) => {
    const data = await authorizeAsync("Issue", { ...input, authorId: userId, status: "open" });
    return tx.issue.create({ data });
  });

export const editIssue = writing
  .input(
    form(
      object({ id, title: title.optional(), status: oneOf("open", "closed").optional(), projectId: id.optional() }),
      { trim: true },
    ),
  )
  .define("issues.edit", async ({ input: { id, ...changes }, context: { tx }, authorizeAsync, fail }) => {
    const issue = await tx.issue.findUnique({ where: { id } });
    if (!issue) return fail("not_found");
    // A form sends every input, and only those that differ are changes. Which do is for readers alone to learn.
    await authorizeAsync("Issue", issue, { action: "read" });
    const data = Object.fromEntries(
      Object.entries(changes).filter(([name, value]) => issue[name as keyof typeof changes] !== value),
    );
    if (Object.keys(data).length === 0) return issue;
    await authorizeAsync("Issue", issue, { changes: data });
    return tx.issue.update({ where: { id }, data });
  });

export const shareIssue = writing
  .input(form(object({ id, userId: string(), days: integer().should(beAtLeast(1), beAtMost(30)) }), { trim: true }))
  .define("issues.share", async ({ input: { id, userId, days }, context: { tx }, authorizeAsync, fail }) => {
    await authorizeAsync("Issue", (await tx.issue.findUnique({ where: { id } })) ?? fail("not_found"));
    if (!(await tx.user.count({ where: { id: userId } }))) return fail("not_found");
    const key = { issueId: id, userId };
    const until = new Date(Date.now() + days * DAY);
    await tx.share.upsert({ where: { issueId_userId: key }, create: { ...key, until }, update: { until } });
  });
