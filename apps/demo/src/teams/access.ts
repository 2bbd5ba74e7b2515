// Rights that follow from a role in one team are rules in code: nobody edits them at run time, and no list needs them.
import { readFileSync } from "node:fs";
import { access, createGate } from "@bylaw/access";
import { roleTable } from "@bylaw/access/roles";
import { inHome } from "../home";
import { roleIn, type User } from "../session/users";

const filename = inHome("roles/team.yml");

const teams = access<User, { readonly id: string }>("Team")
  .role((user, team) => team && roleIn(user, team.id))
  .roles(roleTable(readFileSync(filename), { filename, actions: ["view", "rename"] }))
  // An edit is decided for each field that it changes.
  .rule("edit", ({ field, role }) => field !== "transferLimit" || role === "owner", { reason: "denied.owner_only" })
  .rule("edit", ({ field, can }) => field === "transferLimit" || (field === "name" && can("rename")));

export const gate = createGate({ policies: [teams] });
