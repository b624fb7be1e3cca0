import ts from 'typescript';
import { looseMember, type Member } from './members';
import type { Project } from './project';
import { descendants } from './syntax';

const primitive = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;

/** A prop that no type declares is optional. Its default value tells its type only if that is a string, number or boolean. */
export function untypedProp(project: Project, key: string, initializer: ts.Expression | undefined): Member {
  const type = initializer && project.checker.getTypeAtLocation(initializer);
  return { ...looseMember(key), types: type && type.flags & primitive ? [project.checker.getBaseTypeOfLiteralType(type)] : [] };
}

export function destructuredProps(project: Project, pattern: ts.BindingName): Member[] {
  const elements = ts.isObjectBindingPattern(pattern) ? pattern.elements : [];
  return elements.flatMap((element) => {
    const name = element.propertyName ?? element.name;
    const isNamed = element.dotDotDotToken === undefined && (ts.isIdentifier(name) || ts.isStringLiteral(name));
    return isNamed ? [untypedProp(project, name.text, element.initializer)] : [];
  });
}

/** The props that code reads, as `props.title` or `const { title } = props`. */
export function usedProps(project: Project, body: ts.Node, props: string): Member[] {
  const read = descendants(body, ts.isPropertyAccessExpression)
    .filter((access) => access.expression.getText() === props)
    .map((access) => looseMember(access.name.text));
  const destructured = descendants(body, ts.isVariableDeclaration)
    .filter((variable) => variable.initializer?.getText() === props)
    .flatMap((variable) => destructuredProps(project, variable.name));
  return [...new Map([...read, ...destructured].map((prop) => [prop.key, prop])).values()];
}
