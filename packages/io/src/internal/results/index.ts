// For Shoal's other packages: what it takes to save and resume a run. Any release may change it.
export {
  CHECKPOINT_FILES,
  CheckpointError,
  readCheckpoint,
  writeCheckpoint,
} from "../../results/checkpoint.js";
export { resumePvd } from "../../results/pvd.js";
export { resumeUgrid } from "../../results/ugrid.js";
export { mostUgridElements } from "../../results/ugrid-dataset.js";
export { mostVtuElements } from "../../results/vtu.js";
