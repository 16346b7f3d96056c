import type { Extent, Point, TriangleMesh } from "@shoal/mesh";

/** The kinds of file that `readMesh` reads. */
export type MeshFormat = "gmsh" | "adcirc" | "2dm" | "selafin";

/** What a file says happens at a boundary. */
export type BoundaryKind =
  | "wall"
  | "open"
  | "level"
  | "discharge"
  | "velocity"
  | "level and discharge"
  | "level and velocity"
  | "incident wave"
  | "weir";

/** `bed` and `level` are positive up. No format says which law `friction` belongs to. */
export type Quantity = "bed" | "depth" | "level" | "u" | "v" | "friction";

/** For `readMesh`. */
export interface MeshOptions {
  /** Selafin: the frame to read, counted from 0, or from the end if negative. The default is 0. */
  readonly frame?: number;
  /** Selafin: TELEMAC's boundary conditions file (.cli). */
  readonly boundaryFile?: { readonly bytes: Uint8Array; readonly name: string };
}

/** A boundary segment, physical curve or node string. */
export interface FileLine {
  readonly name: string;
  /** Absent where the format states none. */
  readonly kind?: BoundaryKind;
  /** The file's own code for the kind: ADCIRC's "20", TELEMAC's "5 4 4". */
  readonly code?: string;
  /** The file's node numbers, in its order. */
  readonly nodes: readonly number[];
}

/** A file that has been read, in its own coordinates. */
export interface MeshFile {
  readonly format: MeshFormat;
  /** Of the nodes that elements use. */
  readonly extent: Extent;
  readonly lines: readonly FileLine[];
  /** Selafin: the time of each frame in seconds, and the date of time 0 as "1959-12-02T21:13:00". */
  readonly times?: readonly number[];
  readonly date?: string;
  /** @throws FormatError if the elements do not make a valid mesh. */
  build(options?: BuildOptions): BuiltMesh;
}

/** For `MeshFile.build`. */
export interface BuildOptions {
  /** Moves every node first: a map projection, say. Values are not changed, nor velocities turned. */
  readonly transform?: (x: number, y: number) => Point;
  /** The highest degree of curved elements; 1 straightens them. */
  readonly maxDegree?: number;
  /** Names of lines whose interior edges become boundaries, on both sides. */
  readonly cut?: readonly string[];
}

/** A line of the file, as it lies on the mesh. */
export interface MeshLine extends FileLine {
  /** The mesh's vertex for each of `nodes`, which here leaves out nodes that are not vertices. */
  readonly vertices: readonly number[];
  /** The faces along the line: one for each edge, and two for an edge that was cut. */
  readonly faces: readonly number[];
}

/** A material or physical surface. */
export interface Region {
  readonly name: string;
  /** The file's material or physical number. */
  readonly number: number;
  readonly elements: Int32Array;
}

/** A file's mesh of triangles, with its values and names. */
export interface BuiltMesh {
  readonly mesh: TriangleMesh;
  /** The file's number for each vertex and element. The halves of a quadrilateral share one. */
  readonly nodeNumbers: Float64Array;
  readonly elementNumbers: Float64Array;
  /** Values at the vertices whose meaning the format defines. */
  readonly values: Readonly<Partial<Record<Quantity, Float64Array>>>;
  /** Every named variable at the vertices, as the file names it. */
  readonly variables: ReadonlyMap<string, Float64Array>;
  readonly elementVariables: ReadonlyMap<string, Float64Array>;
  readonly regions: readonly Region[];
  /** For each element, the index in `regions` of the smallest that holds it, or -1. */
  readonly elementRegion: Int32Array;
  /** One for each of `mesh.boundaryNames`, in that order. */
  readonly boundaries: readonly MeshLine[];
  /** Named lines that are not boundaries: they run through the mesh, or other names took all their edges. */
  readonly otherLines: readonly MeshLine[];
  /** Sentences for the user on what the file holds and is not used, and on choices that were made. */
  readonly notes: readonly string[];
}
