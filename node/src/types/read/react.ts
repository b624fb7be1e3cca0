import ts from 'typescript';
import { readProps, type Member } from './members';
import type { Project } from './project';
import { descendants, isJavaScript } from './syntax';
import { destructuredProps, usedProps } from './untyped';

/** The props of a React component, or undefined for any other value. */
export function readReactProps(project: Project, symbol: ts.Symbol, declaration: ts.Declaration): Member[] | undefined {
  const type = project.checker.getTypeOfSymbol(symbol);
  if (ts.isClassLike(declaration)) {
    return classProps(project, type, declaration);
  }

  // A context can be rendered too, but only to provide a value.
  if (type.getProperty('Provider') && type.getProperty('Consumer')) {
    return undefined;
  }

  // In plain JavaScript, what memo and forwardRef return has lost the names of the props.
  const isUntyped = isJavaScript(declaration) || type.flags & ts.TypeFlags.Any;
  const inner = isUntyped ? wrappedFunction(project, declaration) : undefined;
  const signature = signatureOf(inner ?? type);
  return signature && rendersContent(signature) ? functionProps(project, signature).filter(({ key }) => key !== 'ref') : undefined;
}

/** Whether a type is ReactNode or an element, or a union with one. */
export function isReactContent(type: ts.Type): boolean {
  const variants = type.isUnion() ? type.types : [type];
  return variants.some((variant) => {
    const symbol = variant.getSymbol();
    const isElement = symbol !== undefined && ['ReactElement', 'ReactPortal', 'Element'].includes(symbol.name);
    return isElement && variant.getProperty('props') !== undefined;
  });
}

/** `ComponentType` is a union of a class and a function, which have the same props. */
function signatureOf(type: ts.Type): ts.Signature | undefined {
  const variants = type.isUnion() ? type.types : [type];
  return variants.flatMap((variant) => variant.getCallSignatures()).at(-1);
}

function rendersContent(signature: ts.Signature): boolean {
  // The syntax is asked first, since that spares checking the body, and works without React's types.
  const declaration = signature.declaration;
  if (declaration && descendants(declaration, isJsx).length > 0) {
    return true;
  }

  const result = signature.getReturnType();
  const isInJsxFile = declaration !== undefined && /\.[jt]sx$/.test(declaration.getSourceFile().fileName);
  return isReactContent(result) || (isInJsxFile && (result.flags & (ts.TypeFlags.Null | ts.TypeFlags.Any)) !== 0);
}

function isJsx(node: ts.Node): node is ts.JsxElement | ts.JsxSelfClosingElement | ts.JsxFragment {
  return ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
}

function wrappedFunction(project: Project, declaration: ts.Declaration): ts.Type | undefined {
  let value: ts.Expression | undefined;
  if (ts.isVariableDeclaration(declaration) && ts.getJSDocType(declaration) === undefined) {
    value = declaration.initializer;
  } else if (ts.isExportAssignment(declaration)) {
    value = declaration.expression;
  }

  while (value && ts.isCallExpression(value) && /\b(memo|forwardRef)$/.test(value.expression.getText())) {
    value = value.arguments[0];
  }

  return value && project.checker.getTypeAtLocation(value);
}

function functionProps(project: Project, signature: ts.Signature): Member[] {
  const parameter = signature.parameters[0];
  if (parameter === undefined) {
    return [];
  }

  // A type that has a pattern is one that TypeScript has made up from the parameter's destructuring.
  const type = project.checker.getTypeOfSymbol(parameter);
  const declared = type.pattern ? [] : readProps(project, type);
  const declaration = parameter.valueDeclaration;
  if (declared.length > 0 || declaration === undefined || !ts.isParameter(declaration)) {
    return declared;
  }

  const { name, parent } = declaration;
  return ts.isIdentifier(name) ? usedProps(project, parent, name.text) : destructuredProps(project, name);
}

function classProps(project: Project, type: ts.Type, declaration: ts.ClassLikeDeclaration): Member[] | undefined {
  const instance = type.getConstructSignatures()[0]?.getReturnType();
  const render = instance?.getProperty('render');
  const props = instance?.getProperty('props');
  const hasJsx = declaration.heritageClauses !== undefined && descendants(declaration, isJsx).length > 0;
  if (render === undefined || !(hasJsx || instance?.getProperty('setState'))) {
    return undefined;
  }

  const declared = props ? readProps(project, project.checker.getTypeOfSymbol(props)) : [];
  const defaults = type.getProperty('defaultProps');
  const hasDefault = (key: string) => defaults !== undefined && project.checker.getTypeOfSymbol(defaults).getProperty(key) !== undefined;
  return declared.length === 0
    ? usedProps(project, declaration, 'this.props')
    : declared.map((prop) => ({ ...prop, isOptional: prop.isOptional || hasDefault(prop.key) }));
}
