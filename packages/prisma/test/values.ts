import fc from "fast-check";

// Values that are near each other, in the ways that databases and Prisma get wrong.

const { constantFrom: pick, array } = fc;

export const TEXTS = ["a", "A", "a ", "á", "ab", "a%", "a_", "a\\", "%", "", "a😀b", "7", "07"];
export const USERS = ["u1", "U1", "u1 ", "u2", "7"];
export const TEAMS = ["red", "RED", "blue", "gone"];
export const UUIDS = ["0b0e9a52-5d3c-4f0e-9a77-0c1d2e3f4a5b", "ffffffff-5d3c-4f0e-9a77-0c1d2e3f4a5b"];
export const PRICES = [
  "0.1",
  "2",
  "-2.5",
  "0.100000000000000000000000000001",
  "12345678901234567890.5",
  "12345678901234567890.6",
];
export const VIEWS = ["0", "2", "9007199254740992", "9007199254740993", "-9223372036854775808"];
export const SCORES = [0.1, 0.3, 0.30000000000000004, 2, -2.5, 1e-7, 1e21];
export const TIMES = [
  "2026-03-01T00:00:00.000Z",
  "2026-03-01T00:00:00.001Z",
  "2026-03-01T12:00:00.000Z",
  "2026-03-02T00:00:00.000Z",
];
export const STATES = ["open", "shut", "draft"];

export const maybe = (...values) => pick(null, ...values);
export const list = (...values) => array(pick(...values), { maxLength: 3 });
