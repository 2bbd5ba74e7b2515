import Link from "next/link";
import { http } from "@/lib/http";
import { listIssues } from "@/lib/issues";
import { projectsFor } from "@/lib/projects";
import { CreateForm } from "./forms";

export default http.page(async ({ permissions }, { searchParams }: PageProps<"/">) => {
  const { page, pages, total, issues } = await listIssues.call(await searchParams, { permissions });
  const projects = await projectsFor(permissions);
  return (
    <>
      <h1>{total === 1 ? "1 issue" : `${total} issues`}</h1>
      <ul>
        {issues.map(({ id, title, status, projectId }) => (
          <li key={id}>
            <Link href={`/issues/${id}`}>{title}</Link>
            <span className="quiet">{projects.find((one) => one.id === projectId)?.label ?? "Shared with you"}</span>
            <mark className={status}>{status}</mark>
          </li>
        ))}
      </ul>
      <nav>
        {page > 1 && <Link href={`/?page=${page - 1}`}>Newer</Link>}
        {page < pages && <Link href={`/?page=${page + 1}`}>Older</Link>}
      </nav>
      {projects.length > 0 && <CreateForm projects={projects} />}
    </>
  );
});
