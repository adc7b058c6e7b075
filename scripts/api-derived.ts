// Writes out what the type checker derives, so that a report shows each prop and each component as a caller sees it.
import type { CompilerState } from '@microsoft/api-extractor';

/** The little that is needed of the compiler inside API Extractor, which publishes no types for it. */
interface Program {
  getSourceFiles(): { fileName: string; statements: { name?: { text: string } }[] }[];
  getTypeChecker(): {
    getTypeAtLocation(node: unknown): Type;
    getTypeOfSymbol(symbol: unknown): Type;
    getNonNullableType(type: Type): Type;
    typeToString(type: Type, context: undefined, flags: number): string;
    signatureToString(signature: unknown, context: undefined, flags: number): string;
  };
}

interface Type {
  getProperties(): { name: string }[];
  getCallSignatures(): unknown[];
}

/** NoTruncation, UseAliasDefinedOutsideCurrentScope and UseSingleQuotesForStringLiteralType. */
const FORMAT = 1 | (1 << 14) | (1 << 28);

/** The members of `SettingProps`, which are mapped from the settings. */
function settingProps(program: Program): string {
  const checker = program.getTypeChecker();
  const declarations = program.getSourceFiles().flatMap(({ statements }) => statements);
  const type = checker.getTypeAtLocation(declarations.find(({ name }) => name?.text === 'SettingProps'));
  const members = type.getProperties().map((symbol) => {
    const own = checker.getTypeOfSymbol(symbol);
    const [signature] = checker.getNonNullableType(own).getCallSignatures();
    if (!signature)
      return `${symbol.name}?: ${checker.typeToString(own, undefined, FORMAT).replace(' | undefined', '')}`;
    const setting = symbol.name.replace(/^on(.)(.*)Change$/, (_, first, rest) => first.toLowerCase() + rest);
    const call = checker.signatureToString(signature, undefined, FORMAT).replace(' | undefined', '');
    return `${symbol.name}?${call.replace('(value', `(${setting}`)}`;
  });
  const nameOf = (member: string): string => member.split('?')[0].toLowerCase();
  members.sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  return `interface SettingProps {\n${members.map((member) => `    ${member};\n`).join('')}}`;
}

export const withDerivedTypes = (report: string, { program }: CompilerState): string =>
  report
    .replace(/^interface SettingProps extends .*\n\}/m, () => settingProps(program as Program))
    .replace(/^export const ([A-Z]\w+): (\(.*\)) => ReactElement;$/gm, 'export function $1$2: ReactElement;');
