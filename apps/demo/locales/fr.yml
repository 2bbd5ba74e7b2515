fr:
  app: "Trésorerie"
  hidden: "masqué"
  nav:
    main: "Principale"
    skip: "Aller au contenu"
    transfers: "Virements"
    accounts: "Comptes"
    teams: "Équipes"
    admin: "Administration"
    sign_out: "Changer d’utilisateur"
  sign_in:
    title: "Qui voulez-vous être ?"
    stand_in: "Ceci tient lieu de véritable connexion : il n’y a pas de mot de passe, et chacun peut choisir l’un de ces utilisateurs fictifs."
    jobs:
      administrator: "Administratrice : modifie les politiques et les groupes"
      member: "Chercheur : demande des virements"
      approver: "Responsable de la recherche : approuve jusqu’à 2 500 €"
      treasurer: "Trésorier : approuve pour toutes les équipes"
      auditor: "Auditrice : voit tout, ne modifie rien"
      intern: "Stagiaire : ne voit pas les soldes"
  labels:
    account: "Compte"
    amount: "Montant"
    balance: "Solde"
    decision: "Décision"
    from: "Compte à débiter"
    members: "Membres"
    name: "Nom"
    number: "Numéro"
    receipt: "Reçu"
    reference: "Libellé"
    requester: "Demandé par"
    role: "Rôle"
    status: "État"
    team: "Équipe"
    to: "Compte à créditer"
    transferLimit: "Plafond de virement"
    user: "Utilisateur"
    when: "Demandé le"
    yourRole: "Votre rôle"
  attributes:
    from: "le compte à débiter"
    to: "le compte à créditer"
    transferLimit: "le plafond"
    amount: "le montant"
    reference: "le libellé"
    name: "le nom"
  subjects:
    Transfer: "Virement"
  actions:
    approve: "Approuver"
    reject: "Rejeter"
    rename: "Renommer"
    set_limit: "Fixer le plafond"
  paging:
    label: "Pages"
    page: "Page %{page}"
    previous: "Précédente"
    next: "Suivante"
    empty: "Il n’y a rien ici que vous puissiez voir."
  form:
    choose: "Choisir…"
    refused: "Rien n’a été envoyé. Veuillez corriger les champs signalés."
    amount_hint: "En euros, par exemple 1 250,50"
    saved: "Enregistré."
  error:
    forbidden: "Non autorisé"
    missing: "Introuvable"
    failed: "Cela n’a pas abouti"
    home: "Retour à l’accueil"
  accounts:
    frozen: "gelé"
  transfers:
    new: "Nouveau virement"
    submit: "Demander le virement"
    status:
      pending: "En attente"
      approved: "Approuvé"
      rejected: "Rejeté"
  teams:
    limit_hint: "Le maximum qu’un virement peut envoyer à une autre équipe."
    roles:
      owner: "Responsable"
      member: "Membre"
      viewer: "Observateur"
      none: "Aucun"
  notes:
    other_team: "Cet argent va à une autre équipe."
    most_of_balance: "Cela représente plus de la moitié du solde du compte."
  denied:
    other_team: "Cela relève d’une autre équipe"
    confidential: "C’est confidentiel"
    own_transfer: "Vous ne pouvez pas approuver votre propre virement"
    above_limit: "Cela dépasse votre plafond d’approbation"
    in_training: "Les stagiaires ne peuvent pas demander de virement"
    owner_only: "Seul le responsable de l’équipe peut le faire"
  access:
    denied: "Votre rôle dans cette équipe ne le permet pas"
  http:
    forbidden: "Aucun de vos groupes ne le permet"
  service:
    locked_out: "Plus personne ne pourrait administrer. Donnez d’abord ce droit à quelqu’un d’autre."
  assertion:
    is_open:
      falsey: "Ce compte est gelé"
    is_pending:
      falsey: "Ce virement a déjà été traité"
  policy:
    consistency:
      same_account: "Choisissez deux comptes différents"
      nothing: "Le montant doit être supérieur à zéro"
    allowance:
      exceeded: "Au plus {{limit, number}} € peuvent aller à une autre équipe"
    covered:
      too_little: "Le solde du compte est insuffisant"
  invalid:
    one_line: "Saisissez une seule ligne de texte"
    account: "Ce compte n’existe pas"
    user: "Cet utilisateur n’existe pas"
    token_used: "Ce formulaire a déjà servi à un autre virement. Renvoyez-le pour demander aussi celui-ci."
    syntax: "Le YAML est illisible : %{detail}"
    one_policy: "Écrivez exactement une politique."
    policy_name: "Un nom commence par une minuscule et ne contient que des minuscules, des chiffres et des tirets."
    renamed: "Le nom doit rester « %{name} »."
    expiring: "Le droit d’administrer ne peut pas dépendre de *now : il pourrait expirer pour tous."
  verifier:
    settings:
      instance:
        PORT:
          a_number_below_65536: "PORT doit être un nombre inférieur à 65536, et non « %{value} »."
        DATABASE_URL:
          a_postgres_address: "DATABASE_URL doit commencer par postgres://"
