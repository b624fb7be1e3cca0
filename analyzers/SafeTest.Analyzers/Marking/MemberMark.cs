using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.Marking;

/// <summary>The rules for <c>[Overridable]</c> on a method or property.</summary>
internal static class MemberMark
{
    public static Diagnostic? Check(AttributeSyntax attribute, ISymbol member)
    {
        var location = attribute.GetLocation();
        if (WhyMisplaced(member) is { } cause)
        {
            return Diagnostic.Create(
                Rules.Misplaced,
                location,
                $"{cause}, so it cannot be [Overridable]",
                "Move its code to an ordinary method and mark that");
        }

        if (attribute.ArgumentList is { Arguments.Count: > 0 })
        {
            return Diagnostic.Create(
                Rules.Misplaced,
                location,
                Hints.Of(Hints.StrayArguments),
                "On a member, [Overridable] takes no arguments",
                $"Remove them to mark '{member.ShortName()}', or write [assembly: Overridable(...)] to mark the member that they name");
        }

        if (FirstOf(member, HowToGetBody) is { } advice)
        {
            return Diagnostic.Create(Rules.NoBody, location, member.ShortName(), advice);
        }

        return FirstOf(member, Signatures.WhyNotCarried) is { } reason
            ? Diagnostic.Create(Rules.CannotCarry, location, member.ShortName(), reason, ", or that it calls")
            : null;
    }

    private static string? FirstOf(ISymbol member, Func<IMethodSymbol, string?> check) =>
        member.Methods().Select(check).FirstOrDefault(text => text is not null);

    private static string? WhyMisplaced(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.LocalFunction } => "A local function has no name that a test can use",
        IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } => "A lambda has no name that a test can use",
        IMethodSymbol { MethodKind: MethodKind.Destructor } => "A finalizer runs outside every test",
        _ when member.IsModuleInitializer() => "A module initializer runs once, before a test can override it",
        _ => null,
    };

    private static string? HowToGetBody(IMethodSymbol method) => (method.PartialImplementationPart ?? method) switch
    {
        { IsAbstract: true } => "Mark the member that implements it",
        { IsExtern: true } => "Call it from a member that has one, and mark that",
        { IsPartialDefinition: true } => "Write its implementing part",
        _ => null,
    };
}
