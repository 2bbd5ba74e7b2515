"use client";

import type { ActionState } from "@bylaw/http/next";
import { type ReactNode, useActionState } from "react";
import type { Issue } from "@/generated/prisma/client";
import { usePermissions } from "@/lib/permissions";
import type { Choice, Lineage } from "@/lib/projects";
import { create, edit, share } from "./actions";

type State = ActionState<unknown> | null;

interface FieldProps {
  label: string;
  name: string;
  state: State;
  value?: string | number;
  choices?: { id: string | number; label: string }[];
  disabled?: boolean;
}

function Field({ label, name, state, value, choices, disabled }: FieldProps) {
  const errors = state?.errors?.[name];
  const defaultValue = state?.values?.[name] ?? value;
  const shared = {
    id: name,
    name,
    defaultValue,
    disabled,
    "aria-invalid": !!errors,
    "aria-describedby": `${name}-error`,
  };
  const options = choices?.map((choice) => <option key={choice.id} value={choice.id} label={choice.label} />);
  return (
    <div>
      <label htmlFor={name}>{label}</label>
      {/* React resets a select to its first default, unless the element is new. */}
      {choices ? (
        <select key={defaultValue} {...shared}>
          {options}
        </select>
      ) : (
        <input {...shared} />
      )}
      <small id={`${name}-error`} role="alert">
        {errors?.join("; ")}
      </small>
    </div>
  );
}

const Submit = ({ state, children }: { state: State; children: ReactNode }) => (
  <footer>
    <button type="submit">{children}</button>
    <output>{state?.ok && "Saved."}</output>
    <small role="alert">{state?.errors?.[""]?.join("; ")}</small>
  </footer>
);

export function CreateForm({ projects }: { projects: Choice[] }) {
  const [state, action] = useActionState(create, null);
  return (
    <form action={action}>
      <Field label="Title" name="title" state={state} />
      <Field label="Project" name="projectId" state={state} choices={projects} />
      <Submit state={state}>Open an issue</Submit>
    </form>
  );
}

const STATUSES = ["open", "closed"].map((id) => ({ id, label: id }));

export function EditForm({ issue, projects }: { issue: Issue & { project: Lineage }; projects: Choice[] }) {
  const [state, action] = useActionState(edit, null);
  const { permittedFields } = usePermissions() ?? {};
  const permitted: string[] = permittedFields?.("edit", "Issue", issue) ?? [];
  const field = (name: "title" | "status" | "projectId") => ({
    name,
    state,
    value: issue[name],
    disabled: !permitted.includes(name),
  });
  if (permitted.length === 0) return <p className="quiet">You may read this issue, but not change it.</p>;
  return (
    <form action={action}>
      <input type="hidden" name="id" value={issue.id} />
      <Field label="Title" {...field("title")} />
      <Field label="Status" choices={STATUSES} {...field("status")} />
      <Field label="Project" choices={projects} {...field("projectId")} />
      <Submit state={state}>Save</Submit>
    </form>
  );
}

export function ShareForm({ id }: { id: number }) {
  const [state, action] = useActionState(share, null);
  return (
    <form action={action}>
      <input type="hidden" name="id" value={id} />
      <Field label="Share with (user name)" name="userId" state={state} />
      <Field label="Days" name="days" value={7} state={state} />
      <Submit state={state}>Share</Submit>
    </form>
  );
}
