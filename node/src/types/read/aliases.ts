import ts from 'typescript';

/** The checker forgets the name in `type Person = z.infer<typeof schema>`, because that type existed before it was named. */
export function readAliases(checker: ts.TypeChecker, files: ts.SourceFile[]): Map<ts.Type, ts.TypeAliasDeclaration> {
  const aliases = new Map<ts.Type, ts.TypeAliasDeclaration>();
  for (const alias of files.flatMap((file) => file.statements.filter(ts.isTypeAliasDeclaration))) {
    if (alias.typeParameters === undefined && isDerived(alias.type)) {
      const type = checker.getTypeAtLocation(alias.name);
      aliases.set(type, aliases.get(type) ?? alias);
    }
  }

  return aliases;
}

function isDerived(node: ts.TypeNode): boolean {
  const isInstantiation = ts.isTypeReferenceNode(node) && node.typeArguments !== undefined;
  return isInstantiation || ts.isIndexedAccessTypeNode(node) || ts.isTypeQueryNode(node);
}
