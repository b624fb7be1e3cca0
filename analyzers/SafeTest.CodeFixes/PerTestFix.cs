using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SafeTest.CodeFixes;

/// <summary>Turns a <c>[ClassInitialize]</c> method that only sets overrides into a <c>[TestInitialize]</c> one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class PerTestFix() : SafeTestFix(Ids.OutsideTest)
{
    protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Node.FirstAncestorOrSelf<MethodDeclarationSyntax>() is not { } method || !OnlySetsOverrides(site, method) || UsesParameters(method))
        {
            yield break;
        }

        var marks = method.AttributeLists.SelectMany(list => list.Attributes);
        if (marks.FirstOrDefault(mark => mark.Name.GetLastToken().Text is "ClassInitialize" or "OneTimeSetUp") is { } once)
        {
            var name = once.Name.GetLastToken();
            var each = name.Text == "OneTimeSetUp" ? "SetUp" : "TestInitialize";
            var marked = method.ReplaceNode(once, once.ReplaceToken(name, Identifier(each).WithTriviaFrom(name)).WithArgumentList(null));
            yield return new($"Run it before each test, with [{each}]", () => site.Root.ReplaceNode(method, AsInstanceMethod(marked)));
        }
    }

    // Other work may be too slow to repeat, or wrong to.
    private static bool OnlySetsOverrides(FixSite site, MethodDeclarationSyntax method) =>
        method.Body is null
            ? method.ExpressionBody?.Expression == site.Node
            : method.Body.Statements.All(statement =>
                site.Model.GetOperation(statement, site.Cancellation) is IExpressionStatementOperation { Operation: IInvocationOperation { Instance.Type.BaseType: { } point } }
                && point.ContainingNamespace.ToDisplayString() == "SafeTest.Points");

    private static bool UsesParameters(MethodDeclarationSyntax method) => method.DescendantNodes().OfType<IdentifierNameSyntax>()
        .Any(name => method.ParameterList.Parameters.Any(parameter => parameter.Identifier.ValueText == name.Identifier.ValueText));

    private static MethodDeclarationSyntax AsInstanceMethod(MethodDeclarationSyntax method)
    {
        var modifiers = method.Modifiers.Where(modifier => !modifier.IsKind(SyntaxKind.StaticKeyword))
            .Select((modifier, index) => index == 0 ? modifier.WithLeadingTrivia(method.Modifiers[0].LeadingTrivia) : modifier);
        return method.WithModifiers(TokenList(modifiers)).WithParameterList(method.ParameterList.WithParameters([]));
    }
}
