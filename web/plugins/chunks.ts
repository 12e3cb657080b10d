import type { Rolldown } from "vite";

/**
 * Puts all code into the entry script, except what only one page uses. A page then costs one more
 * file, which imports no third one, and `importWithRetries` relies on that.
 */
export function chunkOf(id: string, graph: Rolldown.ChunkingContext): string | null {
  const users = new Set([id]);
  let pages = 0;
  for (const user of users) {
    const module = graph.getModuleInfo(user);
    if (module?.dynamicImporters.length) pages++;
    if (module?.isEntry || pages > 1) return "frame";
    module?.importers.forEach((importer) => users.add(importer));
  }
  return null;
}
