// One schema for both databases, with the types that only one of them has. Prisma's schema engine is not installed, so
// the tables are made with SQL.

const only = (provider, wanted, text) => (provider === wanted ? text : "");

export const modelsFor = (provider) => `
enum State {
  open  @map("shut")
  shut  @map("SHUT DOWN")
  draft
}
enum Role {
  viewer
  editor
}
model Project {
  id       Int       @id
  orgId    BigInt?   @map("org_id")
  ownerId  String?
  parentId Int?
  archived Boolean?
  parent   Project?  @relation("tree", fields: [parentId], references: [id])
  children Project[] @relation("tree")
  issues   Issue[]
  charter  Charter?
  @@map("projects")
}
model Charter {
  projectId Int     @unique
  text      String?
  project   Project @relation(fields: [projectId], references: [id])
}
model Issue {
  id        Int       @id
  projectId Int?
  title     String?
  alias     String?
  state     State?
  rank      Int?      @db.SmallInt
  floor     Int?      @db.SmallInt
  views     BigInt?
  price     Decimal?
  score     Float?
  weight    Float?    @db.${provider === "mysql" ? "Float" : "Real"}
  due       DateTime?
  seen      DateTime? @db.${provider === "mysql" ? "DateTime(6)" : "Timestamptz(6)"}
  day       DateTime? @db.Date
  extra     Json?
  teamCode  String?
  ${only(provider, "postgresql", "token String? @db.Uuid\n email String? @db.Citext\n code String? @db.Char(2)\n words String[]\n sizes Int[]\n states State[]")}
  project   Project?  @relation(fields: [projectId], references: [id])
  team      Team?     @relation(fields: [teamCode], references: [code])
  shares    Share[]
  labels    Label[]
  blocks    Issue[]   @relation("blocking")
  blockedBy Issue[]   @relation("blocking")
}
model Team {
  code   String  @id
  open   Boolean
  issues Issue[]
}
model Share {
  issueId Int
  userId  String
  role    Role
  issue   Issue  @relation(fields: [issueId], references: [id])
  notes   Note[]
  @@id([issueId, userId])
}
model Note {
  id      Int     @id
  issueId Int?
  userId  String?
  share   Share?  @relation(fields: [issueId, userId], references: [issueId, userId])
}
model Label {
  id     Int     @id
  name   String
  issues Issue[]
}`;

const shared = (text, role) => `
  create table projects (id int primary key, org_id bigint, "ownerId" ${text}, "parentId" int, archived boolean);
  create table "Charter" ("projectId" int unique not null, text ${text});
  create table "Team" (code ${text} primary key, open boolean not null);
  create table "Share" ("issueId" int, "userId" ${text}, role ${role} not null, primary key ("issueId", "userId"));
  create table "Note" (id int primary key, "issueId" int, "userId" ${text});
  create table "Label" (id int primary key, name ${text} not null);
  create table "_IssueToLabel" ("A" int not null, "B" int not null, primary key ("A", "B"));
  create table "_blocking" ("A" int not null, "B" int not null, primary key ("A", "B"));
  create table "Issue" (id int primary key, "projectId" int, title ${text}, alias ${text}, "teamCode" ${text},
    "rank" smallint, floor smallint, views bigint, price decimal(65, 30), score double precision, day date,`;

export const tablesFor = {
  postgresql: `create extension citext;
    create type "State" as enum ('shut', 'SHUT DOWN', 'draft');
    create type "Role" as enum ('viewer', 'editor');
    ${shared("text", '"Role"')} state "State", weight real, due timestamp(3), seen timestamptz(6), extra jsonb,
      token uuid, email citext, code char(2), words text[], sizes int[], states "State"[])`,
  mysql: `alter database character set utf8mb4 collate utf8mb4_unicode_ci;
    ${shared("varchar(191)", "enum('viewer', 'editor')").replaceAll('"', "`")}
      state enum('shut', 'SHUT DOWN', 'draft'), weight float, due datetime(3), seen datetime(6), extra json)`,
};
