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
    private const string AwaitedKind = nameof(AsyncFunction);

    public static bool CanConvert(SyntaxNode function, IMethodSymbol method)
    {
        if (function is not (MethodDeclarationSyntax or LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax))
        {
            return false;
        }

        if (method.Parameters.Any(parameter => parameter.RefKind != RefKind.None || parameter.Type.IsRefLikeType))
        {
            return false;
        }

        if (!method.ReturnsVoid)
        {
            return IsTask(method.ReturnType);
        }

        // A function that has to stay void would become async void, which no one can await either.
        return function is not AnonymousFunctionExpressionSyntax && !HasFixedSignature(method);
    }

    public static ExpressionSyntax Await(ExpressionSyntax task)
    {
        var operand = task.WithoutTrivia();
        if (task is not (InvocationExpressionSyntax or MemberAccessExpressionSyntax or IdentifierNameSyntax))
        {
            operand = ParenthesizedExpression(operand);
        }

        var keyword = Token(SyntaxKind.AwaitKeyword).WithTrailingTrivia(Space);
        return AwaitExpression(keyword, operand).WithTriviaFrom(task);
    }

    public static SyntaxNode Convert(SyntaxNode function, IMethodSymbol method)
    {
        var awaiting = method.ReturnsVoid ? function : AwaitReturns(function, method);
        return awaiting switch
        {
            MethodDeclarationSyntax member => member
                .AddModifiers(AsyncKeyword(member.Modifiers, member.ReturnType))
                .WithReturnType(AsyncReturnType(member.ReturnType, method)),
            LocalFunctionStatementSyntax local => local
                .AddModifiers(AsyncKeyword(local.Modifiers, local.ReturnType))
                .WithReturnType(AsyncReturnType(local.ReturnType, method)),
            _ => ((AnonymousFunctionExpressionSyntax)awaiting.WithoutLeadingTrivia()).AddModifiers(AsyncKeyword([], awaiting)),
        };
    }

    private static bool IsTask(ITypeSymbol type) =>
        type.Name == "Task" && type.ContainingNamespace.ToDisplayString() == "System.Threading.Tasks";

    private static bool HasFixedSignature(IMethodSymbol method) =>
        method.IsOverride || method.IsVirtual || method.PartialDefinitionPart is not null || ImplementsInterface(method);

    private static bool ImplementsInterface(IMethodSymbol method) => method.ContainingType.AllInterfaces
        .SelectMany(type => type.GetMembers())
        .Select(method.ContainingType.FindImplementationForInterfaceMember)
        .Any(implementation => SymbolEqualityComparer.Default.Equals(implementation, method));

    private static SyntaxToken AsyncKeyword(SyntaxTokenList modifiers, SyntaxNode next) =>
        Token(modifiers.Count == 0 ? next.GetLeadingTrivia() : [], SyntaxKind.AsyncKeyword, [Space]);

    private static TypeSyntax AsyncReturnType(TypeSyntax declared, IMethodSymbol method)
    {
        var type = method.ReturnsVoid
            ? ParseTypeName("global::System.Threading.Tasks.Task").WithAdditionalAnnotations(Simplifier.Annotation)
            : declared;
        return type.WithoutLeadingTrivia().WithTrailingTrivia(declared.GetTrailingTrivia());
    }

    private static SyntaxNode AwaitReturns(SyntaxNode function, IMethodSymbol method)
    {
        var hasResult = method.ReturnType is INamedTypeSymbol { Arity: 1 };
        while (NextReturnOfTask(function) is { } old)
        {
            function = hasResult ? ReturnResult(function, old) : ReturnNothing(function, old);
        }

        return function;
    }

    private static ReturnStatementSyntax? NextReturnOfTask(SyntaxNode function) => function
        .DescendantNodes(node => node == function || node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
        .OfType<ReturnStatementSyntax>()
        .FirstOrDefault(each => each.Expression is not null && !each.HasAnnotations(AwaitedKind));

    private static SyntaxNode ReturnResult(SyntaxNode function, ReturnStatementSyntax old)
    {
        var awaited = old.WithExpression(Await(old.Expression!)).WithAdditionalAnnotations(new SyntaxAnnotation(AwaitedKind));
        return function.ReplaceNode(old, awaited);
    }

    private static SyntaxNode ReturnNothing(SyntaxNode function, ReturnStatementSyntax old)
    {
        var isLast = old.Parent is BlockSyntax block && block.Parent == function && block.Statements.Last() == old;
        if (old.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: "CompletedTask" })
        {
            return isLast
                ? function.RemoveNode(old, SyntaxRemoveOptions.KeepUnbalancedDirectives)!
                : function.ReplaceNode(old, ReturnStatement().WithTriviaFrom(old));
        }

        var wait = ExpressionStatement(Await(old.Expression!));
        if (isLast)
        {
            return function.ReplaceNode(old, wait.WithTriviaFrom(old));
        }

        if (old.Parent is BlockSyntax)
        {
            var exit = ReturnStatement().WithAdditionalAnnotations(Formatter.Annotation);
            return function.ReplaceNode(old, [wait.WithTriviaFrom(old), exit]);
        }

        var waitAndExit = Block(wait, ReturnStatement()).WithTriviaFrom(old).WithAdditionalAnnotations(Formatter.Annotation);
        return function.ReplaceNode(old, waitAndExit);
    }
}
