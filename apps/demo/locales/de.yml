de:
  app: "Finanzen"
  hidden: "verborgen"
  nav:
    main: "Hauptmenü"
    skip: "Zum Inhalt springen"
    transfers: "Überweisungen"
    accounts: "Konten"
    teams: "Teams"
    admin: "Verwaltung"
    sign_out: "Benutzer wechseln"
  sign_in:
    title: "Wer möchten Sie sein?"
    stand_in: "Dies ersetzt eine echte Anmeldung: Es gibt keine Passwörter, und jeder kann einen dieser Beispielbenutzer wählen."
    jobs:
      administrator: "Administratorin: bearbeitet Richtlinien und Gruppen"
      member: "Forscher: beantragt Überweisungen"
      approver: "Forschungsleiterin: genehmigt bis 2.500 €"
      treasurer: "Schatzmeister: genehmigt für alle Teams"
      auditor: "Prüferin: sieht alles, ändert nichts"
      intern: "Praktikant: sieht keine Kontostände"
  labels:
    account: "Konto"
    amount: "Betrag"
    balance: "Kontostand"
    decision: "Entscheidung"
    from: "Von"
    members: "Mitglieder"
    name: "Name"
    number: "Nummer"
    receipt: "Beleg"
    reference: "Verwendungszweck"
    requester: "Beantragt von"
    role: "Rolle"
    status: "Status"
    team: "Team"
    to: "Nach"
    transferLimit: "Überweisungslimit"
    user: "Benutzer"
    when: "Beantragt am"
    yourRole: "Ihre Rolle"
  attributes:
    from: "das Quellkonto"
    to: "das Zielkonto"
    transferLimit: "das Limit"
    amount: "der Betrag"
    reference: "der Verwendungszweck"
    name: "der Name"
  subjects:
    Transfer: "Überweisung"
  actions:
    approve: "Genehmigen"
    reject: "Ablehnen"
    rename: "Umbenennen"
    set_limit: "Limit festlegen"
  paging:
    label: "Seiten"
    page: "Seite %{page}"
    previous: "Zurück"
    next: "Weiter"
    empty: "Hier gibt es nichts, was Sie sehen dürfen."
  form:
    choose: "Auswählen…"
    refused: "Es wurde nichts gesendet. Bitte korrigieren Sie die markierten Felder."
    amount_hint: "In Euro, etwa 1.250,50"
    saved: "Gespeichert."
  error:
    forbidden: "Nicht erlaubt"
    missing: "Nicht gefunden"
    failed: "Das hat nicht geklappt"
    home: "Zurück zum Anfang"
  accounts:
    frozen: "gesperrt"
  transfers:
    new: "Neue Überweisung"
    submit: "Überweisung beantragen"
    status:
      pending: "Offen"
      approved: "Genehmigt"
      rejected: "Abgelehnt"
  teams:
    limit_hint: "So viel darf eine Überweisung höchstens an ein anderes Team senden."
    roles:
      owner: "Leitung"
      member: "Mitglied"
      viewer: "Gast"
      none: "Keine"
  notes:
    other_team: "Dieses Geld geht an ein anderes Team."
    most_of_balance: "Das ist mehr als die Hälfte des Kontostands."
  denied:
    other_team: "Das gehört zu einem anderen Team"
    confidential: "Das ist vertraulich"
    own_transfer: "Sie können Ihre eigene Überweisung nicht genehmigen"
    above_limit: "Das übersteigt Ihr Genehmigungslimit"
    in_training: "Im Praktikum können Sie keine Überweisungen beantragen"
    owner_only: "Das kann nur die Teamleitung"
  access:
    denied: "Ihre Rolle in diesem Team erlaubt das nicht"
  http:
    forbidden: "Keine Ihrer Gruppen erlaubt das"
  service:
    locked_out: "Danach könnte niemand mehr verwalten. Geben Sie dieses Recht zuerst jemand anderem."
  assertion:
    is_open:
      falsey: "Dieses Konto ist gesperrt"
    is_pending:
      falsey: "Über diese Überweisung wurde schon entschieden"
  policy:
    consistency:
      same_account: "Wählen Sie zwei verschiedene Konten"
      nothing: "Der Betrag muss größer als null sein"
    allowance:
      exceeded: "An ein anderes Team dürfen höchstens {{limit, number}} € gehen"
    covered:
      too_little: "So viel ist nicht auf dem Konto"
  invalid:
    one_line: "Geben Sie eine einzelne Textzeile ein"
    account: "Dieses Konto gibt es nicht"
    user: "Diesen Benutzer gibt es nicht"
    token_used: "Mit diesem Formular wurde schon eine andere Überweisung beantragt. Senden Sie es erneut, um auch diese zu beantragen."
    syntax: "Das YAML ist nicht lesbar: %{detail}"
    one_policy: "Schreiben Sie genau eine Richtlinie."
    policy_name: "Ein Name beginnt mit einem Kleinbuchstaben und enthält nur Kleinbuchstaben, Ziffern und Bindestriche."
    renamed: "Der Name muss „%{name}“ bleiben."
    expiring: "Das Verwaltungsrecht darf nicht von *now abhängen: Es könnte für alle ablaufen."
  verifier:
    settings:
      instance:
        PORT:
          a_number_below_65536: "PORT muss eine Zahl unter 65536 sein, nicht „%{value}“."
        DATABASE_URL:
          a_postgres_address: "DATABASE_URL muss mit postgres:// beginnen"
