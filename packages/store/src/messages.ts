import { type Messages, type ReasonMaker, reasonsFrom } from "@bylaw/core/internal";

export const messages = {
  "store.conflict.changed": 'the policy "%{policy}" is at revision %{actual}, not %{expected}',
  "store.conflict.exists": 'the policy "%{policy}" exists already',
  "store.conflict.gone": 'the policy "%{policy}" does not exist, so it is not at revision %{expected}',
  "store.unknown_policy": 'there is no policy "%{policy}"',
  "store.misspelt_policy": 'there is no policy "%{policy}"; did you mean "%{suggestion}"?',
  "store.unknown_revision": 'the policy "%{policy}" has no document at revision %{revision}',
  "store.not_name": "%{place}: must be text of 1 to %{limit} bytes, without NUL or half of a surrogate pair",
  "store.not_revision": "%{place}: must be a whole number, 0 or more",
  "store.not_holder": "%{place}: must have either a user or a group",
  "store.not_json": "%{place}: cannot be written as JSON",
  "store.not_list": "%{place}: must be a list",
  "store.not_object": "%{place}: must be an object",
  "store.unknown_key": '%{place}: unknown key "%{name}"; use one of %{known}',
  "store.unknown_format": "%{place}: this release reads formats 1 to %{last} only",
  "store.repeated_policy": '%{place}: the policy "%{policy}" is given twice',
  "store.invalid_policy": "%{place}: %{causes}",
  "store.conflict.undo": "change %{version} cannot be undone: what it changed has changed again",
  "store.unknown_version": "there is no change %{version}",
  "store.not_within": "%{place}: must map one scope or more to ids; for everywhere, leave it out",
  "store.no_scopes": '%{place}: unknown scope "%{name}"; no subject declares a scope',
  "store.not_until": "%{place}: must be null, a date, or ISO 8601 text with an offset, in the years 1 to 9999",
  "store.not_cursor": "%{place}: must be the next of an earlier page",
  "store.repeated_link": "%{place}: the link is given twice, with another until",
  "store.repeated_tenant": '%{place}: the tenant "%{tenant}" is given twice',
  "store.in_policy": 'in the policy "%{policy}", %{causes}',
  "store.tenant.context": '%{place}: must be "*" or one of %{known}',
  "store.tenant.ungrantable": '%{place}: "%{name}" is not yours to grant',
  "store.tenant.unreadable": '%{place}: your conditions may not read "%{name}"',
  "store.tenant.word": '%{place}: your conditions may not use "%{name}"',
  "store.tenant.text": "%{place}: text may hold neither NUL nor half of a surrogate pair",
  "store.tenant.role": '%{place}: the role "%{group}" can be handed out, but not changed',
  "store.tenant.no_role": '%{place}: "%{group}" is no role that a tenant may hand out',
  "store.tenant.outside": '%{place}: can only be "%{tenant}"',
} as const satisfies Messages;

export type MessageKey = keyof typeof messages;

export const storeReason: ReasonMaker<MessageKey> = reasonsFrom(messages);
