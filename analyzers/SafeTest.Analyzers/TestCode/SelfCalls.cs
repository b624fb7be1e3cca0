using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Finds an override lambda's uses of the very member that it replaces.</summary>
internal static class SelfCalls
{
    public static IEnumerable<Diagnostic> Find(INamedTypeSymbol point, IAnonymousFunctionOperation lambda, List<IOperation> body, CancellationToken cancellation)
    {
        if (lambda.Symbol.Parameters is not [var original, ..])
        {
            return [];
        }

        var target = new PointTarget(point, cancellation);
        var knowsOriginal = body.OfType<IParameterReferenceOperation>().Any(use => use.Parameter.IsSame(original));
        var name = original.Name is "" or "_" ? "original" : original.Name;
        return from use in body
               let member = use.Targets().FirstOrDefault(target.Is)
               where member is not null && RunSite.Of(use, Callbacks.RunsNow) == lambda && !(knowsOriginal && MayEnd(use, lambda))
               select Diagnostic.Create(Rules.CallsItself, use.Syntax.GetLocation(), Hints.Of(Hints.Original, name), member.ShortName(), name);
    }

    /// <summary>A call on another instance, or with other arguments, may be meant to come back and reach <c>original</c> then.</summary>
    private static bool MayEnd(IOperation use, IAnonymousFunctionOperation lambda)
    {
        var (instance, arguments) = use switch
        {
            IInvocationOperation call => (call.Instance, call.Arguments),
            IPropertyReferenceOperation property => (property.Instance, property.Arguments),
            _ => (null, []),
        };
        var passed = arguments.Where(argument => argument.ArgumentKind != ArgumentKind.DefaultValue).Select(argument => argument.Value);
        var hasInstanceParameter = lambda.Symbol.Parameters.Length > arguments.Length + 1;
        return passed.Concat(instance is not null && hasInstanceParameter ? [instance] : [])
            .Any(value => value.WithoutConversions() is not IParameterReferenceOperation { Parameter: var parameter } || !parameter.ContainingSymbol.IsSame(lambda.Symbol));
    }
}
