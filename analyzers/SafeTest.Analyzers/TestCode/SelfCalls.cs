using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>Finds an override lambda's uses of the very member that it replaces.</summary>
internal static class SelfCalls
{
    public static IEnumerable<Diagnostic> Find(
        INamedTypeSymbol point,
        IAnonymousFunctionOperation lambda,
        List<IOperation> body,
        CancellationToken cancellation)
    {
        if (lambda.Symbol.Parameters is not [var original, ..])
        {
            yield break;
        }

        var target = new PointTarget(point, cancellation);
        var usesOriginal = body.OfType<IParameterReferenceOperation>().Any(use => use.Parameter.IsSame(original));
        var name = original.Name is "" or "_" ? "original" : original.Name;
        foreach (var use in body)
        {
            var member = use.Targets().FirstOrDefault(target.Is);
            if (member is null || RunSite.Of(use, Callbacks.RunsNow) != lambda)
            {
                continue;
            }

            // A call with other values may be intended recursion, which ends in a call of the original.
            if (usesOriginal && PassesOtherValues(use, lambda))
            {
                continue;
            }

            var hints = Hints.Of(Hints.Original, name);
            yield return Diagnostic.Create(Rules.CallsItself, use.Syntax.GetLocation(), hints, member.ShortName(), name);
        }
    }

    /// <summary>Whether the call has another instance or other arguments than the lambda was given.</summary>
    private static bool PassesOtherValues(IOperation use, IAnonymousFunctionOperation lambda)
    {
        var (instance, arguments) = use switch
        {
            IInvocationOperation call => (call.Instance, call.Arguments),
            IPropertyReferenceOperation property => (property.Instance, property.Arguments),
            _ => (null, []),
        };
        var passed = arguments.Where(argument => argument.ArgumentKind != ArgumentKind.DefaultValue).Select(argument => argument.Value);
        var hasInstanceParameter = lambda.Symbol.Parameters.Length > arguments.Length + 1;
        if (instance is not null && hasInstanceParameter)
        {
            passed = passed.Append(instance);
        }

        return passed.Any(value => !IsParameterOf(lambda, value));
    }

    private static bool IsParameterOf(IAnonymousFunctionOperation lambda, IOperation value) =>
        value.WithoutConversions() is IParameterReferenceOperation use && use.Parameter.ContainingSymbol.IsSame(lambda.Symbol);
}
