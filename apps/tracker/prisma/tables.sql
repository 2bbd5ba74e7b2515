-- The tables of schema.prisma. In an application of your own, `prisma migrate` makes them.
create table if not exists "User" (id text primary key, name text not null, "tokenHash" text unique);
create table if not exists "Org" (id serial primary key, name text not null);
create table if not exists "_OrgToUser" ("A" int references "Org", "B" text references "User", primary key ("A", "B"));
create table if not exists "Project" (
  id serial primary key,
  name text not null,
  "leadId" text,
  "orgId" int not null references "Org",
  "parentId" int references "Project"
);
create table if not exists "Issue" (
  id serial primary key,
  title text not null,
  status text not null default 'open',
  "authorId" text not null,
  "projectId" int not null references "Project"
);
create table if not exists "Share" (
  "issueId" int references "Issue",
  "userId" text references "User",
  until timestamptz(3) not null,
  primary key ("issueId", "userId")
);
