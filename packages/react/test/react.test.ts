import { reactContract } from "./contract";

reactContract(import.meta.url, 19);
