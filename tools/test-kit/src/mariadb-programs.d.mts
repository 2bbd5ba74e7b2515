export const server: string | undefined;
export const installer: string | undefined;
export const available: boolean;
