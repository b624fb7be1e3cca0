using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Recognises the code of a <c>SafeTestSetup</c> and of its hooks.</summary>
internal static class SetupHooks
{
    /// <summary>The name of the hook that an operation runs in: as part of a lambda, or of a method that the same file passes as a hook.</summary>
    public static string? Around(IOperation operation, ISymbol member, CancellationToken cancellation) => RunSite.Of(operation, Callbacks.RunsNow) switch
    {
        { Parent: null } => PassedAs(member, operation, cancellation),
        ILocalFunctionOperation local => PassedAs(local.Symbol, operation, cancellation),
        var site => NameOf(site),
    };

    /// <summary>A sign-in has overrides of its own, and the others that are left out run as part of a test.</summary>
    public static bool RunsOutsideTests(string hook) => hook is "BeforeAll" or "AfterAll" or "AfterStart" or "UseProxy" or "ConfigureServices";

    public static bool IsSetupClass(INamedTypeSymbol? type) => type.SelfAndBases().Any(each => each.Is("SafeTest", "SafeTestSetup"));

    private static string? NameOf(IOperation function) =>
        function.Consumer() is IArgumentOperation argument && argument.Callee() is { ContainingType: var type } callee && (type.Is("SafeTest", "SafeTestOptions") || type.Is("SafeTest", "SafeTestAppOptions"))
            ? callee.Name
            : null;

    private static string? PassedAs(ISymbol method, IOperation inside, CancellationToken cancellation) => inside.Syntax.SyntaxTree.GetRoot(cancellation).DescendantNodes()
        .OfType<ArgumentSyntax>()
        .Where(argument => argument.Expression.GetLastToken().ValueText == method.Name)
        .Select(argument => inside.SemanticModel!.GetOperation(argument.Expression, cancellation))
        .OfType<IMethodReferenceOperation>()
        .Where(reference => reference.Method.IsSame(method))
        .Select(NameOf)
        .FirstOrDefault(name => name is not null);
}
