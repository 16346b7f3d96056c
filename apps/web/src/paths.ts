/** With forward slashes, and no `.` or inner `..`. */
export function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** With its final slash, or empty. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

export const baseOf = (path: string): string => path.slice(folderOf(path).length);

/** The file's own name, without its ending. */
export const stemOf = (path: string): string => baseOf(path).replace(/(?<=.)\.[^.]*$/, "");
