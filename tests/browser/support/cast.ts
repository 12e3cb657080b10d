import type { Page } from "@playwright/test";
import type { Credentials, Demo } from "./demo";
import { ALLIANCE, Game } from "./game";

export interface Person extends Credentials {
  name: string;
}

interface ListedMember {
  name: string;
  email: string;
  alts: string[];
}

/** Hands out each seeded person once, so that tests can share a demo and still run in any order. */
export class Cast {
  private constructor(
    private readonly members: Person[],
    private readonly unregistered: string[],
  ) {}

  static async of(demo: Demo, page: Page): Promise<Cast> {
    await page.request.post("/api/sessions", {
      data: demo.account("administrator"),
      headers: { Origin: demo.url },
    });
    const { password } = demo.account("member");
    const members = (await activeMembers(page))
      // The demo's own logins stay as they are, for the tests that need their roles.
      .filter(({ email }) => !demo.logins.some((login) => login.email === email))
      .filter(({ alts }) => alts.length === 0)
      .map(({ name, email }) => ({ name, email, password }));
    return new Cast(members, await new Game(page).unregistered());
  }

  /** Has an account, with one character. */
  member(): Person {
    return take(this.members, () => true);
  }

  /** In the alliance, and without an account. */
  newcomer(): Person {
    return personOf(take(this.unregistered, (label) => label.includes(ALLIANCE)));
  }

  /** Outside the alliance, and without an account. */
  outsider(): Person {
    return personOf(take(this.unregistered, (label) => !label.includes(ALLIANCE)));
  }
}

async function activeMembers(page: Page, cursor?: string): Promise<ListedMember[]> {
  const reply = await page.request.get("/api/admin/members", {
    params: { status: "active", ...(cursor && { cursor }) },
    failOnStatusCode: true,
  });
  const { items, next } = await reply.json();
  return next ? [...items, ...(await activeMembers(page, next))] : items;
}

function take<T>(pool: T[], fits: (candidate: T) => boolean): T {
  const index = pool.findIndex(fits);
  if (index < 0) throw new Error("The demo's seed has no such person left.");
  return pool.splice(index, 1)[0];
}

function personOf(label: string): Person {
  const [name] = label.split(" · ");
  const email = `${name.toLowerCase().replace(/\W/g, "")}@example.net`;
  return { name, email, password: "a long enough password" };
}
