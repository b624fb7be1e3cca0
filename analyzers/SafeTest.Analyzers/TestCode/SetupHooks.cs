using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Recognises the code of a <c>SafeTestSetup</c> and of its hooks.</summary>
internal static class SetupHooks
{
    /// <summary>The name of the hook that an operation runs in. A hook is a lambda, or a method that the same file passes as one.</summary>
    public static string? Around(IOperation operation, ISymbol member, CancellationToken cancellation)
    {
        var site = RunSite.Of(operation, Callbacks.RunsNow);
        return site switch
        {
            { Parent: null } => PassedAs(member, operation, cancellation),
            ILocalFunctionOperation local => PassedAs(local.Symbol, operation, cancellation),
            _ => NameOf(site),
        };
    }

    /// <summary>The hooks that are not listed run as part of a test, or of a sign-in, which has overrides of its own.</summary>
    public static bool RunsOutsideTests(string hook) =>
        hook is "BeforeAll" or "AfterAll" or "AfterStart" or "UseProxy" or "ConfigureServices";

    public static bool IsSetupClass(INamedTypeSymbol? type) => type.Inherits("SafeTest", "SafeTestSetup");

    private static string? NameOf(IOperation function)
    {
        if (function.Consumer() is not IArgumentOperation argument || argument.Callee() is not { } callee)
        {
            return null;
        }

        var type = callee.ContainingType;
        var isOptions = type.Is("SafeTest", "SafeTestOptions") || type.Is("SafeTest", "SafeTestAppOptions");
        return isOptions ? callee.Name : null;
    }

    private static string? PassedAs(ISymbol method, IOperation inside, CancellationToken cancellation)
    {
        var file = inside.Syntax.SyntaxTree.GetRoot(cancellation);
        return file.DescendantNodes()
            .OfType<ArgumentSyntax>()
            .Where(argument => argument.Expression.GetLastToken().ValueText == method.Name)
            .Select(argument => inside.SemanticModel!.GetOperation(argument.Expression, cancellation))
            .OfType<IMethodReferenceOperation>()
            .Where(reference => reference.Method.IsSame(method))
            .Select(NameOf)
            .FirstOrDefault(name => name is not null);
    }
}
