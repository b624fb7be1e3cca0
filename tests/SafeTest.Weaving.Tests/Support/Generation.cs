using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SafeTest.Generators;

namespace SafeTest.Weaving.Tests.Support;

internal static class Generation
{
    public static GeneratorDriver Driver(IIncrementalGenerator generator) => CSharpGeneratorDriver.Create(
        [generator.AsSourceGenerator()],
        parseOptions: Sources.Enabled,
        driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    public static Compilation With(this Compilation compilation, IIncrementalGenerator generator)
    {
        Driver(generator).RunGeneratorsAndUpdateCompilation(compilation, out var updated, out var diagnostics);
        Lines.AssertNone(diagnostics);
        return updated;
    }

    public static Compilation WithOverrides(this Compilation tests) => tests.With(new OverridesGenerator());

    /// <summary>The id that each generated point hands to its base class.</summary>
    public static string[] PointIds(this Compilation tests) =>
    [
        .. tests.SyntaxTrees
            .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<ConstructorInitializerSyntax>())
            .Select(initializer => initializer.DescendantNodes().OfType<LiteralExpressionSyntax>().First().Token.ValueText),
    ];
}
