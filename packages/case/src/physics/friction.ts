import type { Friction } from "@shoal/dg";
import { frictionLaws } from "@shoal/dg/internal";
import type { FieldReader } from "../values/fields.js";

/** The same keys, with a field for each law. The solver checks that there is one. */
export async function readFriction<Spec>(
  fieldAt: FieldReader<Spec>,
  spec?: Partial<Record<(typeof frictionLaws)[number], NoInfer<Spec>>>,
): Promise<Friction | undefined> {
  if (!spec) return undefined;
  const friction: Record<string, unknown> = { ...spec };
  for (const law of frictionLaws) friction[law] = await fieldAt(["friction", law], spec[law]);
  return friction as Friction;
}
