export { type PrismaTransaction, type PrismaTransactionOptions, prismaTransactions } from "./driver";
