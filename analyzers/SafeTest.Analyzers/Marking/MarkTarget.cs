using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SafeTest.Analyzers.Marking;

internal static class MarkTarget
{
    /// <summary>The assembly, method or property that carries the attribute. The compiler itself rejects every other place.</summary>
    public static ISymbol? Of(AttributeSyntax attribute, SemanticModel model, CancellationToken cancellation)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        var owner = list.Parent!;
        var target = list.Target?.Identifier.ValueText;
        switch (owner, target)
        {
            case (CompilationUnitSyntax, "assembly"):
                return model.Compilation.Assembly;

            case (LambdaExpressionSyntax lambda, null or "method"):
                return model.GetSymbolInfo(lambda, cancellation).Symbol;

            case (_, null or "method") when DeclaresMethod(owner):
            case (PropertyDeclarationSyntax or IndexerDeclarationSyntax, null or "property"):
                return model.GetDeclaredSymbol(owner, cancellation);

            case (EventFieldDeclarationSyntax field, "method"):
                var declared = model.GetDeclaredSymbol(field.Declaration.Variables[0], cancellation) as IEventSymbol;
                return declared?.AddMethod;

            case (ParameterSyntax { Parent.Parent: RecordDeclarationSyntax record } parameter, "property"):
                var type = model.GetDeclaredSymbol(record, cancellation);
                return type?.GetMembers(parameter.Identifier.ValueText).OfType<IPropertySymbol>().FirstOrDefault();

            default:
                return null;
        }
    }

    private static bool DeclaresMethod(SyntaxNode node) => node
        is MethodDeclarationSyntax or OperatorDeclarationSyntax or ConversionOperatorDeclarationSyntax
        or DestructorDeclarationSyntax or AccessorDeclarationSyntax or LocalFunctionStatementSyntax;
}
