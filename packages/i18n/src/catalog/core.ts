export const core = {
  fr: {
    "core.invalid": "%{attribute} n’est pas valide",
    "core.denied": "action non autorisée",
  },
  de: {
    "core.invalid": "%{attribute} ist ungültig",
    "core.denied": "nicht erlaubt",
  },
  es: {
    "core.invalid": "%{attribute} no es válido",
    "core.denied": "acción no permitida",
  },
};
