/** Compiles blocks of the docs against the built package, with no file written. */
import { resolve } from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2024.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  experimentalDecorators: true,
  useDefineForClassFields: false,
  types: [],
  noEmit: true,
};

/** JavaScript has no annotations and no way to say that a query finds its element. */
const STRICTNESS = { ts: { strict: true }, js: { strict: false } };

/** `sources` has the text of each file by its path. Returns the compiler's messages about them. */
export function compile(language, sources) {
  const texts = new Map(Object.entries(sources).map(([path, text]) => [resolve(path), text]));
  const options = { ...OPTIONS, ...STRICTNESS[language] };
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  Object.assign(host, {
    directoryExists: undefined,
    fileExists: (path) => texts.has(resolve(path)) || fileExists(path),
    readFile: (path) => texts.get(resolve(path)) ?? readFile(path),
  });
  const paths = [resolve('test/docs/context.d.ts'), ...texts.keys()];
  const program = ts.createProgram(paths, options, host);
  return paths
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map((each) => ts.formatDiagnostic(each, host).trim());
}
