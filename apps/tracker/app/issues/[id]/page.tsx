import { form, object } from "@bylaw/inspector";
import { notFound } from "next/navigation";
import { EditForm, ShareForm } from "@/app/forms";
import { prisma } from "@/lib/database";
import { http } from "@/lib/http";
import { id } from "@/lib/issues";
import { Can } from "@/lib/permissions";
import { lineageOf, projectsFor } from "@/lib/projects";

const address = form(object({ id }));

export default http.page("read", async ({ authorizeAsync, permissions }, { params }: PageProps<"/issues/[id]">) => {
  const where = address.parse(await params);
  const row = await authorizeAsync(
    "Issue",
    (await prisma.issue.findUnique({ where, include: { shares: true } })) ?? notFound(),
  );
  const issue = { ...row, project: await lineageOf(row.projectId) };
  const projects = await projectsFor(permissions);
  // Without its own project among the choices, saving would move the issue.
  if (!projects.some((one) => one.id === row.projectId)) projects.push({ id: row.projectId, label: "Its present one" });
  return (
    <>
      <h1>
        {issue.title} <mark className={issue.status}>{issue.status}</mark>
      </h1>
      <p className="quiet">
        Opened by {issue.authorId}.
        {issue.shares.map(({ userId, until }) => ` Shared with ${userId} until ${until.toISOString().slice(0, 10)}.`)}
      </p>
      <EditForm issue={issue} projects={projects} />
      <Can action="share" subject="Issue" record={issue}>
        <ShareForm id={issue.id} />
      </Can>
    </>
  );
});
