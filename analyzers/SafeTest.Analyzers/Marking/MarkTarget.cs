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
        return (list.Parent, list.Target?.Identifier.ValueText) switch
        {
            (CompilationUnitSyntax, "assembly") => model.Compilation.Assembly,
            (LambdaExpressionSyntax lambda, null or "method") => model.GetSymbolInfo(lambda, cancellation).Symbol,
            (MethodDeclarationSyntax or OperatorDeclarationSyntax or ConversionOperatorDeclarationSyntax or DestructorDeclarationSyntax
                or AccessorDeclarationSyntax or LocalFunctionStatementSyntax, null or "method") => model.GetDeclaredSymbol(list.Parent, cancellation),
            (PropertyDeclarationSyntax or IndexerDeclarationSyntax, null or "property") => model.GetDeclaredSymbol(list.Parent, cancellation),
            (EventFieldDeclarationSyntax field, "method") => (model.GetDeclaredSymbol(field.Declaration.Variables[0], cancellation) as IEventSymbol)?.AddMethod,
            (ParameterSyntax { Parent.Parent: RecordDeclarationSyntax record } parameter, "property") =>
                model.GetDeclaredSymbol(record, cancellation)?.GetMembers(parameter.Identifier.ValueText).OfType<IPropertySymbol>().FirstOrDefault(),
            _ => null,
        };
    }
}
