import { api, body } from "@/api/client";
import { listQuery, read, type Filters } from "@/api/reads";

export const ownBluesQuery = read("/api/me/blues");

/** Each page also tells who reads the alliance's contact list. */
export function blueQueueQuery({ show = "to_do", search = "" }: Filters<"/api/blues"> = {}) {
  const list = listQuery(["/api/blues", show, search], async (cursor) => {
    const query = { show, search, cursor };
    const { blues, reader } = await body(api.GET("/api/blues", { params: { query } }));
    return { ...blues, reader };
  });
  // Several managers work one queue, and the contact list settles requests by itself.
  return { ...list, refetchInterval: 30_000 };
}
