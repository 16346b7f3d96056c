import { byId } from "../dom.js";

/** By their paths within what was chosen or dropped. */
export type Arrival = Map<string, Blob>;

async function gather(entry: FileSystemEntry, files: Arrival): Promise<void> {
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle));
    files.set(entry.fullPath.slice(1), file);
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (entries.length === 0) return;
    for (const inner of entries) if (!inner.name.startsWith(".")) await gather(inner, files);
  }
}

async function dropped({ items }: DataTransfer): Promise<Arrival> {
  // The items are gone once the event has passed.
  const given = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files: Arrival = new Map();
  for (const { entry, file } of given) {
    if (entry?.isDirectory) await gather(entry, files);
    else if (file) files.set(file.name, file);
  }
  return files;
}

/** Files that are dropped anywhere on the page, or chosen in a dialog. */
export function onArrival(receive: (files: Promise<Arrival>) => void): void {
  const pickers = { open: "files", "choose-files": "files", "choose-folder": "folder" };
  for (const [button, id] of Object.entries(pickers)) {
    const input = byId<HTMLInputElement>(id);
    byId(button).onclick = () => input.click();
    input.onchange = () => {
      const files = [...(input.files ?? [])].map(
        (file) => [file.webkitRelativePath || file.name, file] as const,
      );
      receive(Promise.resolve(new Map(files)));
      input.value = "";
    };
  }
  window.ondragover =
    window.ondragleave =
    window.ondrop =
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        byId("drop").hidden =
          event.type !== "dragover" && !(event.type === "dragleave" && event.relatedTarget);
        if (event.type === "drop") receive(dropped(event.dataTransfer));
      };
}
