using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers;

namespace SafeTest.CodeFixes;

/// <summary>Makes a one-time method static, together with the fields that it uses.</summary>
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
        var namesThis = type.DescendantNodes().Any(node => node is MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax });
        if (fields.Count == 0 || (!namesThis && fields.All(field => field?.Parent == type)))
        {
            var generator = SyntaxGenerator.GetGenerator(site.Document);
            var members = fields.OfType<SyntaxNode>().Append(method).Distinct();
            yield return new(
                "Make it static, with the fields that it uses",
                () => site.Root.ReplaceNodes(members, (_, member) => AsStatic(generator, member)));
        }
    }

    // A read-only field is left alone, since an instance constructor could no longer set it once it is static.
    private static FieldDeclarationSyntax? FieldOf(IInstanceReferenceOperation use, FixSite site) =>
        use.Parent is IFieldReferenceOperation { Field: { IsReadOnly: false, DeclaringSyntaxReferences: [var declared] } }
            ? declared.GetSyntax(site.Cancellation).FirstAncestorOrSelf<FieldDeclarationSyntax>()
            : null;

    private static SyntaxNode AsStatic(SyntaxGenerator generator, SyntaxNode member) =>
        generator.WithModifiers(member, generator.GetModifiers(member).WithIsStatic(true));
}
