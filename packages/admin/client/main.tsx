/** @jsxImportSource preact */
import { render } from "preact";
import { ask, Refused } from "./api";
import { app } from "./app";
import { Shell } from "./shell";
import { recall } from "./storage";

const { documentElement, body } = document;
documentElement.lang = recall("localStorage", "language") ?? documentElement.lang;

try {
  Object.assign(app, await ask("start", {}));
  documentElement.lang = app.language;
  body.replaceChildren();
  render(<Shell />, body);
} catch (error) {
  body.textContent = error instanceof Refused ? error.message : String(error);
}
