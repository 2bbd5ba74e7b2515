import { reactContract } from "../../../packages/react/test/contract";

reactContract(import.meta.url, 18);
