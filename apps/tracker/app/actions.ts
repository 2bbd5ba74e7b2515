"use server";

import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import { http } from "@/lib/http";
import { createIssue, editIssue, shareIssue } from "@/lib/issues";

const refresh = () => revalidatePath("/", "layout");

export const create = http.formAction(createIssue, { output: ({ id }) => redirect(`/issues/${id}`) });
export const edit = http.formAction(editIssue, { output: refresh });
export const share = http.formAction(shareIssue, { output: refresh });
