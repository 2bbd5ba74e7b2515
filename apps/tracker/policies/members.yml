# Given within an organisation.
- name: members
  context: Project
  description: Members see the projects of their organisation.
  targets: [{ actions: [read] }]
