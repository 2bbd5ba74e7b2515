import { TESTS } from "../project/project";

export const CONFIG = `// An application keeps its authority in a file of its own, and imports it here.
export const authority = createAuthority({
  subjects: {
    Post: { actions: ["read", "edit"], attributes: { authorId: "id", status: "string" } },
  },
});

export default { authority, policies: ["policies"], tests: ["${TESTS}"] };
`;

export const POLICY = `name: posts
context: Post
targets:
  - description: Everyone reads what is published
    actions: [read]
    conditions:
      equals: { status: published }
  - description: Authors read and edit their own
    actions: [read, edit]
    conditions:
      equals: { authorId: "*holder" }
`;

export const TEST = `holders:
  author: { id: 1, policies: [posts] }
  visitor: { id: 2, policies: [posts] }
records:
  draft: { authorId: 1, status: draft }
  published: { authorId: 1, status: published }
tests:
  - { holder: author, subject: Post, record: [draft, published], allow: [read, edit] }
  - { holder: visitor, subject: Post, record: published, allow: [read], deny: [edit] }
  - { holder: visitor, subject: Post, record: draft, deny: [read, edit] }
`;
