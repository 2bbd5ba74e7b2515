export { bylaw, type TrpcBylaw, type TrpcContext, type TrpcOptions, type TrpcServiceOptions } from "./middleware";
