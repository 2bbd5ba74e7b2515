import { describe } from "vitest";
import { application } from "./application";
import { guarding } from "./guarding";
import { problems } from "./problems";
import { services } from "./services";

/** What every adapter must do, on one server. */
export function contract(name, framework) {
  describe(name, () => {
    const served = application(framework);
    for (const suite of [guarding, problems, services]) suite(served);
  });
}
