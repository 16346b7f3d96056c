// For `pnpm run tarballs`: a package names its siblings by the tarballs beside its own, so no registry is asked for them.
function beforePacking(manifest) {
  for (const [name, version] of Object.entries(manifest.dependencies ?? {})) {
    if (name.startsWith("@shoal/"))
      manifest.dependencies[name] = `file:${name.slice(1).replace("/", "-")}-${version}.tgz`;
  }
  return manifest;
}

module.exports = { hooks: { beforePacking } };
