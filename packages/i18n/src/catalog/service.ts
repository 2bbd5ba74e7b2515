export const service = {
  fr: {
    "service.unauthenticated": "vous devez vous connecter",
    "service.forbidden": "action non autorisée",
    "service.invalid": "les données saisies ne sont pas valides",
    "service.not_found": "élément introuvable",
    "service.conflict": "cette action est incompatible avec l’état actuel",
    "service.failed": "l’opération n’a pas abouti",
    "service.error": "une erreur s’est produite",
  },
  de: {
    "service.unauthenticated": "Sie müssen sich anmelden",
    "service.forbidden": "nicht erlaubt",
    "service.invalid": "die Eingabe ist ungültig",
    "service.not_found": "nicht gefunden",
    "service.conflict": "das ist mit dem aktuellen Stand nicht vereinbar",
    "service.failed": "der Vorgang ist fehlgeschlagen",
    "service.error": "ein Fehler ist aufgetreten",
  },
  es: {
    "service.unauthenticated": "es necesario iniciar sesión",
    "service.forbidden": "acción no permitida",
    "service.invalid": "los datos introducidos no son válidos",
    "service.not_found": "no se ha encontrado",
    "service.conflict": "la acción es incompatible con el estado actual",
    "service.failed": "la operación no se ha completado",
    "service.error": "se ha producido un error",
  },
};
