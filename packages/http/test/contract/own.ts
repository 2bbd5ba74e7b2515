import { service } from "@bylaw/service";
import { i18n, permissionsOf } from "../newsroom";

export const options = { permissions: () => permissionsOf("ada"), i18n, onError() {} };

export const echo = service().define("stories.read", ({ input, authorize }) => authorize("Story", input));

export const post = (body) => ({ method: "POST", body, headers: { "content-type": "application/json" } });
