export { Bylaw, BylawGuard, type NestOptions } from "./bylaw";
export { Action, Authorization, Authorize, MountService, SkipAuthorization } from "./decorators";
export { BylawExceptionFilter } from "./filter";
export { BylawModule, type NestAsyncOptions } from "./module";
