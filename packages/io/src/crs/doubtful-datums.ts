/**
 * Datums whose published shifts to WGS 84 disagree, by their geographic systems' codes. Each number is the greatest
 * distance in metres between the shift used here and GDAL 3.6's, at the centres of the datum's systems. On every
 * other datum for which both have a shift, it is below 20 m.
 */
export const SHIFT_DOUBTS: Partial<Record<string, number>> = {
  4127: 29, // Tete
  4144: 72, // Kalianpur 1937
  4154: 23, // ED50(ED77)
  4197: 25, // Garoua
  4198: 25, // Kousseri
  4209: 34, // Arc 1950
  4240: 189, // Indian 1975
  4248: 48, // PSAD56
  4284: 35, // Pulkovo 1942
  4705: 25, // Mhast (offshore)
  4741: 107, // FD54
  4751: 176, // Kertau (RSO)
  6990: 78, // IG05/12 Intermediate CRS
};
