import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { connection } from "next/server";
import { prisma } from "@/lib/database";

async function signIn(id: string) {
  "use server";
  (await cookies()).set("user", id, { httpOnly: true, sameSite: "lax" });
  redirect("/");
}

export default async function SignIn() {
  await connection();
  const users = await prisma.user.findMany({ orderBy: { id: "asc" } });
  return (
    <>
      <h1>Who are you?</h1>
      <form>
        {users.map(({ id, name }) => (
          <button key={id} type="submit" formAction={signIn.bind(null, id)}>
            {name}
          </button>
        ))}
      </form>
    </>
  );
}
