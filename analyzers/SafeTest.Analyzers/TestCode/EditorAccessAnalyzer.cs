using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SafeTest.Analyzers.Facts;
using SafeTest.Generators.Read;

namespace SafeTest.Analyzers.TestCode;

/// <summary>
/// Reports code on which an editor and the build disagree. In an editor, tests see everything internal and nothing private.
/// In the build, they see the types of marked signatures.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EditorAccessAnalyzer() : SafeTestAnalyzer(Rules.ClosedInBuild, Rules.ClosedInEditor)
{
    protected override void Start(CompilationStartAnalysisContext context)
    {
        var compilation = context.Compilation;
        if (!compilation.HasTestApi() || !compilation.References.OfType<CompilationReference>().Any())
        {
            return;
        }

        var opened = new Lazy<OpenedTypes>(() => new(MarkedMembers.Read(compilation, CancellationToken.None)));
        var shown = new HashSet<ISymbol>(
            compilation.SourceModule.ReferencedAssemblySymbols.Where(assembly => IsShownInEditorOnly(assembly, compilation.Assembly)),
            SymbolEqualityComparer.Default);
        context.RegisterSyntaxNodeAction(
            node => Analyze(node, shown, opened),
            SyntaxKind.IdentifierName,
            SyntaxKind.GenericName,
            SyntaxKind.ObjectCreationExpression,
            SyntaxKind.ImplicitObjectCreationExpression);
    }

    // A second InternalsVisibleTo for the tests is the project's own, which the build has too.
    private static bool IsShownInEditorOnly(IAssemblySymbol assembly, IAssemblySymbol tests) =>
        assembly.GivesAccessTo(tests)
        && assembly.GetAttributes().Any(attribute => RecordsEditorAccess(attribute, tests))
        && assembly.GetAttributes().Count(attribute => ShowsInternalsTo(attribute, tests)) == 1;

    private static bool RecordsEditorAccess(AttributeData attribute, IAssemblySymbol tests) =>
        attribute.ConstructorArguments is [{ Value: EditorAccess.Key }, { Value: string name }] && name == tests.Name;

    private static bool ShowsInternalsTo(AttributeData attribute, IAssemblySymbol tests) =>
        attribute is { AttributeClass.Name: EditorAccess.Attribute, ConstructorArguments: [{ Value: string friend }] }
        && AssemblyIdentity.TryParseDisplayName(friend, out var identity)
        && AssemblyIdentityComparer.SimpleNameComparer.Equals(identity.Name, tests.Name);

    private static void Analyze(SyntaxNodeAnalysisContext context, HashSet<ISymbol> shown, Lazy<OpenedTypes> opened)
    {
        var node = context.Node;
        if (node is IdentifierNameSyntax { IsVar: true } || node.IsPartOfStructuredTrivia() || !context.IsUserCode())
        {
            return;
        }

        var found = context.SemanticModel.GetSymbolInfo(node, context.CancellationToken);
        if (Used(found.Symbol, node) is { DeclaredAccessibility: Accessibility.Internal or Accessibility.ProtectedAndInternal } symbol
            && shown.Contains(symbol.ContainingAssembly)
            && !opened.Value.Opens(symbol))
        {
            var assembly = symbol.ContainingAssembly.Name;
            context.ReportDiagnostic(Diagnostic.Create(Rules.ClosedInBuild, node.GetLocation(), Display(symbol), assembly));
        }
        else if (found is { CandidateReason: CandidateReason.Inaccessible, CandidateSymbols: [INamedTypeSymbol type] }
            && opened.Value.Opens(type))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.ClosedInEditor, node.GetLocation(), Display(type)));
        }
    }

    /// <summary>The symbol itself, or the setter of an assigned property, since a public property can have an internal setter.</summary>
    private static ISymbol? Used(ISymbol? symbol, SyntaxNode name)
    {
        var target = name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name;
        var isAssigned = target.Parent is AssignmentExpressionSyntax { Right: not InitializerExpressionSyntax } assignment
            && assignment.Left == target;
        return isAssigned && symbol is IPropertySymbol { SetMethod: { } setter } ? setter : symbol;
    }

    private static string Display(ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
}
