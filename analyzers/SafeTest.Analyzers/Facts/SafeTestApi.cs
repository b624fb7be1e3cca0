using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SafeTest.Analyzers.Facts;

/// <summary>Recognises SafeTest's own types and calls.</summary>
internal static class SafeTestApi
{
    public static bool IsSafeTest(this IAssemblySymbol? assembly) => assembly?.Name
        is "SafeTest" or "SafeTest.Blazor" or "SafeTest.AspNetCore" or "SafeTest.Testing"
        or "SafeTest.MSTest" or "SafeTest.Xunit" or "SafeTest.NUnit";

    public static bool IsPoint(this ITypeSymbol? type) => type.Inherits("SafeTest.Points", "OverridePoint");

    /// <summary>The lambda that a point's <c>With</c> is given, if this is such a call.</summary>
    public static IAnonymousFunctionOperation? OverrideLambda(this IInvocationOperation call)
    {
        if (call is not { TargetMethod.Name: "With", Arguments: [{ Value: IDelegateCreationOperation creation }] })
        {
            return null;
        }

        return call.TargetMethod.ContainingType.IsPoint() ? creation.Target as IAnonymousFunctionOperation : null;
    }
}
