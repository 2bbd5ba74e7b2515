# Given within an organisation.
- name: admins
  context: "*"
  description: Administrators manage their organisation and its projects.
  targets: [{ actions: [manage] }]
