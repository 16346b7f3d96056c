const doubles = (values: number[]) => Buffer.from(new Float64Array(values).buffer);
const integers = (...values: number[]) => Buffer.from(new Int32Array(values).buffer);

/** A .shp and its .shx. Each shape is a list of parts, or null. Heights and measures are all 7. */
export function shapefile(type: number, shapes: (number[][][] | null)[], deadSpace = 0) {
  const content = (parts: number[][][] | null) => {
    if (!parts) return integers(0);
    const points = parts.flat();
    const extras = type > 20 ? 1 : type > 10 ? 2 : 0;
    if (type % 10 === 1)
      return Buffer.concat([integers(type), doubles([...points[0], ...Array(extras).fill(7)])]);
    const starts = parts.map((_, i) => parts.slice(0, i).flat().length);
    const counts = type % 10 === 8 ? [points.length] : [parts.length, points.length, ...starts];
    const rest = [...points.flat(), ...Array(extras * (2 + points.length)).fill(7)];
    return Buffer.concat([integers(type), doubles([0, 0, 0, 0]), integers(...counts), doubles(rest)]);
  };
  const withHeader = (body: Buffer[]) => {
    const file = Buffer.concat([Buffer.alloc(100), ...body]);
    file.writeInt32BE(9994, 0);
    file.writeInt32BE(file.length / 2, 24);
    integers(1000, type).copy(file, 28);
    return file;
  };
  const contents = shapes.map(content);
  const records = contents.map((bytes, i) =>
    Buffer.concat([integers(i + 1, bytes.length / 2).swap32(), bytes, Buffer.alloc(deadSpace)]),
  );
  const index = contents.map((bytes, i) =>
    integers(50 + Buffer.concat(records.slice(0, i)).length / 2, bytes.length / 2).swap32(),
  );
  return { shp: withHeader(records), shx: withHeader(index) };
}

/** A table with a text "name" and a number "n". A name that starts with * marks a deleted record. */
export function dbase(rows: [string, string][]) {
  const header = Buffer.alloc(97);
  header[0] = 3;
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(97, 8);
  header.writeUInt16LE(17, 10);
  for (const [at, name, type, width] of [
    [32, "name", "C", 10],
    [64, "n", "N", 6],
  ] as const) {
    header.write(name, at);
    header.write(type, at + 11);
    header[at + 16] = width;
  }
  header[96] = 0x0d;
  const records = rows.map(([name, n]) => (name[0] === "*" ? name : ` ${name}`).padEnd(11) + n.padStart(6));
  return Buffer.concat([header, Buffer.from(records.join(""), "latin1")]);
}
