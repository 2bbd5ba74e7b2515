import { issues } from "./world";

export const save = (document, revision = 0) => ({ type: "save", document, revision });
export const authors = (...targets) => [save(issues("authors", ...targets), 1)];
export const READ = { actions: ["read"] };
export const OWN = { actions: ["edit"], conditions: { equals: { authorId: "*holder" } } };
export const OPEN = { actions: ["edit"], conditions: { equals: { status: "open" } } };

export const lines = ({ shifts }) =>
  shifts.map(({ user, way, action, field, count, examples = [] }) =>
    [user, way, action, field, count?.rows, ...examples.map(({ key }) => `#${key}`)].filter(Boolean).join(" "),
  );
