/** The folder that holds package.json. Bundled code cannot find it from `import.meta`. */
export function projectRoot(): string {
  return process.env.TERMGATE_ROOT ?? process.cwd();
}
