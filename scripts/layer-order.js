import path from "node:path";

const root = path.resolve(import.meta.dirname, "..");

/**
 * Where an import leads, relative to the project. Null for a package.
 * @param {string} file
 * @param {string} specifier
 * @returns {string | null}
 */
export function importedPath(file, specifier) {
  if (specifier.startsWith("@/")) return path.posix.normalize(specifier.slice(2));
  return specifier.startsWith(".") ? path.relative(root, path.resolve(root, path.dirname(file), specifier)) : null;
}

/**
 * An ESLint rule: each file lies in one of `layers`, and imports from no later one.
 * @param {string[]} layers
 * @returns {import("eslint").Rule.RuleModule}
 */
export function layerOrder(layers) {
  const layerOf = (file) => layers.findIndex((layer) => `${file}/`.startsWith(`${layer}/`));
  return {
    create(context) {
      const own = layerOf(path.relative(root, context.filename));
      if (own < 0) {
        return { Program: (node) => context.report({ node, message: "List this folder in eslint.config.js." }) };
      }
      function check({ source }) {
        if (typeof source?.value !== "string") return;
        const target = layerOf(importedPath(context.filename, source.value));
        if (target <= own) return;
        context.report({
          node: source,
          message: `${layers[own]} may not import ${layers[target]}, which comes later.`,
        });
      }
      return {
        "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType": check,
      };
    },
  };
}
