using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers;

namespace SafeTest.CodeFixes;

/// <summary>Makes a one-time method static, with the fields in which it leaves what the tests share.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class MakeStaticFix() : SafeTestFix(Ids.OneTimeOnInstance)
{
    protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Node is not MethodDeclarationSyntax { Parent: { } type } method
            || site.Model.GetDeclaredSymbol(method, site.Cancellation) is not { IsVirtual: false, IsOverride: false }
            || site.Model.GetOperation(method, site.Cancellation) is not { } body)
        {
            yield break;
        }

        var fields = body.Descendants().OfType<IInstanceReferenceOperation>()
            .Where(use => use.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance)
            .Select(use => FieldOf(use, site))
            .ToList();

        // A static field cannot be named through "this".
        var namesThis = type.DescendantNodes().OfType<MemberAccessExpressionSyntax>().Any(access => access.Expression is ThisExpressionSyntax);
        if (fields.Count == 0 || (!namesThis && fields.All(field => field?.Parent == type)))
        {
            var generator = SyntaxGenerator.GetGenerator(site.Document);
            var members = fields.OfType<SyntaxNode>().Append(method).Distinct();
            yield return new("Make it static, with the fields that it uses", () => site.Root.ReplaceNodes(members, (_, member) => AsStatic(generator, member)));
        }
    }

    // A constructor may set a read-only field, which it could then no longer do.
    private static FieldDeclarationSyntax? FieldOf(IInstanceReferenceOperation use, FixSite site) =>
        use.Parent is IFieldReferenceOperation { Field: { IsReadOnly: false, DeclaringSyntaxReferences: [var declared] } }
            ? declared.GetSyntax(site.Cancellation).FirstAncestorOrSelf<FieldDeclarationSyntax>()
            : null;

    private static SyntaxNode AsStatic(SyntaxGenerator generator, SyntaxNode member) =>
        generator.WithModifiers(member, generator.GetModifiers(member).WithIsStatic(true));
}
