import { object } from "@bylaw/inspector";
import { textsIn } from "../texts";
import { abilities } from "./abilities";
import { analyse } from "./analyse";
import { call } from "./call";
import { apply, review } from "./changes";
import { check, fromYaml, toYaml } from "./drafts";
import { history } from "./history";
import { affected, impact } from "./impact";
import { attachments, groups, memberships, person, policies, policy, users } from "./lists";
import { records, who, why } from "./questions";
import { role, roleExists, roleRemoval } from "./roles";

const start = call(object({}), async ({ reader, vocabulary, tenant, options, people, rows, me }) => ({
  language: reader.language,
  texts: textsIn(reader.language),
  vocabulary,
  me: await people.person(me),
  tenant: tenant ? { id: tenant.id, scope: tenant.terms.scope, roles: tenant.terms.roles } : null,
  home: options.home ?? null,
  knowsUsers: options.users !== undefined,
  /** The subjects whose records can be chosen from the database. */
  stored: vocabulary.askable.flatMap(({ name }) => (rows.canFind(name) ? [name] : [])),
}));

export const calls = {
  start,
  ...{ policies, policy, groups, users, person, memberships, attachments, history },
  ...{ role, roleExists, roleRemoval },
  ...{ check, toYaml, fromYaml },
  ...{ review, analyse, affected, impact, apply },
  ...{ records, why, who, abilities },
};
