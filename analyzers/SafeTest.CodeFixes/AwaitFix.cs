using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SafeTest.Analyzers;

namespace SafeTest.CodeFixes;

/// <summary>Awaits a call, and makes its function async if need be.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class AwaitFix() : SafeTestFix(Ids.NotAwaited)
{
    protected override IEnumerable<Edit> Offer(FixSite site)
    {
        // Awaiting "x?.M()" throws where x is null, and a variable that is declared as a task cannot hold the result.
        if (site.Node is not InvocationExpressionSyntax call || InitializesTypedVariable(call))
        {
            yield break;
        }

        var function = call.Ancestors().FirstOrDefault(node => IsFunction(node) || node is LockStatementSyntax);
        if (function is null or LockStatementSyntax)
        {
            yield break;
        }

        if (site.Model.GetEnclosingSymbol(call.SpanStart, site.Cancellation) is not IMethodSymbol method)
        {
            yield break;
        }

        if (method.IsAsync || AsyncFunction.CanConvert(function, method))
        {
            yield return new("Await the call", () => site.Root.ReplaceNode(function, WithAwait(function, method, call)));
        }
    }

    private static bool InitializesTypedVariable(InvocationExpressionSyntax call) =>
        call.Parent?.Parent?.Parent is VariableDeclarationSyntax { Type.IsVar: false };

    private static bool IsFunction(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax;

    private static SyntaxNode WithAwait(SyntaxNode function, IMethodSymbol method, InvocationExpressionSyntax call)
    {
        var awaited = function.ReplaceNode(call, AsyncFunction.Await(call));
        return method.IsAsync ? awaited : AsyncFunction.Convert(awaited, method);
    }
}
