export const verifier = {
  fr: {
    "verifier.unmet": "%{attribute} ne remplit pas la condition %{condition}",
    "verifier.undefined": "%{attribute} n’existe pas",
    "verifier.fails": "impossible de lire %{attribute}",
  },
  de: {
    "verifier.unmet": "%{attribute} erfüllt die Bedingung %{condition} nicht",
    "verifier.undefined": "%{attribute} ist nicht definiert",
    "verifier.fails": "%{attribute} konnte nicht gelesen werden",
  },
  es: {
    "verifier.unmet": "%{attribute} no cumple la condición %{condition}",
    "verifier.undefined": "%{attribute} no existe",
    "verifier.fails": "no se ha podido leer %{attribute}",
  },
};
