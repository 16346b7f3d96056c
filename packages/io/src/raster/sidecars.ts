import { decodeText } from "../text/decode.js";
import { type AuxXml, readAuxXml } from "./aux-xml.js";
import type { RasterOptions } from "./stored-grid.js";

export interface Sidecar {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What GIS programs keep in files beside a raster. */
export interface Sidecars {
  /** The text of the .prj, or none. */
  readonly prj: string;
  readonly world?: Sidecar;
  readonly mask?: Sidecar;
  readonly aux?: AuxXml;
}

export const stemOf = (name: string): string => name.replace(/\.[^./\\]*$/, "");

export async function findSidecars(raster: string, { sidecar }: RasterOptions): Promise<Sidecars> {
  const first = async (...names: string[]): Promise<Sidecar | undefined> => {
    for (const name of names) {
      const bytes = await sidecar?.(name);
      if (bytes) return { name, bytes };
    }
    return undefined;
  };
  const stem = stemOf(raster);
  const prj = await first(`${stem}.prj`);
  const aux = await first(`${raster}.aux.xml`);
  return {
    prj: prj ? decodeText(prj.bytes) : "",
    world: await first(`${stem}.tfw`, `${raster}w`, `${stem}.tifw`, `${stem}.wld`),
    mask: await first(`${raster}.msk`),
    aux: aux && readAuxXml(aux.bytes, aux.name),
  };
}
