// Columns by name: [kind, SQL type, rows as SQL, values to compare with, the entry for the option `types`, and
// whether that entry is needed].
export const UUID = "3f2b8c1e-9d4a-4e6f-b0a7-5c1d2e3f4a5b";
const OTHER_UUID = "00000000-0000-0000-0000-000000000007";
const quoted = (texts) => texts.map((text) => `'${text.replaceAll("'", "''")}'`);

const oddIds = ["007", "7.0", " 7", "+7", "-0", "7e0", "abc", "", "a\0", UUID.toUpperCase(), UUID.replaceAll("-", "")];
const integerIds = [7, "8", -1, 0, "2147483648", "9007199254740993", "9223372036854775808", ...oddIds];
const uuids = [UUID, OTHER_UUID, ...oddIds];
const anyIds = [...integerIds, UUID];
const textIds = quoted(["7", "007", "7.0", "abc", "ABC", "", "2147483648", UUID, UUID.toUpperCase()]);

const texts = [
  "ab",
  "Ab",
  "ab ",
  "a😀b",
  "a%b",
  "a_b",
  "a\\b",
  "a[b]",
  "a?b",
  "a*b",
  "a\nb",
  "it's",
  "",
  "7",
  "\ufffd",
];
const words = [...texts, "a", "%", "_", "\\", "[", "?", "a*", "a?*", "NULL", '{"a,b}', "07"];

const numbers = [
  0,
  1,
  -1,
  0.1,
  2.5,
  -2.5,
  16777217,
  123456790,
  123456792,
  3e9,
  1e19,
  1e300,
  5e-324,
  "9007199254740993",
];
const fine = [...numbers, "0.10000000000000000001"];
const floats = ["0", "'-0'", "0.1", "2.5", "-2.5", "16777216", "123456792", "'NaN'", "'Infinity'", "'-Infinity'"];

const dates = [
  ...["2026-03-01", "2026-03-01T00:00:00.001Z", "2026-02-28T23:59:59.999Z", "2026-03-01T12:00:00+13:00", "2026-03-02"],
  ...["1969-12-31T23:59:59.999Z", "0000-01-01", "9999-12-31T23:59:59.999Z"],
];
const moments = quoted([
  ...["2026-03-01T00:00:00Z", "2026-03-01T00:00:00.000999Z", "2026-03-01T00:00:00.001Z", "2026-02-28T23:00:00Z"],
  ...["2026-02-28T23:59:59.9996Z", "1969-12-31T23:59:59.9995Z", "infinity", "-infinity"],
]);

const otherJson = ['{"a":"ab"}', '"ab"', "7", "null", "[]", "[[7]]", "[true]"];
const jsonTags = quoted(['["ab",null]', '["Ab","7"]', '["ab",7]', '["a%b","a😀b","ab "]', ...otherJson]);
const jsonIds = quoted(['[7,"abc"]', '["7",null]', '["007"]', "[7,1.5]", "[8.0]", "[9007199254740993]", ...otherJson]);
const jsonSizes = quoted(["[0.1,null]", "[1.0,2.5]", '[1,"x"]', '["2.50"]', "[0.10000000000000000001]", ...otherJson]);

export const postgresColumns = {
  int_id: ["id", "integer", ["7", "8", "0", "-1"], integerIds, "integer"],
  big_id: ["id", "bigint", ["7", "2147483648", "9007199254740993", "9007199254740992"], integerIds, "bigint"],
  uuid_id: ["id", "uuid", quoted([UUID, OTHER_UUID]), uuids, "uuid"],
  text_id: ["id", "text", textIds, anyIds, "text"],
  title: ["string", "varchar(20)", quoted(texts), [...words, "ab\0"], "text"],
  mood: ["string", "mood", ["'calm'", "'cross'"], ["calm", "Calm", "c", "c*", "gone"], ["calm", "cross"]],
  whole: ["number", "integer", ["0", "1", "2", "3", "-2", "-3", "16777217"], fine, "integer"],
  big: ["number", "bigint", ["1", "3000000000", "9007199254740993", "9007199254740992"], fine, "bigint"],
  single: ["number", "real", floats, fine, "real"],
  double: ["number", "float8", [...floats, "1e300", "5e-324", "9007199254740992"], fine, "double precision"],
  exact: ["number", "numeric", ["0.10", "0.10000000000000000001", "1.0", "-2.5", "1e19", "'NaN'"], fine, "numeric"],
  moment: ["date", "timestamptz", moments, dates],
  clock: ["date", "timestamp", moments, dates],
  day: ["date", "date", quoted(["2026-02-28", "2026-03-01", "2026-03-02", "infinity"]), dates],
  flag: ["boolean", "boolean", ["true", "false"], [true, false]],
  tags: ["string[]", "varchar[]", quoted(["{}", "{ab,NULL}", "{NULL}", '{"NULL",7}', "{Ab,a%b}"]), words, "text"],
  int_ids: ["id[]", "integer[]", quoted(["{}", "{7,NULL}", "{8,0}"]), integerIds, "integer"],
  uuid_ids: ["id[]", "uuid[]", quoted(["{}", `{${UUID},NULL}`]), uuids, "uuid"],
  sizes: ["number[]", "real[]", quoted(["{}", "{0.1,NULL}", "{1,NaN}", "{1,2.5}"]), fine],
  padded: ["string", "char(3)", quoted(["ab", "Ab", "", "a%b"]), ["ab", "ab ", "   ", "", "b ", "a%b"], "char", true],
  loose_id: ["id", "text collate loose", textIds, anyIds, "collated text", true],
  amounts: ["number[]", "numeric[]", quoted(["{}", "{0.10,NULL}", "{1,2.5}"]), fine, "numeric"],
  json_tags: ["string[]", "jsonb", jsonTags, words, "jsonb", true],
  json_ids: ["id[]", "json", jsonIds, anyIds, "json", true],
  json_sizes: ["number[]", "jsonb", jsonSizes, fine, "jsonb", true],
  counts: ["number[]", "integer[]", quoted(["{}", "{0,NULL}", "{1,2}"]), fine, "integer"],
};

const junk = ["'junk'", "x'37'", "1.5"];
const notLists = ["'junk'", '\'{"a":"ab"}\'', "'\"ab\"'", "7", "'null'", "'[]'", "'[[7]]'"];
const isoTexts = quoted([
  ...["2026-03-01", "2026-03-01T00:00Z", "2026-03-01 13:00:00+13:00", "2026-02-28T11:00:00.001-13:00", "2026-02-30"],
  ...["2026-03-01t00:00:00z", "2026-03-01 00:00:00", "2026-02-28T24:00:00Z", "now", "2026-03-01T00:00:00.5Z"],
  ...["2026-03-01T01:00:00+01", "2026-02-28T18:30:00.0019-0530", "2026-03-01T23:00+23:00", "2026-03-01T00:00:00 Z"],
  ...[
    "2026-03-01T00:00:60Z",
    "2026-03-01T00:00:00.Z",
    "2026-03-01T00:00:00+24:00",
    "2026-03-01T00:00.5Z",
    "2026-03-01Z",
  ],
  ...["2026-03-01T01:00:00+01:", "2026-03-01T00:00:00ZZ", "2026-03-01T00:00:00+00:60", "2026-03-01T00:00:00.0.0Z"],
]);
const decimalTexts = quoted([
  "1",
  "2.50",
  "-2.5",
  "01",
  "0.1",
  " 1",
  "1e0",
  "+1",
  "1.",
  ".1",
  "-.1",
  "1.0.0",
  "1-1",
  "",
]);

export const sqliteColumns = {
  int_id: ["id", "integer", ["7", "0", "9007199254740993", "9007199254740992", "'abc'", ...junk], anyIds],
  text_id: ["id", "text collate nocase", textIds, anyIds],
  loose_id: ["id", "", ["7", "'7'", "7.0", "8", "'007'", ...junk], anyIds],
  title: ["string", "text collate nocase", quoted(texts), words],
  loose_title: ["string", "numeric", ["7", "'ab'", ...junk], words],
  whole: ["number", "integer", ["0", "1", "3", "-2", "9007199254740993", "9007199254740992", ...junk], numbers],
  double: ["number", "real", ["0.1", "2.5", "1e300", "1e19", "9e999", "-9e999", ...junk], numbers, "double precision"],
  price: ["number", "text", decimalTexts, numbers, "text"],
  iso: ["date", "datetime", [...moments, ...isoTexts, "1772323200", "2461100.5", ...junk], dates],
  flag: ["boolean", "boolean", ["0", "1", "2", "'true'", ...junk], [true, false]],
  text_flag: ["boolean", "text", ["0", "1"], [true, false]],
  value: ["string[]", "text", [...quoted(['["ab",null]', '["Ab","7"]', '["ab",7]']), ...notLists], words],
  list: ["id[]", "text", [...quoted(['[7,"abc"]', '["7",null]', '["007"]', "[7,1.5]", "[true]"]), ...notLists], anyIds],
  type: ["number[]", "text", [...quoted(["[0.1,null]", "[1.0,2.5]", '[1,"x"]']), ...notLists], numbers],
};

const UNICODE = "character set utf8mb4";
const escaped = (cells) => cells.map((cell) => cell.replaceAll("\\", "\\\\"));
const manyIds = Array.from({ length: 70 }, (_, i) => i + 8);
const times = quoted([
  "2026-03-01",
  "2026-03-01 00:00:00.000999",
  "2026-03-01 00:00:00.001",
  "2026-02-28 23:59:59.9996",
]);

// Its default collations ignore case, accents and trailing spaces, and its default character set is latin1.
export const mysqlColumns = {
  int_id: ["id", "integer", ["7", "8", "0", "-1"], [...anyIds, "7x", "é"], "integer"],
  big_id: ["id", "bigint", ["7", "2147483648", "9007199254740993", "9007199254740992"], anyIds, "bigint"],
  many_id: ["id", "integer", ["7", "8", "77", "78"], manyIds, "integer"],
  text_id: ["id", "varchar(40)", [...textIds, "'7 '", "'ábc'", "'8'"], [...anyIds, "ábc", "😀"]],
  long_id: ["id", `varchar(40) ${UNICODE}`, quoted(["k8", "K8", "k9 ", "ḱ9"]), manyIds.map((id) => `k${id}`), "text"],
  // Only MariaDB has a type for these, and only MySQL runs a comment of version 8.
  uuid_id: ["id", "/*M! uuid */ /*!80000 char(36) */", quoted([UUID, OTHER_UUID]), [...uuids, 7]],
  title: ["string", `varchar(20) ${UNICODE}`, escaped(quoted([...texts, "áb", "a!b"])), [...words, "áb", "!"], "text"],
  mood: ["string", "enum('calm', 'cross')", ["'calm'", "'cross'"], ["calm", "Calm", "c*", "gone", "1"]],
  whole: ["number", "integer", ["0", "1", "2", "3", "-2", "-3", "16777217"], fine, "integer"],
  big: ["number", "bigint", ["1", "3000000000", "9007199254740993", "9007199254740992"], fine, "bigint"],
  single: ["number", "float", ["0", "0.1", "2.5", "-2.5", "123456792"], [...fine, 123457000], "real"],
  double: ["number", "double", ["0", "0.1", "-2.5", "1e300", "5e-324", "9007199254740992"], fine, "double precision"],
  exact: ["number", "decimal(50, 25)", ["0.10", "0.10000000000000000001", "0", "-2.5", "1e19"], fine, "numeric"],
  moment: ["date", "datetime(6)", [...times, "'1969-12-31 23:59:59.9995'", "'0000-00-00'"], dates],
  day: ["date", "date", quoted(["2026-02-28", "2026-03-01", "2026-03-02"]), dates],
  flag: ["boolean", "boolean", ["0", "1", "2"], [true, false]],
  tags: ["string[]", "json", jsonTags, words],
  list: ["id[]", "text", [...jsonIds, "'junk'", `'[7,"ABC"]'`], anyIds],
  sizes: ["number[]", "json", jsonSizes, fine],
};
