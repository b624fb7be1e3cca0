using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SafeTest.CodeFixes;

/// <summary>Rewrites a method, local function or lambda as an async one.</summary>
internal static class AsyncFunction
{
    /// <summary>A void signature that something else dictates would become <c>async void</c>, which no one can await either.</summary>
    public static bool CanConvert(SyntaxNode function, IMethodSymbol method) =>
        function is MethodDeclarationSyntax or LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax
        && method.Parameters.All(parameter => parameter.RefKind == RefKind.None && !parameter.Type.IsRefLikeType)
        && (method.ReturnsVoid ? function is not AnonymousFunctionExpressionSyntax && !IsDictated(method) : IsTask(method.ReturnType));

    public static ExpressionSyntax Await(ExpressionSyntax task)
    {
        var operand = task is InvocationExpressionSyntax or MemberAccessExpressionSyntax or IdentifierNameSyntax ? task.WithoutTrivia() : ParenthesizedExpression(task.WithoutTrivia());
        return AwaitExpression(Token(SyntaxKind.AwaitKeyword).WithTrailingTrivia(Space), operand).WithTriviaFrom(task);
    }

    public static SyntaxNode Convert(SyntaxNode function, IMethodSymbol method) => (method.ReturnsVoid ? function : AwaitReturns(function, method)) switch
    {
        MethodDeclarationSyntax member => member.AddModifiers(Async(member.Modifiers, member.ReturnType)).WithReturnType(Result(member.ReturnType, method)),
        LocalFunctionStatementSyntax local => local.AddModifiers(Async(local.Modifiers, local.ReturnType)).WithReturnType(Result(local.ReturnType, method)),
        var lambda => ((AnonymousFunctionExpressionSyntax)lambda.WithoutLeadingTrivia()).AddModifiers(Async([], lambda)),
    };

    private static bool IsTask(ITypeSymbol type) => type.Name == "Task" && type.ContainingNamespace.ToDisplayString() == "System.Threading.Tasks";

    private static bool IsDictated(IMethodSymbol method) =>
        method.IsOverride || method.IsVirtual || method.PartialDefinitionPart is not null
        || method.ContainingType.AllInterfaces.SelectMany(type => type.GetMembers())
            .Any(member => SymbolEqualityComparer.Default.Equals(method.ContainingType.FindImplementationForInterfaceMember(member), method));

    private static SyntaxToken Async(SyntaxTokenList modifiers, SyntaxNode next) =>
        Token(modifiers.Count == 0 ? next.GetLeadingTrivia() : [], SyntaxKind.AsyncKeyword, [Space]);

    private static TypeSyntax Result(TypeSyntax declared, IMethodSymbol method) =>
        (method.ReturnsVoid ? ParseTypeName("global::System.Threading.Tasks.Task").WithAdditionalAnnotations(Simplifier.Annotation) : declared)
        .WithoutLeadingTrivia()
        .WithTrailingTrivia(declared.GetTrailingTrivia());

    private static SyntaxNode AwaitReturns(SyntaxNode function, IMethodSymbol method)
    {
        var hasResult = method.ReturnType is INamedTypeSymbol { Arity: 1 };
        while (Returns(function).FirstOrDefault(each => each.Expression is not null && !each.HasAnnotations(nameof(AsyncFunction))) is { } old)
        {
            function = hasResult
                ? function.ReplaceNode(old, old.WithExpression(Await(old.Expression!)).WithAdditionalAnnotations(new SyntaxAnnotation(nameof(AsyncFunction))))
                : WithoutTask(function, old);
        }

        return function;
    }

    private static IEnumerable<ReturnStatementSyntax> Returns(SyntaxNode function) =>
        function.DescendantNodes(node => node == function || node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax)).OfType<ReturnStatementSyntax>();

    private static SyntaxNode WithoutTask(SyntaxNode function, ReturnStatementSyntax old)
    {
        var isLast = old.Parent is BlockSyntax block && block.Parent == function && block.Statements.Last() == old;
        var isDone = old.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: "CompletedTask" };
        var wait = ExpressionStatement(Await(old.Expression!));
        return (isLast, isDone) switch
        {
            (true, true) => function.RemoveNode(old, SyntaxRemoveOptions.KeepUnbalancedDirectives)!,
            (true, false) => function.ReplaceNode(old, wait.WithTriviaFrom(old)),
            (false, true) => function.ReplaceNode(old, ReturnStatement().WithTriviaFrom(old)),
            _ when old.Parent is BlockSyntax => function.ReplaceNode(old, [wait.WithTriviaFrom(old), ReturnStatement().WithAdditionalAnnotations(Formatter.Annotation)]),
            _ => function.ReplaceNode(old, Block(wait, ReturnStatement()).WithTriviaFrom(old).WithAdditionalAnnotations(Formatter.Annotation)),
        };
    }
}
