using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SafeTest.Generators.Read;

namespace SafeTest.Analyzers.TestCode;

/// <summary>The member that a generated point stands for. It is matched by id, since the tree may give the point another name.</summary>
internal sealed class PointTarget(INamedTypeSymbol point, CancellationToken cancellation)
{
    private readonly string? id = point.InstanceConstructors
        .SelectMany(constructor => constructor.DeclaringSyntaxReferences)
        .SelectMany(constructor => constructor.GetSyntax(cancellation).DescendantNodes().OfType<LiteralExpressionSyntax>())
        .FirstOrDefault()?.Token.ValueText;

    /// <summary>The name of the member's assembly. Empty for a foreign member.</summary>
    public string Assembly => id?.Split('|')[0] ?? "";

    /// <summary>A foreign member never matches: its id has no assembly, and a test's own uses of it are not redirected.</summary>
    public bool Is(IMethodSymbol called)
    {
        var definition = called.OriginalDefinition;
        var runs = definition.ContainingType.IsExtension ? definition.AssociatedExtensionImplementation : definition;
        var typeArguments = PointId.AllTypeArguments(called.ContainingType).Concat(called.TypeArguments);
        return runs is { MethodKind: not MethodKind.LocalFunction }
            && id == runs.ContainingAssembly?.Name + PointId.Of(runs)
            && typeArguments.SequenceEqual(PointId.AllTypeArguments(point), SymbolEqualityComparer.Default);
    }
}
