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
        var parameter = site.Node.Ancestors().OfType<LambdaExpressionSyntax>().Select(FirstParameter).FirstOrDefault(first => IsOriginal(site, first));
        if (parameter is null || site.Hint(Hints.Original) is not { } name || Rewrite(site) is not var (use, arguments))
        {
            yield break;
        }

        var isDiscard = parameter.Identifier.ValueText != name;
        if (isDiscard && parameter.FirstAncestorOrSelf<LambdaExpressionSyntax>()!.DescendantTokens().Any(token => token.ValueText == name))
        {
            yield break;
        }

        var identifier = isDiscard ? Identifier(name) : parameter.Identifier.WithoutTrivia();
        var call = InvocationExpression(IdentifierName(identifier), ArgumentList(SeparatedList(arguments))).WithTriviaFrom(use);
        yield return new("Call the real member", () => site.Root.ReplaceNodes(
            [use, parameter],
            (node, _) => node == use ? call : parameter.WithIdentifier(identifier.WithTriviaFrom(parameter.Identifier))));
    }

    private static ParameterSyntax? FirstParameter(LambdaExpressionSyntax lambda) =>
        (lambda as SimpleLambdaExpressionSyntax)?.Parameter ?? ((ParenthesizedLambdaExpressionSyntax)lambda).ParameterList.Parameters.FirstOrDefault();

    private static bool IsOriginal(FixSite site, ParameterSyntax? parameter) =>
        parameter is not null && site.Model.GetDeclaredSymbol(parameter, site.Cancellation)?.Type is { Name: "Original", TypeKind: TypeKind.Delegate };

    /// <summary>The expression to replace and the arguments for <c>original</c>, where one call can stand in for it.</summary>
    private static (SyntaxNode Use, IEnumerable<ArgumentSyntax> Arguments)? Rewrite(FixSite site)
    {
        var operation = site.Model.GetOperation(site.Node, site.Cancellation);
        if (operation is null || operation.Descendants().Any(part => part is IConditionalAccessInstanceOperation or IInstanceReferenceOperation { ReferenceKind: not InstanceReferenceKind.ContainingTypeInstance }))
        {
            return null;
        }

        IEnumerable<ArgumentSyntax> arguments =
        [
            .. Receiver(site),
            .. (site.Node as InvocationExpressionSyntax)?.ArgumentList.Arguments ?? (site.Node as ElementAccessExpressionSyntax)?.ArgumentList.Arguments ?? [],
        ];
        return operation switch
        {
            IInvocationOperation => (site.Node, arguments),
            IPropertyReferenceOperation { Parent: ISimpleAssignmentOperation { Syntax: AssignmentExpressionSyntax assignment } set } when set.Target == operation =>
                set.Parent is IExpressionStatementOperation ? (assignment, arguments.Append(Argument(assignment.Right))) : null,
            IPropertyReferenceOperation { Parent: IAssignmentOperation update } when update.Target == operation => null,
            IPropertyReferenceOperation { Parent: not (IIncrementOrDecrementOperation or ITupleOperation) } => (site.Node, arguments),
            _ => null,
        };
    }

    /// <summary>To its point, an extension member's receiver is the first argument.</summary>
    private static IEnumerable<ArgumentSyntax> Receiver(FixSite site) =>
        ((site.Node as InvocationExpressionSyntax)?.Expression ?? site.Node) is MemberAccessExpressionSyntax access
        && site.Model.GetSymbolInfo(site.Node, site.Cancellation).Symbol is IMethodSymbol { MethodKind: MethodKind.ReducedExtension } or { IsStatic: false, ContainingType.IsExtension: true }
            ? [Argument(access.Expression.WithoutTrivia())]
            : [];
}
