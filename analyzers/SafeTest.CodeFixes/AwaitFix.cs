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
        if (site.Node is not InvocationExpressionSyntax call || call.Parent?.Parent?.Parent is VariableDeclarationSyntax { Type.IsVar: false })
        {
            yield break;
        }

        var function = call.Ancestors().FirstOrDefault(node => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax or LockStatementSyntax);
        if (function is null or LockStatementSyntax || site.Model.GetEnclosingSymbol(call.SpanStart, site.Cancellation) is not IMethodSymbol method)
        {
            yield break;
        }

        if (method.IsAsync || AsyncFunction.CanConvert(function, method))
        {
            var awaited = function.ReplaceNode(call, AsyncFunction.Await(call));
            yield return new("Await the call", () => site.Root.ReplaceNode(function, method.IsAsync ? awaited : AsyncFunction.Convert(awaited, method)));
        }
    }
}
