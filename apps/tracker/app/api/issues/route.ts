import { http } from "@/lib/http";
import { listIssues } from "@/lib/issues";

export const GET = http.service(listIssues);
