export { type AdminHandler, admin } from "./admin";
export { type NodeReply, type NodeRequest, type NodeResponse, nodeHandler } from "./http/node";
export type { AdminOptions, AdminUser, AdminUsers } from "./options";
