import fs from "node:fs";
import { generatedFiles } from "./generated-files";

for (const [file, text] of Object.entries(generatedFiles((file) => fs.readFileSync(file, "utf8"))))
  fs.writeFileSync(file, text);
