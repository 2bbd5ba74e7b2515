export const access = {
  fr: {
    "access.denied": "l’action %{action} n’est pas autorisée sur %{subject}",
    "access.record_needed": "la règle de l’action %{action} exige un enregistrement, et aucun n’a été fourni",
    "access.role_refused": "le rôle %{role} ne permet pas l’action %{action}",
    "access.no_role": "l’action %{action} n’est pas permise à un agent sans rôle",
    "access.no_rule_for_kind": "l’action %{action} n’a pas de règle pour un agent de type %{kind}",
    "access.not_boolean": "la règle de l’action %{action} a renvoyé une valeur de type %{type}, or seul true autorise",
  },
  de: {
    "access.denied": "die Aktion %{action} ist für %{subject} nicht erlaubt",
    "access.record_needed": "die Regel für %{action} benötigt einen Datensatz, es wurde aber keiner übergeben",
    "access.role_refused": "die Rolle %{role} erlaubt die Aktion %{action} nicht",
    "access.no_role": "ohne Rolle ist die Aktion %{action} nicht erlaubt",
    "access.no_rule_for_kind": "die Aktion %{action} hat keine Regel für Akteure der Art %{kind}",
    "access.not_boolean": "die Regel für %{action} ergab einen Wert vom Typ %{type}, doch nur true gewährt Zugriff",
  },
  es: {
    "access.denied": "la acción %{action} no está permitida en %{subject}",
    "access.record_needed": "la regla de %{action} necesita un registro y no se ha indicado ninguno",
    "access.role_refused": "el rol %{role} no permite la acción %{action}",
    "access.no_role": "un agente sin rol no puede realizar la acción %{action}",
    "access.no_rule_for_kind": "la acción %{action} no tiene regla para un agente de tipo %{kind}",
    "access.not_boolean": "la regla de %{action} devolvió un valor de tipo %{type}, y solo true autoriza",
  },
};
