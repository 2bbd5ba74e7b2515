// Plain JavaScript, because scripts/run.mjs reads it too.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/usr/local/sbin", "/usr/libexec"];
const find = (name) => folders.map((folder) => join(folder, name)).find(existsSync);

export const server = find("mariadbd");
export const installer = find("mariadb-install-db");
export const available = Boolean(process.env.MYSQL_URL || (server && installer));
