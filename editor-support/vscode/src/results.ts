import { readdirSync, statSync } from "node:fs";
import path from "node:path";

/** The folder, NAME.out or NAME.out.N beside the model, that holds its latest run. */
export function latestResults(model: string): string | undefined {
  const { dir, name } = path.parse(model);
  return readdirSync(dir)
    .filter((entry) => entry.startsWith(name) && /^\.out(\.\d+)?$/.test(entry.slice(name.length)))
    .map((entry) => path.join(dir, entry))
    .map((folder) => ({ folder, stats: statSync(folder, { throwIfNoEntry: false }) }))
    .filter(({ stats }) => stats?.isDirectory())
    .sort((a, b) => started(b.folder) - started(a.folder))[0]?.folder;
}

/** A run writes its model first; a later report touches the folder but not that file. */
function started(folder: string): number {
  return (statSync(path.join(folder, "model.json"), { throwIfNoEntry: false }) ?? statSync(folder)).mtimeMs;
}
