# Each file holds the policies of the group of its name. Everyone is in this one, without a scope.
- name: projects
  context: Project
  description: A lead manages a project, and all the projects inside it.
  targets:
    - { actions: [manage], conditions: { equals: { leadId: "*holder" } } }
    - { actions: [manage], conditions: { some: { parent: { can: manage } } } }
    - { actions: [read], conditions: { can: manage } }

- name: issues
  context: Issue
  description: An issue follows its project, and may be shared for a while.
  targets:
    - { actions: [read, create], conditions: { some: { project: { can: read } } } }
    - { actions: [edit, share], conditions: { some: { project: { can: manage } } } }
    - actions: [edit]
      fields: [title]
      conditions: { equals: { authorId: "*holder", status: open }, some: { project: { can: read } } }
    - actions: [read]
      conditions: { some: { shares: { equals: { userId: "*holder" }, greater_than: { until: "*now" } } } }
