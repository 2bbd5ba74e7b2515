/** The folder of `postgres` and `initdb`. */
export const postgres: string | undefined;
export const browser: string | undefined;
export const mariaDb: string | undefined;
export const mariaDbInstaller: string | undefined;
