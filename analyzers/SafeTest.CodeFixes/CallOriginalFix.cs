using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SafeTest.CodeFixes;

/// <summary>Replaces an override lambda's use of its own member with a call of <c>original</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class CallOriginalFix() : SafeTestFix(Ids.CallsItself)
{
    protected override IEnumerable<Edit> Offer(FixSite site)
    {
        var parameter = site.Node.Ancestors()
            .OfType<LambdaExpressionSyntax>()
            .Select(FirstParameter)
            .FirstOrDefault(first => IsOriginal(site, first));
        if (parameter is null || site.Hint(Hints.Original) is not { } name || Rewrite(site) is not { } rewrite)
        {
            yield break;
        }

        var lambda = parameter.FirstAncestorOrSelf<LambdaExpressionSyntax>()!;
        var isDiscard = parameter.Identifier.ValueText != name;
        if (isDiscard && lambda.DescendantTokens().Any(token => token.ValueText == name))
        {
            yield break;
        }

        var (use, arguments) = rewrite;
        var identifier = isDiscard ? Identifier(name) : parameter.Identifier.WithoutTrivia();
        var call = InvocationExpression(IdentifierName(identifier), ArgumentList(SeparatedList(arguments))).WithTriviaFrom(use);
        var named = parameter.WithIdentifier(identifier.WithTriviaFrom(parameter.Identifier));
        yield return new("Call the real member", () => site.Root.ReplaceNodes([use, parameter], (node, _) => node == use ? call : named));
    }

    private static ParameterSyntax? FirstParameter(LambdaExpressionSyntax lambda) => lambda is SimpleLambdaExpressionSyntax simple
        ? simple.Parameter
        : ((ParenthesizedLambdaExpressionSyntax)lambda).ParameterList.Parameters.FirstOrDefault();

    private static bool IsOriginal(FixSite site, ParameterSyntax? parameter) =>
        parameter is not null
        && site.Model.GetDeclaredSymbol(parameter, site.Cancellation)?.Type is { Name: "Original", TypeKind: TypeKind.Delegate };

    /// <summary>The expression to replace and the arguments for <c>original</c>, or null if one call cannot replace the use.</summary>
    private static (SyntaxNode Use, IEnumerable<ArgumentSyntax> Arguments)? Rewrite(FixSite site)
    {
        var operation = site.Model.GetOperation(site.Node, site.Cancellation);
        if (operation is null || operation.Descendants().Any(IsImplicitReceiver))
        {
            return null;
        }

        IEnumerable<ArgumentSyntax> arguments = [.. ExtensionReceiver(site), .. WrittenArguments(site.Node)];
        if (operation is IInvocationOperation)
        {
            return (site.Node, arguments);
        }

        if (operation is not IPropertyReferenceOperation || operation.Parent is IIncrementOrDecrementOperation or ITupleOperation)
        {
            return null;
        }

        if (operation.Parent is not IAssignmentOperation write || write.Target != operation)
        {
            return (site.Node, arguments);
        }

        if (write is ISimpleAssignmentOperation { Parent: IExpressionStatementOperation, Syntax: AssignmentExpressionSyntax assignment })
        {
            return (assignment, arguments.Append(Argument(assignment.Right)));
        }

        return null;
    }

    /// <summary>The receiver after <c>?.</c>, or the object of an initializer or a pattern.</summary>
    private static bool IsImplicitReceiver(IOperation operation) => operation
        is IConditionalAccessInstanceOperation
        or IInstanceReferenceOperation { ReferenceKind: not InstanceReferenceKind.ContainingTypeInstance };

    private static SeparatedSyntaxList<ArgumentSyntax> WrittenArguments(SyntaxNode use) => use switch
    {
        InvocationExpressionSyntax call => call.ArgumentList.Arguments,
        ElementAccessExpressionSyntax element => element.ArgumentList.Arguments,
        _ => [],
    };

    /// <summary>The point of an extension member takes the receiver as its first argument.</summary>
    private static IEnumerable<ArgumentSyntax> ExtensionReceiver(FixSite site)
    {
        var callee = site.Node is InvocationExpressionSyntax call ? call.Expression : site.Node;
        if (callee is not MemberAccessExpressionSyntax access)
        {
            return [];
        }

        var member = site.Model.GetSymbolInfo(site.Node, site.Cancellation).Symbol;
        var isExtension = member
            is IMethodSymbol { MethodKind: MethodKind.ReducedExtension }
            or { IsStatic: false, ContainingType.IsExtension: true };
        return isExtension ? [Argument(access.Expression.WithoutTrivia())] : [];
    }
}
