declare module "ndarray-gemm" {
  import type { NdArray } from "ndarray";

  /** Sets `product` to `left` times `right`. */
  export default function gemm(product: NdArray, left: NdArray, right: NdArray): void;
}
