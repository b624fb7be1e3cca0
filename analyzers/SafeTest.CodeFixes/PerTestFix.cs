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
        var method = site.Node.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        if (method is null || !OnlySetsOverrides(site, method) || UsesParameters(method))
        {
            yield break;
        }

        var marks = method.AttributeLists.SelectMany(list => list.Attributes);
        if (marks.FirstOrDefault(mark => mark.Name.GetLastToken().Text is "ClassInitialize" or "OneTimeSetUp") is { } once)
        {
            var name = once.Name.GetLastToken();
            var each = name.Text == "OneTimeSetUp" ? "SetUp" : "TestInitialize";
            var perTest = once.ReplaceToken(name, Identifier(each).WithTriviaFrom(name)).WithArgumentList(null);
            var marked = method.ReplaceNode(once, perTest);
            yield return new($"Run it before each test, with [{each}]", () => site.Root.ReplaceNode(method, AsInstanceMethod(marked)));
        }
    }

    // Repeating other work for each test could be too slow, or wrong.
    private static bool OnlySetsOverrides(FixSite site, MethodDeclarationSyntax method)
    {
        if (method.Body is null)
        {
            return method.ExpressionBody?.Expression == site.Node;
        }

        return method.Body.Statements.All(statement => IsCallOnPoint(site.Model.GetOperation(statement, site.Cancellation)));
    }

    private static bool IsCallOnPoint(IOperation? statement) =>
        statement is IExpressionStatementOperation { Operation: IInvocationOperation { Instance.Type.BaseType: { } point } }
        && point.ContainingNamespace.ToDisplayString() == "SafeTest.Points";

    private static bool UsesParameters(MethodDeclarationSyntax method) => method.DescendantNodes().OfType<IdentifierNameSyntax>()
        .Any(name => method.ParameterList.Parameters.Any(parameter => parameter.Identifier.ValueText == name.Identifier.ValueText));

    private static MethodDeclarationSyntax AsInstanceMethod(MethodDeclarationSyntax method)
    {
        var modifiers = method.Modifiers.Where(modifier => !modifier.IsKind(SyntaxKind.StaticKeyword))
            .Select((modifier, index) => index == 0 ? modifier.WithLeadingTrivia(method.Modifiers[0].LeadingTrivia) : modifier);
        return method.WithModifiers(TokenList(modifiers)).WithParameterList(method.ParameterList.WithParameters([]));
    }
}
