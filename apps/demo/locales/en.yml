en:
  app: "Treasury"
  hidden: "hidden"
  nav:
    main: "Main"
    skip: "Skip to the content"
    transfers: "Transfers"
    accounts: "Accounts"
    teams: "Teams"
    admin: "Administration"
    sign_out: "Switch user"
  sign_in:
    title: "Who would you like to be?"
    stand_in: "This stands in for real sign-in: there are no passwords, and anyone can be any of these sample users."
    jobs:
      administrator: "Administrator: edits policies and groups"
      member: "Researcher: asks for transfers"
      approver: "Head of Research: approves up to €2,500"
      treasurer: "Treasurer: approves for every team"
      auditor: "Auditor: sees everything, changes nothing"
      intern: "Intern: sees no balances"
  labels:
    account: "Account"
    amount: "Amount"
    balance: "Balance"
    decision: "Decision"
    from: "From"
    members: "Members"
    name: "Name"
    number: "Number"
    receipt: "Receipt"
    reference: "Reference"
    requester: "Asked by"
    role: "Role"
    status: "Status"
    team: "Team"
    to: "To"
    transferLimit: "Transfer limit"
    user: "User"
    when: "Asked on"
    yourRole: "Your role"
  attributes:
    from: "the account to pay from"
    to: "the account to pay into"
    transferLimit: "the limit"
    amount: "amount"
    reference: "the reference"
    name: "the name"
  subjects:
    Transfer: "Transfer"
  actions:
    approve: "Approve"
    reject: "Reject"
    rename: "Rename"
    set_limit: "Set the limit"
  paging:
    label: "Pages"
    page: "Page %{page}"
    previous: "Previous"
    next: "Next"
    empty: "There is nothing here that you may see."
  form:
    choose: "Choose…"
    refused: "Nothing was sent. Please correct the marked fields."
    amount_hint: "In euros, such as 1,250.50"
    saved: "Saved."
  error:
    forbidden: "Not allowed"
    missing: "Not found"
    failed: "That did not work"
    home: "Back to the start"
  accounts:
    frozen: "frozen"
  transfers:
    new: "New transfer"
    submit: "Ask for the transfer"
    status:
      pending: "Pending"
      approved: "Approved"
      rejected: "Rejected"
  teams:
    limit_hint: "The most that one transfer may send to another team."
    roles:
      owner: "Owner"
      member: "Member"
      viewer: "Viewer"
      none: "None"
  notes:
    other_team: "This money goes to another team."
    most_of_balance: "This takes more than half of the account’s balance."
  denied:
    other_team: "This belongs to another team"
    confidential: "This is confidential"
    own_transfer: "You cannot approve your own transfer"
    above_limit: "This is above your approval limit"
    in_training: "Interns cannot ask for transfers"
    owner_only: "Only the team’s owner can do this"
  access:
    denied: "Your role in this team does not allow this"
  http:
    forbidden: "None of your groups allows this"
  service:
    locked_out: "This would leave nobody who can administer. Give someone else that right first."
  assertion:
    is_open:
      falsey: "This account is frozen"
    is_pending:
      falsey: "This transfer has already been decided"
  policy:
    consistency:
      same_account: "Choose two different accounts"
      nothing: "The amount must be more than zero"
    allowance:
      exceeded: "At most €{{limit, number}} may go to another team"
    covered:
      too_little: "The account does not hold that much"
  invalid:
    one_line: "Use one line of plain text"
    account: "There is no such account"
    user: "There is no such user"
    token_used: "This form has already asked for another transfer. Send it again to ask for this one too."
    syntax: "%{detail}"
    one_policy: "Write exactly one policy."
    policy_name: "A name starts with a small letter, and has only small letters, digits and hyphens."
    renamed: "The name must stay “%{name}”."
    expiring: "The right to administer cannot depend on *now: it could run out for everyone."
  verifier:
    settings:
      instance:
        PORT:
          a_number_below_65536: "PORT must be a number below 65536, not “%{value}”."
        DATABASE_URL:
          a_postgres_address: "DATABASE_URL must start with postgres://"
