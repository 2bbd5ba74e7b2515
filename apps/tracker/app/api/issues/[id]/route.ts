import { http } from "@/lib/http";
import { editIssue } from "@/lib/issues";

export const PATCH = http.service(editIssue);
